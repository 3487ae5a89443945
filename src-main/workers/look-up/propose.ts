/** Everything that can be said for one term: its entries, the engine's proposals, and what the memory adds. */
import type { KnownEntry } from '../../app/contract/look-up.ts';
import type { Proposal } from '../../engine/proposal.ts';
import { warningsFor } from '../../engine/ranking/warnings.ts';
import { fold } from '../../engine/text/fold.ts';
import { isWord, tokenise } from '../../engine/text/tokens.ts';
import { rejectionsOf } from '../../termbase/decisions/reject.ts';
import { attestProposals } from '../../termbase/memory/attest.ts';
import type { Lexicon } from './lexicon.ts';
import { baseEntries, deprecatedAmong, knownEntries } from './known-entries.ts';
import { distinct, type Unranked, withAsides, withMemory } from './merge.ts';

export interface Question {
  /** Tidy, and within the limits. */
  term: string;
  top: number;
  only?: 'analogy';
  checkpoint: () => void;
}

export interface Answer {
  /** The entries of the term itself or, where it has none, of the terms that it is an inflected form of. */
  entries: KnownEntry[];
  /** Whether the term base translates this very term. */
  known: boolean;
  /** The term's own translations, then up to `top` others. */
  proposals: Proposal[];
  rejected: string[];
  /** Deprecated terms of other concepts that came up. */
  withheld: string[];
}

const SEGMENT_TRANSLATIONS = 3;

export function isPhrase(term: string): boolean {
  return tokenise(term).filter((token) => isWord(token.text)).length > 1;
}

export function propose(lexicon: Lexicon, question: Question): Answer {
  const { db, from, to } = lexicon;
  const { term, top, only, checkpoint } = question;
  const own = knownEntries(db, lexicon, term);
  const bases = own.length > 0 || only ? [] : baseEntries(lexicon, term);
  const translations = distinct(own.flatMap(translationsOf).map((each) => ({ ...each, confidence: 1 })));
  const rejected = rejectionsOf(db, from, to, term);
  const barred = [...rejected, ...textsOf([...translations, ...own.flatMap((entry) => entry.doNotUse)])];

  // One more than is wanted leaves room for a deprecated term among them.
  let guesses = lexicon.translator.translate(term, { top: top + 1, only, rejected: barred, checkpoint });
  const fromMemory = without(barred, only ? [] : memoryTranslations(lexicon, question));
  if (fromMemory.length > 0) guesses = withMemory(guesses, fromMemory[0]);
  const asides = [...without(barred, bases.flatMap(translationsOf)), ...fromMemory.slice(1)];
  if (asides.length > 0) guesses = withAsides(guesses, asides);

  const withheld = deprecatedAmong(db, to, textsOf(guesses));
  const proposals = [...without(rejected, translations), ...without(withheld, guesses).slice(0, top)];
  return {
    entries: [...own, ...bases],
    known: translations.length > 0,
    proposals: only ? proposals : attestProposals(db, from, to, term, proposals),
    rejected,
    withheld,
  };
}

function textsOf(terms: readonly { text: string }[]): string[] {
  return terms.map(({ text }) => text);
}

function without<Each extends Unranked>(texts: readonly string[], proposals: readonly Each[]): Each[] {
  const keys = new Set(texts.map(fold));
  return proposals.filter(({ text }) => !keys.has(fold(text)));
}

function translationsOf({ concept, source, translations, inflection }: KnownEntry): Unranked[] {
  return translations.map(({ text }) => {
    const entry = { source: source.text, target: text, concept };
    return {
      text,
      warnings: [],
      evidence: [inflection ? { ...inflection, entry } : { kind: 'entry', ...entry }],
    };
  });
}

function memoryTranslations(lexicon: Lexicon, { term, checkpoint }: Question): Unranked[] {
  if (!isPhrase(term)) return [];
  const translations = lexicon.segments?.translate(term, { top: SEGMENT_TRANSLATIONS, checkpoint }) ?? [];
  return translations.map(({ text, evidence }) => ({ text, warnings: warningsFor(term, text), evidence }));
}
