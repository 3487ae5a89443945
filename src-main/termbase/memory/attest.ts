import type { MemoryEvidence, Proposal, Segment } from '../../engine/proposal.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import { orientations, type Orientation } from './memories.ts';
import { DISTINCT_SEGMENT } from './segments.ts';
import { marksOf, phraseOf, queryOf } from './words.ts';

/** As many as a reader takes in beside the other evidence. */
const SEGMENTS_SHOWN = 3;
/** The shortest are chosen from this many, so that a common phrase costs no more than a rare one. */
const SEGMENTS_READ = 30;

/** Adds the segments that hold the term and its proposal or, failing that, the parts learned from the memory. */
export function attestProposals(
  db: ReadHandle,
  from: string,
  to: string,
  term: string,
  proposals: readonly Proposal[],
): Proposal[] {
  const sides = orientations(db, from, to);
  if (sides.length === 0) return [...proposals];
  const attest = (pair: Segment): MemoryEvidence[] =>
    sides.flatMap((side) => segmentsHolding(db, side, pair));
  return proposals.map((proposal) => {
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

function segmentsHolding(
  db: ReadHandle,
  { memories, source, target }: Orientation,
  pair: Segment,
): MemoryEvidence[] {
  const [sourcePhrase, targetPhrase] = [phraseOf(pair.source), phraseOf(pair.target)];
  if (sourcePhrase.words.length === 0 || targetPhrase.words.length === 0) return [];
  return prepared<Segment>(
    db,
    `SELECT text_${source} AS source, text_${target} AS target
     FROM segment_words CROSS JOIN segment ON segment.id = segment_words.rowid
     WHERE segment_words MATCH @match AND ${DISTINCT_SEGMENT} LIMIT ${SEGMENTS_READ}`,
  )
    .all({ memories, match: `${queryOf(source, sourcePhrase)} AND ${queryOf(target, targetPhrase)}` })
    .sort((a, b) => a.source.length - b.source.length)
    .slice(0, SEGMENTS_SHOWN)
    .map((segment) => ({
      kind: 'memory',
      ...segment,
      sourceMarks: marksOf(segment.source, sourcePhrase),
      targetMarks: marksOf(segment.target, targetPhrase),
    }));
}
