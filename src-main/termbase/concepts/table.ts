/** Reads and writes the rows of concepts, and knows nothing of history. */
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';
import type { ConceptRows, TermRow } from './rows.ts';

const CONCEPT_COLUMNS = [
  'external_id',
  'subject',
  'definition',
  'note',
  'definitions',
  'fields',
  'created_at',
  'changed_at',
] as const;

const TERM_COLUMNS = [
  'language',
  'text',
  'key',
  'status',
  'origin',
  'part_of_speech',
  'gender',
  'context',
  'source',
  'note',
  'fields',
  'accepted_by',
  'accepted_at',
  'accepted_evidence',
  'added_at',
] as const;

function insertion(table: string, columns: readonly string[]): string {
  return `INSERT INTO ${table} (${columns.join(', ')}) VALUES (${columns.map(() => '?').join(', ')})`;
}

/** Merging into an empty object drops the nulls, which most columns hold. */
function asJson(table: string, columns: readonly string[]): string {
  return `json_patch('{}', json_object(${columns.map((name) => `'${name}', ${table}.${name}`).join(', ')}))`;
}

const INSERT_CONCEPT = insertion('concepts', ['id', ...CONCEPT_COLUMNS]);
const INSERT_TERM = insertion('terms', ['concept', ...TERM_COLUMNS]);

/** SQL over `concepts` for its ConceptRows as JSON: one text is read faster than two dozen columns. */
export const CONCEPT_JSON = `json_set(${asJson('concepts', CONCEPT_COLUMNS)}, '$.terms', json((
  SELECT json_group_array(${asJson('terms', TERM_COLUMNS)} ORDER BY terms.id) FROM terms WHERE concept = concepts.id
)))`;
const READ_CONCEPT = `SELECT ${CONCEPT_JSON} FROM concepts WHERE id = ?`;

export function readRows(db: ReadHandle, id: number): ConceptRows | undefined {
  const json = prepared<string>(db, READ_CONCEPT).pluck().get(id);
  return json === undefined ? undefined : (JSON.parse(json) as ConceptRows);
}

/** The ids of a concept's terms give their order. */
function insertTerms(db: WriteHandle, concept: number, terms: readonly TermRow[]): void {
  const valuesOf = (term: TermRow): unknown[] => TERM_COLUMNS.map((name) => term[name] ?? null);
  for (const term of terms) prepared(db, INSERT_TERM).run(concept, valuesOf(term));
}

export function insertRows(db: WriteHandle, id: number | null, rows: ConceptRows): number {
  const values = CONCEPT_COLUMNS.map((name) => rows[name] ?? null);
  const concept = Number(prepared(db, INSERT_CONCEPT).run(id, values).lastInsertRowid);
  insertTerms(db, concept, rows.terms);
  return concept;
}

function differing<Row>(columns: readonly (keyof Row)[], a: Row, b: Row): (keyof Row)[] {
  return columns.filter((name) => (a[name] ?? null) !== (b[name] ?? null));
}

/** Writes only the columns that differ from `old`, and the terms from the first that does: that spares the indexes. */
export function updateRows(db: WriteHandle, id: number, old: ConceptRows, rows: ConceptRows): void {
  const names = differing(CONCEPT_COLUMNS, old, rows);
  if (names.length > 0) {
    const values = names.map((name) => rows[name] ?? null);
    prepared(db, `UPDATE concepts SET ${names.join(' = ?, ')} = ? WHERE id = ?`).run(values, id);
  }
  const shared = Math.min(old.terms.length, rows.terms.length);
  let kept = 0;
  while (kept < shared && differing(TERM_COLUMNS, old.terms[kept], rows.terms[kept]).length === 0) kept++;
  const ids = prepared<number>(db, 'SELECT id FROM terms WHERE concept = ? ORDER BY id').pluck().all(id);
  for (const term of ids.slice(kept)) prepared(db, 'DELETE FROM terms WHERE id = ?').run(term);
  insertTerms(db, id, rows.terms.slice(kept));
}

export function deleteRows(db: WriteHandle, id: number): void {
  prepared(db, 'DELETE FROM terms WHERE concept = ?').run(id);
  prepared(db, 'DELETE FROM concepts WHERE id = ?').run(id);
}
