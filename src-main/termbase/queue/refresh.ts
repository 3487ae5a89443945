/**
 * Marks as pending the queued terms whose proposals may have changed. It goes by the log of revisions, so it makes
 * no difference who changed the term base, or whether the queue was open then.
 */
import type { Direction } from '../../core/languages.ts';
import { isUnspaced, isWord, tokenise } from '../../engine/text/tokens.ts';
import { rejectionsOf } from '../decisions/reject.ts';
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';
import { inLanguage } from '../languages.ts';
import { inWriteTransaction } from '../log.ts';
import { changesSince, currentRevision } from '../revisions.ts';

/** A state of the term base and its model. */
export interface Basis {
  revision: number;
  /** The version of the cached model and the mark of the language model. Empty with neither. */
  model: string;
}

/** Shorter runs of letters are shared by chance. A word of three letters still counts, as a whole. */
const PIECE_LENGTH = 4;
const SHORTEST_WORD = 3;

/** A change to any of these can alter the proposals for any term. */
const TEACHING_TABLES = ['memory', 'inflections', 'reference'];

const OF_DIRECTION = 'source_language = @from AND target_language = @to';
const WORKED_OUT = `FROM queue JOIN queue_state ON item = id WHERE ${OF_DIRECTION} AND NOT pending`;

/** An entry can help a term only by sharing such a piece with it, or by the rare luck of being the x of an analogy. */
function piecesOf(key: string): string[] {
  const words = tokenise(key)
    .map((token) => token.text)
    .filter(isWord);
  return words.flatMap((word) => {
    if (isUnspaced(word) || (words.length === 1 && word.length < SHORTEST_WORD)) return [word];
    if (word.length < SHORTEST_WORD) return [];
    const starts = Math.max(1, word.length - PIECE_LENGTH + 1);
    return Array.from({ length: starts }, (_, start) => word.slice(start, start + PIECE_LENGTH));
  });
}

function touchedByConcepts(db: ReadHandle, { from, to }: Direction, concepts: readonly number[]): number[] {
  const terms = prepared<{ key: string }>(
    db,
    `SELECT key FROM terms WHERE concept IN (SELECT value FROM json_each(?)) AND ${inLanguage(db, from, '+language')}`,
  ).all(JSON.stringify(concepts));
  const pieces = new Set(terms.flatMap(({ key }) => piecesOf(key)));
  const changed = new Set(concepts);
  const sharesPiece = (key: string): boolean => {
    for (let start = 0; start < key.length; start++) {
      for (let length = 1; length <= PIECE_LENGTH; length++)
        if (pieces.has(key.slice(start, start + length))) return true;
    }
    return false;
  };
  return prepared<{ id: number; key: string; cited: string }>(db, `SELECT id, key, cited ${WORKED_OUT}`)
    .all({ from, to })
    .filter(
      ({ key, cited }) => sharesPiece(key) || (JSON.parse(cited) as number[]).some((id) => changed.has(id)),
    )
    .map(({ id }) => id);
}

function touchedByRejections(db: ReadHandle, { from, to }: Direction): number[] {
  return prepared<{ id: number; term: string; rejections: number }>(
    db,
    `SELECT id, term, rejections ${WORKED_OUT}
       AND (rejections > 0 OR key IN (SELECT source_key FROM decisions WHERE decision = 'rejected'))`,
  )
    .all({ from, to })
    .filter(({ term, rejections }) => rejectionsOf(db, from, to, term).length !== rejections)
    .map(({ id }) => id);
}

function touchedSince(db: ReadHandle, direction: Direction, then: Basis, now: Basis): number[] {
  const { concepts, tables } = changesSince(db, then.revision);
  const learnedAnew = then.model !== now.model || tables.some((table) => TEACHING_TABLES.includes(table));
  if (concepts === 'all' || learnedAnew || then.revision > now.revision) {
    return prepared<number>(db, `SELECT id ${WORKED_OUT}`)
      .pluck()
      .all({ from: direction.from, to: direction.to });
  }
  return [
    ...(concepts.length > 0 ? touchedByConcepts(db, direction, concepts) : []),
    ...(tables.includes('decisions') ? touchedByRejections(db, direction) : []),
  ];
}

export function isSameBasis(a: Basis, b: Basis): boolean {
  return a.revision === b.revision && a.model === b.model;
}

/** Returns the basis that every term not pending is now good for. Writes only where that has moved on. */
export function refreshQueue(db: WriteHandle, { from, to }: Direction, model: string): Basis {
  const direction = { from, to };
  const currentBasis = (): Basis => ({ revision: currentRevision(db), model });
  const lastChecked = (): Basis | undefined =>
    prepared<Basis>(db, `SELECT revision, model FROM queue_checks WHERE ${OF_DIRECTION}`).get(direction);
  const [seen, checked] = [currentBasis(), lastChecked()];
  const empty = !prepared(db, `SELECT 1 FROM queue WHERE ${OF_DIRECTION}`).get(direction);
  if (empty || (checked && isSameBasis(checked, seen))) return seen;

  return inWriteTransaction(db, () => {
    const now = currentBasis();
    // Undo takes terms out of the queue without their state, which redo must not find again unchecked.
    prepared(db, 'DELETE FROM queue_state WHERE item NOT IN (SELECT id FROM queue)').run();
    prepared(db, 'UPDATE queue_state SET pending = 1 WHERE item IN (SELECT value FROM json_each(?))').run(
      JSON.stringify(touchedSince(db, direction, lastChecked() ?? now, now)),
    );
    prepared(db, 'INSERT OR REPLACE INTO queue_checks VALUES (@from, @to, @revision, @model)').run({
      ...direction,
      ...now,
    });
    return now;
  });
}
