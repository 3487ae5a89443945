/** Which queued terms still wait. It is worked out and not stored, so it holds after any edit, import or undo. */
import type { Direction } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { Proposal } from '../../engine/proposal.ts';
import { caseTellsApart } from '../../engine/matching/spelling.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import { inLanguage } from '../languages.ts';
import type { QueueOrigin } from './items.ts';

export const IS_PENDING = 'coalesce(state.pending, 1)';
export const IS_SKIPPED = 'coalesce(state.skipped, 0)';

/** SQL: the concept has a usable term in the language. */
export function hasTermIn(db: ReadHandle, language: string, concept: string): string {
  return `EXISTS (SELECT 1 FROM terms t
    WHERE t.concept = ${concept} AND ${inLanguage(db, language, '+t.language')} AND t.status IS NOT 'deprecated')`;
}

const knowsCase = new WeakSet<ReadHandle>();

/** SQL: some concept translates the term, which has this key. An entry for Mg does not translate MG. */
export function isTranslated(db: ReadHandle, { from, to }: Direction, key: string, term: string): string {
  if (!knowsCase.has(db)) {
    db.function('case_tells_apart', { deterministic: true }, (a: string, b: string) =>
      Number(caseTellsApart(a, b)),
    );
    knowsCase.add(db);
  }
  return `EXISTS (SELECT 1 FROM terms s
    WHERE ${inLanguage(db, from, 's.language')} AND s.key = ${key} AND NOT case_tells_apart(${term}, s.text)
      AND ${hasTermIn(db, to, 's.concept')})`;
}

/** The FROM and WHERE of a query over `queue` and `state`. It takes the parameters `@from` and `@to`. */
export function fromWaiting(db: ReadHandle, direction: Direction): string {
  return `FROM queue LEFT JOIN queue_state state ON state.item = queue.id
    WHERE +source_language = @from AND +target_language = @to AND CASE queue.concept
      WHEN 0 THEN NOT ${isTranslated(db, direction, 'queue.key', 'queue.term')}
      ELSE EXISTS (SELECT 1 FROM terms s WHERE s.concept = queue.concept AND s.key = queue.key)
        AND NOT ${hasTermIn(db, direction.to, 'queue.concept')}
    END`;
}

interface WaitingTerm {
  id: number;
  term: string;
  key: string;
  concept: number;
}

export function readWaiting(db: ReadHandle, { from, to }: Direction): WaitingTerm[] {
  return prepared<WaitingTerm>(db, `SELECT id, term, key, concept ${fromWaiting(db, { from, to })}`).all({
    from,
    to,
  });
}

export interface QueuedTerm extends Direction {
  id: number;
  term: string;
  origin: QueueOrigin;
  context: string | null;
  concept: number;
  mined: string | null;
  pending: boolean;
  proposals: Proposal[];
}

export function findQueued(db: ReadHandle, id: number): QueuedTerm | undefined {
  const row = prepared<
    Omit<QueuedTerm, 'pending' | 'proposals'> & { pending: number; proposals: string | null }
  >(
    db,
    `SELECT id, source_language AS "from", target_language AS "to", term, origin, context, concept, mined,
       ${IS_PENDING} AS pending, proposals
     FROM queue LEFT JOIN queue_state state ON state.item = queue.id WHERE id = ?`,
  ).get(id);
  return (
    row && { ...row, pending: row.pending === 1, proposals: JSON.parse(row.proposals ?? '[]') as Proposal[] }
  );
}

export function requireQueued(db: ReadHandle, id: number): QueuedTerm {
  const queued = findQueued(db, id);
  if (queued) return queued;
  throw new Problem('bad-input', 'That term has already left the review queue. Choose another.');
}
