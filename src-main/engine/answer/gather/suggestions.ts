/** Candidates that come whole, from outside the decoders. The ranker weighs them like any other. */
import type { ReferenceIndex } from '../../matching/reference-index.ts';
import type { Evidence, ReferenceEvidence } from '../../proposal.ts';
import { fold } from '../../text/fold.ts';
import { append } from '../../text/tally.ts';
import { isWord, tokenise } from '../../text/tokens.ts';
import type { Indexes } from './sources.ts';

export interface Suggestion {
  /** As written. */
  text: string;
  /**
   * `base`: the translation of an entry that the term is an inflected form of, and `inflected` the same in the
   * term's form. `segment`: the memory holds the very term. `edited`: worked out from close segments of the memory.
   * `reference`, `word`: a terminology or a dictionary holds the very term. `spotted`: it stands for the term inside segments.
   */
  kind: 'base' | 'inflected' | 'segment' | 'edited' | 'reference' | 'word' | 'spotted';
  /** Its place among those of its kind, from 0. */
  rank: number;
  evidence: Evidence[];
}

/** A form seldom has more readings than this, and the memory's later thoughts are noise. */
const MOST_OF_A_KIND = 3;

export function isPhrase(term: string): boolean {
  return tokenise(term).filter((token) => isWord(token.text)).length > 1;
}

function fromReferences(referenceIndex: ReferenceIndex, term: string): Suggestion[] {
  const byText = new Map<string, ReferenceEvidence[]>();
  for (const entry of referenceIndex.holding(fold(term)))
    append(byText, fold(entry.target), referenceIndex.evidenceOf(entry));
  const found = [...byText.values()].map((all) =>
    // One piece of evidence for each reference, terminologies first.
    all
      .filter((one, at) => all.findIndex(({ reference }) => reference === one.reference) === at)
      .sort((a, b) => Number(a.dictionary) - Number(b.dictionary)),
  );
  return (['reference', 'word'] as const).flatMap((kind) =>
    found
      .filter(([first]) => first.dictionary === (kind === 'word'))
      .slice(0, MOST_OF_A_KIND)
      .map((evidence, rank) => ({ text: evidence[0].target, kind, rank, evidence })),
  );
}

export function suggestionsFor(
  term: string,
  { morphology, segments, referenceIndex }: Indexes,
  checkpoint?: () => void,
): Suggestion[] {
  const bases = morphology?.baseEntries(term).slice(0, MOST_OF_A_KIND) ?? [];
  const fromMemory = (isPhrase(term) && segments?.translate(term, { top: MOST_OF_A_KIND, checkpoint })) || [];
  return [
    ...(referenceIndex ? fromReferences(referenceIndex, term) : []),
    ...bases.map((base, rank): Suggestion => ({
      text: base.entry.target,
      kind: 'base',
      rank,
      evidence: [base],
    })),
    ...fromMemory.map(({ text, evidence, exact }, rank): Suggestion => ({
      text,
      kind: exact ? 'segment' : 'edited',
      rank,
      evidence,
    })),
  ];
}

/** Terminologies before dictionaries, each in the user's order. */
export function inOrderOfTrust(a: Suggestion, b: Suggestion): number {
  return Number(a.kind === 'word') - Number(b.kind === 'word') || a.rank - b.rank;
}
