/** Hands out the queued terms that need proposals, and keeps what is worked out for them. */
import type { Direction } from '../../core/languages.ts';
import type { Evidence, Proposal } from '../../engine/proposal.ts';
import { bareKey } from '../../engine/text/fold.ts';
import { rejectionsOf } from '../decisions/reject.ts';
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';
import { withMined } from './mined.ts';
import { findQueued, fromWaiting, IS_PENDING } from './waiting.ts';

export interface PendingTerm {
  id: number;
  term: string;
  sentence?: string;
}

function readTerms(db: ReadHandle, direction: Direction, condition: string, values: object): PendingTerm[] {
  return prepared<{ id: number; term: string; context: string | null }>(
    db,
    `SELECT id, term, context ${fromWaiting(db, direction)} AND id > @after AND ${condition} ORDER BY id LIMIT @limit`,
  )
    .all({ from: direction.from, to: direction.to, ...values })
    .map(({ id, term, context }) => ({ id, term, sentence: context ?? undefined }));
}

export function readPending(
  db: ReadHandle,
  direction: Direction,
  after: number,
  limit: number,
): PendingTerm[] {
  return readTerms(db, direction, IS_PENDING, { after, limit });
}

const HAS_OPINION = `instr(coalesce(state.proposals, ''), '"kind":"language-model"') > 0`;

/** The next terms whose proposals have a language model's among them, or else have none, and how many such are left. */
export function readByOpinion(
  db: ReadHandle,
  { from, to, after, limit, heard }: Direction & { after: number; limit: number; heard: boolean },
): { terms: PendingTerm[]; left: number } {
  const condition = heard ? HAS_OPINION : `NOT ${HAS_OPINION}`;
  const count = `SELECT count(*) ${fromWaiting(db, { from, to })} AND id > @after AND ${condition}`;
  return {
    terms: readTerms(db, { from, to }, condition, { after, limit }),
    left: prepared<number>(db, count).pluck().get({ from, to, after }) ?? 0,
  };
}

function conceptsIn(evidence: Evidence): (number | null)[] {
  switch (evidence.kind) {
    case 'analogy':
    case 'derived':
      return evidence.concepts;
    case 'entry':
    case 'variant':
      return [evidence.concept];
    case 'inflection':
      return [evidence.entry.concept];
    case 'parts':
      return evidence.parts.flatMap((part) => part.entries.map((entry) => entry.concept));
    case 'reference':
    case 'memory':
    case 'language-model':
      return [];
  }
}

export function setProposals(
  db: WriteHandle,
  id: number,
  proposals: readonly Proposal[],
  { pending, rejections }: { pending: boolean; rejections: number },
): void {
  const best = proposals.at(0);
  const reference = best?.evidence.find(
    (evidence) => evidence.kind === 'reference' || evidence.kind === 'variant',
  )?.reference;
  const cited = new Set(proposals.flatMap((proposal) => proposal.evidence.flatMap(conceptsIn)));
  prepared(
    db,
    `INSERT INTO queue_state (item, pending, rejections, cited, confidence, best, proposals)
     VALUES (@id, @pending, @rejections, @cited, @confidence, @best, @proposals)
     ON CONFLICT DO UPDATE SET (pending, rejections, cited, confidence, best, proposals)
       = (@pending, @rejections, @cited, @confidence, @best, @proposals)`,
  ).run({
    id,
    pending: Number(pending),
    rejections,
    cited: JSON.stringify([...cited]),
    confidence: best?.confidence ?? null,
    best: best
      ? JSON.stringify({ text: best.text, confidence: best.confidence, warnings: best.warnings, reference })
      : null,
    proposals: JSON.stringify(proposals),
  });
}

/**
 * A term may have been decided, or a proposal rejected, while the proposals were being worked out. After any such
 * change they are kept for the time being, and the term stays `pending`.
 */
export function keepProposals(db: WriteHandle, id: number, proposals: Proposal[], pending: boolean): void {
  const queued = findQueued(db, id);
  if (!queued) return;
  const rejected = rejectionsOf(db, queued.from, queued.to, queued.term).map(bareKey);
  const standing = withMined(db, queued, proposals).filter(({ text }) => !rejected.includes(bareKey(text)));
  setProposals(db, id, standing, { pending, rejections: rejected.length });
}
