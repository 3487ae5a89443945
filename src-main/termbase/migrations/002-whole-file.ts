/** Models leave for the profile. The file gains an identity, a seal, references and ignored phrases, and undo learns of memories and reliance. */
export const WHOLE_FILE = `
DROP TABLE model_parts;
DROP TABLE models;

-- Stays the same when the file is moved or renamed, so that its backups can follow it.
INSERT INTO properties VALUES ('identity', lower(hex(randomblob(16))));

-- One row, which tells whether a log belongs to this file: a mark, a random token, and the token before it.
CREATE TABLE seal (value TEXT NOT NULL) STRICT;
INSERT INTO seal VALUES ('termwright-seal:' || lower(hex(randomblob(16))) || hex(zeroblob(16)));

-- A change found that an earlier one had already stored some of what it brought, so that one must outlast it.
CREATE TABLE reliances (
  earlier INTEGER NOT NULL REFERENCES changes (id) ON DELETE CASCADE,
  change INTEGER NOT NULL REFERENCES changes (id) ON DELETE CASCADE,
  PRIMARY KEY (earlier, change)
) STRICT, WITHOUT ROWID;
CREATE INDEX reliances_by_change ON reliances (change);

-- As before, but without a foreign key: segments stay for as long as undo or redo can bring their memory back.
CREATE TABLE kept_segment (
  id INTEGER PRIMARY KEY,
  memory_id INTEGER NOT NULL,
  text_a TEXT NOT NULL,
  text_b TEXT NOT NULL,
  digest BLOB NOT NULL
) STRICT;
INSERT INTO kept_segment SELECT * FROM segment;
DROP TABLE segment;
ALTER TABLE kept_segment RENAME TO segment;
CREATE INDEX segment_by_memory ON segment (memory_id);
CREATE UNIQUE INDEX segment_by_digest ON segment (digest, memory_id);

-- The references that the term base consults. Their entries are in the profile's library.
CREATE TABLE reference (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  handle TEXT NOT NULL UNIQUE, -- the id that users and calls name it by
  position INTEGER NOT NULL,
  enabled INTEGER NOT NULL,
  name TEXT NOT NULL,
  kind TEXT NOT NULL,
  origin TEXT NOT NULL,
  credit TEXT NOT NULL,
  licence TEXT NOT NULL,
  volumes TEXT NOT NULL, -- JSON: the name, languages and size of each of its files
  link TEXT -- for another term base: the name under which the profile knows where it is
) STRICT;

-- Phrases that the user has said are no terms.
CREATE TABLE ignored (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  language TEXT NOT NULL, -- without a region
  phrase TEXT NOT NULL,
  key TEXT NOT NULL,
  UNIQUE (language, key)
) STRICT;

-- The file is shrunk after this transaction, or at the next opening where a kill comes between.
INSERT INTO properties VALUES ('shrink', 'due');
`;
