/** Times are ISO 8601 in UTC. Ids that history refers to are AUTOINCREMENT, so that they are never reused. */
export const FIRST_FORMAT = `
CREATE TABLE properties (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;

CREATE TABLE concepts (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  external_id TEXT,
  subject TEXT,
  definition TEXT,
  note TEXT,
  definitions TEXT, -- JSON: by language tag
  fields TEXT, -- JSON: names and values
  created_at TEXT NOT NULL,
  changed_at TEXT NOT NULL
) STRICT;
CREATE INDEX concepts_by_external_id ON concepts (external_id) WHERE external_id IS NOT NULL;
CREATE INDEX concepts_by_subject ON concepts (subject) WHERE subject IS NOT NULL;

CREATE TABLE terms (
  id INTEGER PRIMARY KEY,
  concept INTEGER NOT NULL REFERENCES concepts (id),
  language TEXT NOT NULL,
  text TEXT NOT NULL,
  key TEXT NOT NULL, -- the folded text
  status TEXT,
  origin TEXT NOT NULL,
  part_of_speech TEXT,
  gender TEXT,
  context TEXT,
  source TEXT,
  note TEXT,
  fields TEXT, -- JSON: names and values
  accepted_by TEXT,
  accepted_at TEXT,
  accepted_evidence TEXT,
  added_at TEXT NOT NULL
) STRICT;
CREATE INDEX terms_by_concept ON terms (concept);
CREATE INDEX terms_by_key ON terms (language, key, concept);

CREATE TABLE decisions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  decision TEXT NOT NULL, -- accepted or rejected
  source_language TEXT NOT NULL,
  target_language TEXT NOT NULL,
  source TEXT NOT NULL,
  source_key TEXT NOT NULL,
  target TEXT NOT NULL,
  target_key TEXT NOT NULL,
  concept INTEGER, -- no foreign key: a decision outlives its concept
  proposal TEXT, -- JSON, with its evidence
  edited INTEGER NOT NULL DEFAULT 0,
  who TEXT NOT NULL,
  at TEXT NOT NULL
) STRICT;
CREATE INDEX decisions_by_source ON decisions (source_key);

CREATE TABLE inflections (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  language TEXT NOT NULL,
  lemma TEXT NOT NULL,
  form TEXT NOT NULL,
  features TEXT NOT NULL,
  UNIQUE (language, lemma, form, features)
) STRICT;

CREATE TABLE changes (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  kind TEXT NOT NULL,
  label TEXT NOT NULL,
  who TEXT NOT NULL,
  at TEXT NOT NULL,
  -- The concepts that it added, which need no rows in images: that keeps an import cheap.
  first_concept INTEGER,
  last_concept INTEGER,
  undone INTEGER -- the revision that undid it
) STRICT;
CREATE INDEX changes_by_first_concept ON changes (first_concept) WHERE first_concept IS NOT NULL;
CREATE INDEX changes_undone ON changes (undone) WHERE undone IS NOT NULL;

-- The other state of each row that a change touched: from before it, or from after it once it is undone.
CREATE TABLE images (
  change INTEGER NOT NULL REFERENCES changes (id) ON DELETE CASCADE,
  table_name TEXT NOT NULL,
  row INTEGER NOT NULL,
  image TEXT, -- JSON; null where the row did not exist. A concept's image holds its terms.
  UNIQUE (change, table_name, row)
) STRICT;
CREATE INDEX images_by_row ON images (table_name, row, change);

CREATE TABLE revisions (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  concepts TEXT, -- JSON; null for too many to list
  tables TEXT NOT NULL -- JSON
) STRICT;

CREATE TABLE models (
  id INTEGER PRIMARY KEY,
  source_language TEXT NOT NULL,
  target_language TEXT NOT NULL,
  stamp TEXT NOT NULL,
  checksum TEXT NOT NULL,
  UNIQUE (source_language, target_language)
) STRICT;

CREATE TABLE model_parts (
  id INTEGER PRIMARY KEY, -- gives their order
  model INTEGER NOT NULL REFERENCES models (id) ON DELETE CASCADE,
  bytes BLOB NOT NULL
) STRICT;
CREATE INDEX model_parts_by_model ON model_parts (model);

CREATE TABLE queue (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  source_language TEXT NOT NULL,
  target_language TEXT NOT NULL,
  term TEXT NOT NULL,
  key TEXT NOT NULL,
  origin TEXT NOT NULL,
  context TEXT,
  -- The concept whose gap the term fills, or 0. No foreign key: undo may bring a deleted concept back.
  concept INTEGER NOT NULL DEFAULT 0,
  -- A translation mined from the memory.
  mined TEXT,
  UNIQUE (source_language, target_language, key, concept)
) STRICT;

-- The two tables below are a cache, so they take no part in history or undo.

-- What was last worked out for a queued term. A term without a row is pending.
CREATE TABLE queue_state (
  item INTEGER PRIMARY KEY,
  skipped INTEGER NOT NULL DEFAULT 0,
  pending INTEGER NOT NULL DEFAULT 1,
  -- How many translations had been rejected for the term, and the concepts that its evidence cites.
  rejections INTEGER NOT NULL DEFAULT 0,
  cited TEXT NOT NULL DEFAULT '[]',
  confidence REAL,
  best TEXT,
  proposals TEXT NOT NULL DEFAULT '[]'
) STRICT;

-- The revision and the model that the proposals of a direction have been checked against.
CREATE TABLE queue_checks (
  source_language TEXT NOT NULL,
  target_language TEXT NOT NULL,
  revision INTEGER NOT NULL,
  model TEXT NOT NULL,
  PRIMARY KEY (source_language, target_language)
) STRICT;

-- Side a is the language whose tag sorts first, so a memory has no direction. A segment that two memories share is
-- stored in both, so that removing one leaves the other whole.
CREATE TABLE memory (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  language_a TEXT NOT NULL,
  language_b TEXT NOT NULL,
  segments INTEGER NOT NULL DEFAULT 0,
  imported_at TEXT NOT NULL
) STRICT;

CREATE TABLE segment (
  id INTEGER PRIMARY KEY,
  memory_id INTEGER NOT NULL REFERENCES memory (id) ON DELETE CASCADE,
  text_a TEXT NOT NULL,
  text_b TEXT NOT NULL,
  digest BLOB NOT NULL
) STRICT;
CREATE INDEX segment_by_memory ON segment (memory_id);
CREATE UNIQUE INDEX segment_by_digest ON segment (digest, memory_id);

CREATE VIRTUAL TABLE segment_words USING fts5 (a, b, content = '', contentless_delete = 1, tokenize = 'ascii');
`;
