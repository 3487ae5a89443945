/** The corrections to an alignment. None loses a sentence or changes their order. */
import type { AlignedRow } from '../../src-main/core/memory.ts';

export type Side = 'source' | 'target';
export interface CheckedRow extends AlignedRow {
  leftOut?: boolean;
}
/** Undefined where it cannot be done at that row. */
export type Correction = (rows: readonly CheckedRow[], at: number) => CheckedRow[] | undefined;

const EMPTY: CheckedRow = { source: [], target: [], doubtful: false };

export function isPaired({ source, target, leftOut }: CheckedRow): boolean {
  return source.length > 0 && target.length > 0 && !leftOut;
}

/** The user has looked at the rows that they changed. */
function replaced(rows: readonly CheckedRow[], at: number, count: number, fresh: CheckedRow[]): CheckedRow[] {
  const kept = fresh.filter(({ source, target }) => source.length + target.length > 0);
  return rows.toSpliced(at, count, ...kept.map((row) => ({ ...row, doubtful: false })));
}

export const join: Correction = (rows, at) => {
  const [row, next] = rows.slice(at, at + 2) as [CheckedRow, CheckedRow?];
  if (!next) return undefined;
  return replaced(rows, at, 2, [
    { ...EMPTY, source: [...row.source, ...next.source], target: [...row.target, ...next.target] },
  ]);
};

/** The last sentence of each side that has several makes a row of its own. A lone pair is parted. */
export const split: Correction = (rows, at) => {
  const { source, target } = rows[at];
  if (source.length + target.length < 2) return undefined;
  const [own, other] =
    source.length + target.length === 2 && isPaired({ ...rows[at], leftOut: false })
      ? [1, 0]
      : [source, target].map(({ length }) => (length > 1 ? length - 1 : length));
  return replaced(rows, at, 1, [
    { ...EMPTY, source: source.slice(0, own), target: target.slice(0, other) },
    { ...EMPTY, source: source.slice(own), target: target.slice(other) },
  ]);
};

export function pushDown(side: Side): Correction {
  return (rows, at) => {
    const [row, next = EMPTY] = rows.slice(at, at + 2);
    if (row[side].length === 0) return undefined;
    return replaced(rows, at, 2, [
      { ...row, [side]: row[side].slice(0, -1) },
      { ...next, [side]: [...row[side].slice(-1), ...next[side]] },
    ]);
  };
}

/** From the next row that has a sentence on that side. */
export function pullUp(side: Side): Correction {
  return (rows, at) => {
    const from = rows.findIndex((row, place) => place > at && row[side].length > 0);
    if (from < 0) return undefined;
    const [first, ...rest] = rows[from][side];
    const shortened = replaced(rows, from, 1, [{ ...rows[from], [side]: rest }]);
    return replaced(shortened, at, 1, [{ ...rows[at], [side]: [...rows[at][side], first] }]);
  };
}

export const confirm: Correction = (rows, at) =>
  rows[at].doubtful ? replaced(rows, at, 1, [rows[at]]) : undefined;

export const leaveOut: Correction = (rows, at) =>
  replaced(rows, at, 1, [{ ...rows[at], leftOut: !rows[at].leftOut }]);
