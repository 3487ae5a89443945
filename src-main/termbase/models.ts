/** Trained models are a cache: one that is missing or fails its checksum is simply trained again. */
import { crc32 } from 'node:zlib';
import { prepared, type ReadHandle, type WriteHandle } from './handle.ts';
import { canonicalTag } from './languages.ts';

export interface StoredModel {
  /** Says what the model was trained on, in its trainer's own terms. */
  stamp: string;
  bytes: Uint8Array;
}

const OF_DIRECTION = 'FROM models WHERE source_language = ? AND target_language = ?';
/** SQLite and its driver each copy a value whole, and a large model would also pass their limit on its size. */
const PART_SIZE = 2 ** 20;

function checksumOf({ stamp, bytes }: StoredModel): string {
  return crc32(bytes, crc32(stamp)).toString(16);
}

function readParts(db: ReadHandle, model: number): Uint8Array {
  const size = prepared<number>(db, 'SELECT total(length(bytes)) FROM model_parts WHERE model = ?')
    .pluck()
    .get(model);
  const parts = prepared<Uint8Array>(db, 'SELECT bytes FROM model_parts WHERE model = ? ORDER BY id').pluck();
  const bytes = new Uint8Array(size ?? 0);
  let filled = 0;
  for (const part of parts.iterate(model)) {
    bytes.set(part, filled);
    filled += part.length;
  }
  return bytes;
}

export function readModel(db: ReadHandle, from: string, to: string): StoredModel | undefined {
  return db.transaction(() => {
    const row = prepared<{ id: number; stamp: string; checksum: string }>(
      db,
      `SELECT id, stamp, checksum ${OF_DIRECTION}`,
    ).get(canonicalTag(from), canonicalTag(to));
    if (!row) return undefined;
    const model = { stamp: row.stamp, bytes: readParts(db, row.id) };
    return checksumOf(model) === row.checksum ? model : undefined;
  })();
}

export function readModelStamp(db: ReadHandle, from: string, to: string): string | undefined {
  return prepared<string>(db, `SELECT stamp ${OF_DIRECTION}`)
    .pluck()
    .get(canonicalTag(from), canonicalTag(to));
}

export function storeModel(db: WriteHandle, from: string, to: string, model: StoredModel): void {
  const direction = [canonicalTag(from), canonicalTag(to)];
  const checksum = checksumOf(model);
  db.transaction(() => {
    prepared(db, `DELETE ${OF_DIRECTION}`).run(direction);
    const insert = prepared(db, 'INSERT INTO models VALUES (NULL, ?, ?, ?, ?)');
    const id = insert.run(direction, model.stamp, checksum).lastInsertRowid;
    for (let at = 0; at < model.bytes.length; at += PART_SIZE) {
      prepared(db, 'INSERT INTO model_parts VALUES (NULL, ?, ?)').run(
        id,
        model.bytes.subarray(at, at + PART_SIZE),
      );
    }
  }).immediate();
}
