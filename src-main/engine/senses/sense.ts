import type { Proposal } from '../proposal.ts';

/** One thing that a term may mean. */
export interface Sense {
  /** `abbreviation`: `meaning` is what it stands for. `definition`: `meaning` is an entry's or a dictionary's definition. */
  kind: 'abbreviation' | 'definition';
  meaning: string;
  /** Who says so: one of SOURCES, or the name of a reference. */
  source: string;
  /** Of an abbreviation, that of its full form and then `abbreviation`. The first is as sure as `proposal` says. */
  translations: string[];
  /** The target language's own, where an entry, a reference or a memory attests it. */
  abbreviation?: string;
  /** What a look-up of the full form gives first. */
  proposal?: Proposal;
  /** The entry of the term base that has it. */
  concept?: number;
  /** Whether the text that the term came from says so, or has words that point to it. */
  context?: 'given' | 'suggested';
}

export const SOURCES = { text: 'your text', termBase: 'your term base', memory: 'your memory' };
