import type { Direction } from '../../core/languages.ts';
import { SEGMENTS_SHOWN } from '../../engine/answer/gather/spotted.ts';
import type { MemoryEvidence, Proposal, Segment } from '../../engine/proposal.ts';
import { prepared } from '../handle.ts';
import { type MemoryStore, type Serving, serving } from './memories.ts';
import { DISTINCT_SEGMENT } from './segments.ts';
import { marksOf, phraseOf, queryOf } from './words.ts';

/** The shortest are chosen from this many, so that a common phrase costs no more than a rare one. */
export const SEGMENTS_READ = 30;

function matching({ db, reference, memories, source, target }: Serving, match: string): Segment[] {
  return prepared<Segment>(
    db,
    `SELECT text_${source} AS source, text_${target} AS target
     FROM segment_words CROSS JOIN segment ON segment.id = segment_words.rowid
     WHERE segment_words MATCH @match AND ${DISTINCT_SEGMENT} LIMIT ${SEGMENTS_READ}`,
  )
    .all({ memories, match })
    .map((segment) => (reference === undefined ? segment : { ...segment, reference }));
}

/** Some whose source holds the term. */
export function segmentsWith(stores: readonly MemoryStore[], direction: Direction, term: string): Segment[] {
  const phrase = phraseOf(term);
  if (phrase.words.length === 0) return [];
  return serving(stores, direction).flatMap((each) => matching(each, queryOf(each.source, phrase)));
}

/** Adds the segments that hold the term and its proposal or, failing that, the parts learned from the memory. */
export function attestProposals(
  stores: readonly MemoryStore[],
  direction: Direction,
  term: string,
  proposals: readonly Proposal[],
): Proposal[] {
  const sides = serving(stores, direction);
  if (sides.length === 0) return [...proposals];
  const attest = (pair: Segment): MemoryEvidence[] => sides.flatMap((side) => segmentsHolding(side, pair));
  return proposals.map((proposal) => {
    if (proposal.evidence.some(({ kind }) => kind === 'memory')) return proposal;
    let segments = attest({ source: term, target: proposal.text });
    if (segments.length === 0) {
      const parts = proposal.evidence.flatMap((evidence) =>
        evidence.kind === 'parts' ? evidence.parts : [],
      );
      segments = parts.filter((part) => part.basis === 'memory').flatMap((part) => attest(part).slice(0, 1));
    }
    return { ...proposal, evidence: [...proposal.evidence, ...segments.slice(0, SEGMENTS_SHOWN)] };
  });
}

function segmentsHolding(side: Serving, pair: Segment): MemoryEvidence[] {
  const [sourcePhrase, targetPhrase] = [phraseOf(pair.source), phraseOf(pair.target)];
  if (sourcePhrase.words.length === 0 || targetPhrase.words.length === 0) return [];
  return matching(side, `${queryOf(side.source, sourcePhrase)} AND ${queryOf(side.target, targetPhrase)}`)
    .sort((a, b) => a.source.length - b.source.length)
    .slice(0, SEGMENTS_SHOWN)
    .map((segment) => ({
      kind: 'memory',
      ...segment,
      sourceMarks: marksOf(segment.source, sourcePhrase),
      targetMarks: marksOf(segment.target, targetPhrase),
    }));
}
