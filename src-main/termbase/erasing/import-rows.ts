/** An import's rows repeat what its entries once said. Whatever the entries have lost, they lose too. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { fold } from '../../engine/text/fold.ts';
import type { Cells, Layout } from '../../formats/table/layout.ts';
import { editedRows } from '../../formats/write/returned-rows.ts';
import { readEntry } from '../concepts/read.ts';
import { prepared, type WriteHandle } from '../handle.ts';
import { CONCEPT_OF_ROW } from '../imports/imports.ts';
import { dropLostRows, parsed } from '../imports/rows.ts';
import {
  type Aspects,
  aspectsOfEntry,
  aspectsOfTerm,
  entryWith,
  termWith,
  valuesOf,
} from '../merging/aspects.ts';

interface Row {
  id: number;
  concept: number;
  entry: string;
  retired: string | null;
  cells: string | null;
  layout: string | null;
}

/** These have fixed values, which say nothing of anyone. */
const CLOSED = ['status', 'part of speech', 'gender'];

function trimRow(db: WriteHandle, row: Row): void {
  const present = readEntry(db, row.concept)!;
  const held = [aspectsOfEntry(present), ...present.terms.map(aspectsOfTerm)]
    .flatMap((aspects) => [...aspects.values()].map(fold))
    .join('\n');
  const lost: string[] = [];
  const isHeld = (value: string): boolean => held.includes(fold(value)) || lost.push(fold(value)) < 0;
  const kept = (aspects: Aspects): Aspects =>
    new Map(
      [...aspects].filter(
        ([name, value]) => CLOSED.includes(name) || !valuesOf(value).map(isHeld).includes(false),
      ),
    );
  const keptTerms = (terms: readonly EntryTerm[]): EntryTerm[] =>
    terms.flatMap((term) => {
      const aspects = kept(aspectsOfTerm(term));
      return aspects.has('spelling') ? termWith(aspects, { ...term, acceptance: undefined }) : [];
    });
  const given = JSON.parse(row.entry) as Entry;
  const entry = entryWith(kept(aspectsOfEntry(given)), keptTerms(given.terms));
  const retired = keptTerms(parsed<EntryTerm[]>(row.retired) ?? []);
  if (lost.length === 0) return;
  const [cells, layout] = [parsed<Cells[]>(row.cells), parsed<Layout>(row.layout)];
  const isLost = (cell: string): boolean =>
    lost.some((value) => fold(cell).includes(value)) && !held.includes(fold(cell));
  const trimmed =
    cells &&
    layout &&
    editedRows(cells, given, entry, layout).map(([number, all]) => [
      number,
      all.map((cell) => (isLost(cell) ? '' : cell)),
    ]);
  prepared(db, 'UPDATE import_rows SET entry = ?, retired = ?, cells = ? WHERE id = ?').run(
    JSON.stringify(entry),
    retired.length > 0 ? JSON.stringify(retired) : null,
    trimmed ? JSON.stringify(trimmed) : null,
    row.id,
  );
}

export function trimImportRows(db: WriteHandle): void {
  db.exec(`
    DELETE FROM images WHERE table_name = 'imports';
    DELETE FROM import_rows WHERE concept IS NOT NULL AND ${CONCEPT_OF_ROW} NOT IN (SELECT id FROM concepts);
    DELETE FROM imports WHERE NOT EXISTS (SELECT 1 FROM import_rows WHERE import = imports.id AND concept IS NOT NULL)`);
  dropLostRows(db);

  const changed = prepared<Row>(
    db,
    `SELECT import_rows.id, ${CONCEPT_OF_ROW} AS concept, entry, retired, cells, layout
     FROM import_rows JOIN imports ON imports.id = import
     WHERE entry IS NOT NULL AND ${CONCEPT_OF_ROW} IN (SELECT id FROM concepts WHERE changed_at != created_at)`,
  );
  for (const row of changed.all()) trimRow(db, row);
}
