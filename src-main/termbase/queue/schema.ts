/** The review queue as format version 1 has it. Later changes belong in migrations of their own. */
export const QUEUE_SCHEMA = `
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
`;
