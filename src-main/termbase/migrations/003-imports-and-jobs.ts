/** Each import keeps its own rows, a concept can be known again in a copy of the file, and jobs are stored. */
import type { Database } from 'better-sqlite3';

const TABLES = `
-- The present edition of each imported glossary. A new edition takes its place, under a new id.
CREATE TABLE imports (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  first_edition INTEGER NOT NULL,
  names TEXT NOT NULL, -- JSON: those of its editions' files, the newest first
  place TEXT, -- a hash of the file's path
  digest TEXT, -- of its rows
  layout TEXT -- JSON: the columns of a table
) STRICT;

-- No foreign keys: the rows stay for as long as undo or redo can bring their import back.
CREATE TABLE import_rows (
  id INTEGER PRIMARY KEY,
  import INTEGER NOT NULL,
  concept INTEGER, -- null for a row that gave no entry, such as the headings
  entry TEXT, -- JSON: as the file gave it; null where an earlier format kept no record
  retired TEXT, -- JSON: the terms that earlier editions had in it
  cells TEXT -- JSON: the number and the cells of each of its rows in a table
) STRICT;
CREATE INDEX import_rows_by_import ON import_rows (import);
CREATE INDEX import_rows_by_concept ON import_rows (concept);

-- A duplicate that was merged into another concept, which now stands for its rows.
CREATE TABLE merged_concepts (id INTEGER PRIMARY KEY, kept INTEGER NOT NULL) STRICT;
CREATE INDEX merged_concepts_by_kept ON merged_concepts (kept);

-- A concept's lasting id is its time of creation and its number, which all copies of a file share, however and
-- whenever they are migrated. These are the ids that it has besides, from other copies or from erased history.
CREATE TABLE concept_ids (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  concept INTEGER NOT NULL,
  lasting_id TEXT NOT NULL
) STRICT;

-- The states that a concept descends from, besides those in its history. Each is known by its time of change.
CREATE TABLE ancestors (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  concept INTEGER NOT NULL,
  changed_at TEXT NOT NULL,
  image TEXT -- JSON, as in images; null where only the time is kept
) STRICT;
CREATE INDEX ancestors_by_concept ON ancestors (concept);

-- Jobs take no part in history or undo.
CREATE TABLE jobs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  source_language TEXT NOT NULL,
  target_language TEXT NOT NULL,
  created_at TEXT NOT NULL,
  is_open INTEGER NOT NULL DEFAULT 0
) STRICT;

-- Each part has a row, so that a tick does not write the documents again.
CREATE TABLE job_parts (
  job INTEGER NOT NULL REFERENCES jobs (id) ON DELETE CASCADE,
  name TEXT NOT NULL,
  value TEXT NOT NULL, -- JSON
  UNIQUE (job, name)
) STRICT;
`;

/** What format 2 kept in a property for each file name. Null and 0 stand for no change that could be undone. */
interface Earlier {
  change: number | null;
  runs: [first: number, last: number][];
  layout?: unknown;
}

function earlierImports(db: Database): Map<string, Earlier[]> {
  const stored = db
    .prepare<[], [string, string]>(
      "SELECT substr(name, 11), value FROM properties WHERE name GLOB 'import of *'",
    )
    .raw()
    .all();
  const byName = new Map(stored.map(([name, json]) => [name, JSON.parse(json) as Earlier[]]));
  const recorded = new Set([...byName.values()].flat().map(({ change }) => change));
  // Format 1 has only the history, which knows the concepts that an import added.
  const added = db.prepare<[], [number, string, number, number]>(
    "SELECT id, substr(label, 8), first_concept, last_concept FROM changes WHERE kind = 'import' AND first_concept IS NOT NULL",
  );
  for (const [change, name, first, last] of added.raw().all())
    if (!recorded.has(change))
      byName.set(name, [{ change, runs: [[first, last]] }, ...(byName.get(name) ?? [])]);
  return byName;
}

export function importsAndJobs(db: Database): void {
  db.exec(TABLES);
  const stateOf = db.prepare<[number], number>('SELECT undone IS NULL FROM changes WHERE id = ?').pluck();
  const addRow = db.prepare('INSERT INTO import_rows (import, concept) VALUES (?, ?)');
  let id = 0;
  for (const [name, all] of earlierImports(db)) {
    const standing = all.filter(({ change }) => !change || stateOf.get(change) === 1);
    // One that is undone can still be redone.
    const records = standing.length > 0 ? standing : all.filter(({ change }) => stateOf.get(change!) === 0);
    if (records.length === 0) continue;
    const layout = records.findLast((record) => record.layout)?.layout;
    const row = {
      id: ++id,
      first_edition: id,
      names: JSON.stringify([name]),
      layout: layout ? JSON.stringify(layout) : null,
    };
    db.prepare(
      'INSERT INTO imports (id, first_edition, names, layout) VALUES (@id, @first_edition, @names, @layout)',
    ).run(row);
    const concepts = new Set<number>();
    for (const [first, last] of records.flatMap(({ runs }) => runs))
      for (let concept = first; concept <= last; concept++) concepts.add(concept);
    for (const concept of concepts) addRow.run(id, concept);
    if (standing.length === 0) db.prepare('DELETE FROM imports WHERE id = ?').run(id);
    // Undo and redo of the change that first brought the file take its record along.
    const { change } = records[0];
    if (change && (records.length === 1 || standing.length === 0))
      db.prepare("INSERT INTO images VALUES (?, 'imports', ?, ?)").run(
        change,
        id,
        standing.length > 0 ? null : JSON.stringify(row),
      );
  }
  db.exec("DELETE FROM properties WHERE name GLOB 'import of *'");
}
