/** What a scan knows before it reads: the terms of the term base, and what the references add. */
import type { ReferenceIndex } from '../matching/reference-index.ts';
import { TermList, type TermSources } from '../matching/terms/term-list.ts';
import { type BaseTerm, type ReferenceTerm, referenceTermOf } from '../matching/terms/term.ts';
import { wordTokens } from '../matching/terms/words.ts';
import type { Pair } from '../proposal.ts';
import { fold } from '../text/fold.ts';
import { increment } from '../text/tally.ts';
import { EverydayWords } from './everyday-words.ts';
import { TermShape } from './term-shape.ts';

/** One list of terms, with the shape by which new ones are recognised. */
export class Stock<Term extends BaseTerm = BaseTerm> extends TermList<Term> {
  readonly shape: TermShape;

  constructor(terms: readonly Term[], sources: TermSources = {}) {
    super(terms, sources);
    this.shape = new TermShape(terms.map((term) => term.text));
  }
}

/** The same for every text and term base that consults these references. */
export interface Consulted {
  terminologies: Stock<ReferenceTerm>;
  /** For each terminology, the share of its words that each word makes up. */
  subjects: Map<string, number>[];
  dictionary: EverydayWords;
}

export function consult(referenceIndex?: ReferenceIndex, language?: string): Consulted {
  const pairs = referenceIndex?.terminologies.flat() ?? [];
  return {
    terminologies: new Stock(pairs.map(referenceTermOf), { pairs, language }),
    subjects: (referenceIndex?.terminologies ?? []).map(wordShares),
    dictionary: new EverydayWords(referenceIndex?.words ?? []),
  };
}

function wordShares(pairs: readonly Pair[]): Map<string, number> {
  const words = pairs.flatMap(({ source }) => wordTokens(fold(source)));
  const shares = new Map<string, number>();
  for (const { text } of words) increment(shares, text, 1 / words.length);
  return shares;
}
