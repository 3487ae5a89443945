import type { OnProgress } from '../../core/progress.ts';
import { fold } from '../text/fold.ts';
import { append, commonest, increment } from '../text/tally.ts';
import { findCandidates } from './candidates.ts';
import type { BaseTerm, Candidate, Finding, Findings, KnownFinding, ReferenceTerm } from './findings.ts';
import { findKnownTerms, type BaseForms, type KnownMatch } from './known-terms.ts';
import { Passage, type Stretch } from './passage.ts';

export interface ScanOptions {
  baseForms?: BaseForms;
  onProgress?: OnProgress;
  /** In the order in which their references are consulted. */
  referenceTerms?: readonly ReferenceTerm[];
  /** Whether a term of a reference is also an everyday word that names nothing, such as "all" or "left". */
  isOrdinary?: (term: string) => boolean;
}

/** The share of the work that is done when the search for new terms begins. */
const KNOWN_SHARE = 0.3;

/** Takes text in NFC, a paragraph to a line. */
export function scan(text: string, terms: readonly BaseTerm[], options: ScanOptions = {}): Findings {
  const { baseForms = () => [], onProgress, referenceTerms = [], isOrdinary = () => false } = options;
  onProgress?.({ stage: 'Finding known terms', fraction: 0 });
  const passage = new Passage(text);
  const matches = findKnownTerms(passage, terms, baseForms);
  const knownUntil = new Int32Array(passage.ids.length);
  for (const { start, end } of matches) knownUntil.fill(end, start, end);
  const referred = findKnownTerms(passage, referenceTerms, baseForms).filter(
    ({ start, end }) => end > knownUntil[start],
  );
  const candidates = findCandidates(
    passage,
    [...terms.map((term) => term.text), ...new Set(referenceTerms.map((term) => term.text))],
    [...matches, ...referred].sort((a, b) => a.start - b.start || b.end - a.end),
    (done) =>
      onProgress?.({ stage: 'Looking for new terms', fraction: KNOWN_SHARE + (1 - KNOWN_SHARE) * done }),
  );

  const unknown = [
    ...byTerm(referred)
      .sort((a, b) => worthOf(b) - worthOf(a))
      .map((uses) => ({
        ...referredFinding(passage, uses),
        likely: !isOrdinary(uses[0].terms[0].text),
      })),
    ...candidates.map(({ starts, length, likely }) => {
      const uses = starts.map((start) => ({ start, end: start + length }));
      return { ...finding(passage, spellingOf(passage, uses), uses), likely };
    }),
  ];
  return {
    words: passage.ids.filter((id) => passage.isWord[id]).length,
    known: byTerm(matches).map((uses) => knownFinding(passage, uses)),
    // An ordinary word goes behind everything else.
    unknown: unknown.sort((a, b) => Number(isAside(a)) - Number(isAside(b))),
  };
}

/** A terminology also has "blood" and "skin", which no translator needs to settle first. */
function worthOf(uses: readonly KnownMatch[]): number {
  return uses[0].terms[0].text.length * Math.log2(uses.length + 1);
}

function isAside({ references, likely }: Candidate): boolean {
  return references !== undefined && !likely;
}

/** The uses of each term, the most frequent first. */
function byTerm<Term>(matches: readonly KnownMatch<Term>[]): KnownMatch<Term>[][] {
  const uses = new Map<Term, KnownMatch<Term>[]>();
  for (const match of matches) append(uses, match.terms[0], match);
  return [...uses.values()].sort((a, b) => b.length - a.length);
}

/** Spelled as in the text where that has the reference's form, since references capitalise their entries. */
function referredFinding(
  passage: Passage,
  uses: readonly KnownMatch<ReferenceTerm>[],
): Omit<Candidate, 'likely'> {
  const [{ terms }] = uses;
  const verbatim = uses.filter((use) => fold(passage.textOf(use)) === fold(terms[0].text));
  const [written, held] = [spellingOf(passage, verbatim.length > 0 ? verbatim : uses), terms[0].text];
  const term =
    verbatim.length > 0 ? written : fold(written[0]) === fold(held[0]) ? written[0] + held.slice(1) : held;
  return {
    ...finding(passage, term, uses),
    references: [...new Set(terms.map(({ reference }) => reference))],
    translations: [...new Map(terms.map(({ translation }) => [fold(translation), translation])).values()],
  };
}

function finding(passage: Passage, term: string, uses: readonly Stretch[]): Finding {
  const spans = uses.map((use) => passage.spanOf(use));
  return { term, count: uses.length, spans, context: passage.sentenceAround(uses[0]) };
}

function knownFinding(passage: Passage, uses: readonly KnownMatch[]): KnownFinding {
  const { terms } = uses[0];
  const forms = uses.filter((use) => use.inflected).map((use) => passage.textOf(use));
  return {
    ...finding(passage, terms[0].text, uses),
    concepts: [...new Set(terms.map((term) => term.concept))],
    deprecated: terms.every((term) => term.deprecated),
    inflected: [...new Map(forms.map((form) => [fold(form), form])).values()],
  };
}

/** The usual spelling inside a sentence, where a capital means something. */
function spellingOf(passage: Passage, uses: readonly Stretch[]): string {
  const spellings = new Map<string, number>();
  for (const use of uses) if (!passage.opens[use.start]) increment(spellings, passage.textOf(use));
  if (spellings.size > 0) return commonest(spellings, 1)[0];
  const [first] = uses;
  const [text, word] = [passage.textOf(first), passage.written[passage.ids[first.start]]];
  const rest = text.slice(word.length);
  return /\p{Lu}/u.test(rest) ? text : word + rest;
}
