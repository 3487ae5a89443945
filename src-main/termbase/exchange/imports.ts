/** Which concepts came from which file, and how that file was laid out. It names no folder, as a term base travels. */
import type { ImportedFile } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import type { Layout } from '../../formats/table/layout.ts';
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';
import type { Change } from '../history/change.ts';
import { readProperty, writeProperty } from '../properties.ts';

/** The first and last of consecutive concept ids. */
export type Run = [number, number];

interface ImportRecord {
  /** Null where the file brought nothing new, so that there is nothing to undo. Or `SETTLED`. */
  change: number | null;
  runs: Run[];
  layout?: Layout;
}

const PREFIX = 'import of ';
/** In the place of a change that has been erased from the history, and so stands for good. */
const SETTLED = 0;

export function extendRuns(runs: Run[], id: number): void {
  const last = runs.at(-1);
  if (last && id >= last[0] && id <= last[1] + 1) last[1] = Math.max(last[1], id);
  else runs.push([id, id]);
}

export function recordImport(change: Change, name: string, runs: Run[], layout?: Layout): void {
  const record: ImportRecord = { change: change.undoable, runs, layout };
  // What is undone now can never be redone after a change, and a repetition takes the place of the last.
  const earlier = (record.change === null ? storedRecords : liveRecords)(change.db, name).filter(
    (other) => other.change !== null,
  );
  writeProperty(change.db, PREFIX + name, JSON.stringify([...earlier, record]));
}

function storedRecords(db: ReadHandle, name: string): ImportRecord[] {
  return JSON.parse(readProperty(db, PREFIX + name) ?? '[]') as ImportRecord[];
}

function liveRecords(db: ReadHandle, name: string): ImportRecord[] {
  const stands = prepared(db, 'SELECT 1 FROM changes WHERE id = ? AND undone IS NULL');
  return storedRecords(db, name).filter(
    ({ change }) => change === null || change === SETTLED || stands.get(change),
  );
}

/** The history alone knows of the imports of the first release, and only of the concepts that they added. */
function recordsOf(db: ReadHandle): Map<string, ImportRecord[]> {
  const names = prepared<string>(db, 'SELECT substr(name, ?) FROM properties WHERE name GLOB ?')
    .pluck()
    .all(PREFIX.length + 1, `${PREFIX}*`);
  const records = new Map(names.map((name) => [name, liveRecords(db, name)]));
  const recorded = new Set([...records.values()].flat().map(({ change }) => change));
  const older = prepared<{ id: number; name: string; first: number; last: number }>(
    db,
    `SELECT id, substr(label, length('Import ') + 1) AS name, first_concept AS first, last_concept AS last FROM changes
     WHERE first_concept IS NOT NULL AND kind = 'import' AND undone IS NULL`,
  );
  for (const { id, name, first, last } of older.all().filter((change) => !recorded.has(change.id)))
    records.set(name, [{ change: id, runs: [[first, last]] }, ...(records.get(name) ?? [])]);
  const holds = prepared(db, 'SELECT 1 FROM concepts WHERE id BETWEEN ? AND ? LIMIT 1');
  return new Map(
    [...records].filter(([, own]) => own.some(({ runs }) => runs.some((run) => holds.get(...run)))),
  );
}

/** Before the history is erased: keeps what only it knows, and drops the names of files whose entries are gone. */
export function settleImports(db: WriteHandle): void {
  const standing = recordsOf(db);
  prepared(db, 'DELETE FROM properties WHERE name GLOB ?').run(`${PREFIX}*`);
  for (const [name, records] of standing) {
    const settled = records.map((record) => ({ ...record, change: record.change && SETTLED }));
    writeProperty(db, PREFIX + name, JSON.stringify(settled));
  }
}

function layoutIn(records: ImportRecord[]): Layout | undefined {
  return records.findLast(({ layout }) => layout)?.layout;
}

export function importedFiles(db: ReadHandle): ImportedFile[] {
  return [...recordsOf(db)].map(([name, records]) => ({
    name,
    headings: layoutIn(records)?.columns.map(
      (column, index) => layoutIn(records)?.headings.findLast((row) => row[index])?.[index] ?? column.name,
    ),
  }));
}

function requireRecords(db: ReadHandle, name: string): ImportRecord[] {
  const all = recordsOf(db);
  // On the command line the name may come with its folder.
  const records = all.get(name) ?? all.get(name.replace(/^.*[\\/]/, ''));
  if (records) return records;
  const held =
    all.size > 0 ? `Choose one of: ${[...all.keys()].join(', ')}` : 'Nothing has been imported into it';
  throw new Problem('bad-input', `No entry of this term base came from ${name}. ${held}.`);
}

/** In order, and without overlaps. */
export function conceptsFrom(db: ReadHandle, name: string): Run[] {
  const merged: Run[] = [];
  for (const [first, last] of requireRecords(db, name)
    .flatMap(({ runs }) => runs)
    .sort((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function layoutOf(db: ReadHandle, name: string): Layout {
  const layout = layoutIn(requireRecords(db, name));
  if (layout) return layout;
  throw new Problem(
    'bad-input',
    `The columns of ${name} are not known. If it is a table, import it again: that adds nothing twice.`,
  );
}
