/**
 * Part of format version 1. Side `a` is the language whose tag sorts first, so a memory has no direction. Memory
 * ids are never reused, so a list of them tells whether a trained model is stale. A segment that two memories
 * share is stored in both, so that removing one leaves the other whole.
 */
export const MEMORY_TABLES = `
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
