/** Trained models are a cache: one that is missing or fails its checksum is simply trained again. */
import { createHash } from 'node:crypto';
import { prepared, type ReadHandle, type WriteHandle } from './handle.ts';
import { canonicalTag } from './languages.ts';

export interface StoredModel {
  /** Says what the model was trained on, in its trainer's own terms. */
  stamp: string;
  bytes: Uint8Array;
}

const OF_DIRECTION = 'FROM models WHERE source_language = ? AND target_language = ?';

function checksumOf({ stamp, bytes }: StoredModel): string {
  return createHash('sha256').update(stamp).update(bytes).digest('hex');
}

export function readModel(db: ReadHandle, from: string, to: string): StoredModel | undefined {
  const row = prepared<StoredModel & { checksum: string }>(
    db,
    `SELECT stamp, checksum, bytes ${OF_DIRECTION}`,
  ).get(canonicalTag(from), canonicalTag(to));
  return row && row.checksum === checksumOf(row) ? { stamp: row.stamp, bytes: row.bytes } : undefined;
}

export function readModelStamp(db: ReadHandle, from: string, to: string): string | undefined {
  return prepared<string>(db, `SELECT stamp ${OF_DIRECTION}`)
    .pluck()
    .get(canonicalTag(from), canonicalTag(to));
}

export function storeModel(db: WriteHandle, from: string, to: string, model: StoredModel): void {
  prepared(db, 'INSERT OR REPLACE INTO models VALUES (?, ?, ?, ?, ?)').run(
    canonicalTag(from),
    canonicalTag(to),
    model.stamp,
    checksumOf(model),
    model.bytes,
  );
}
