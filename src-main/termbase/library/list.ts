/** The list of references in a term base. It names volumes of the library, and no path of any computer. */
import type { ReferenceKind, ReferenceOrigin } from '../../core/library.ts';
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';
import type { Volume } from './volumes.ts';

export interface Listed {
  id: string;
  name: string;
  kind: ReferenceKind;
  origin: ReferenceOrigin;
  credit: string;
  licence: string;
  enabled: boolean;
  /** A published reference has one for each language pair that was asked for, the latest first. */
  volumes: Volume[];
  /** For another term base: the name under which the profile knows where it is. */
  link: string | null;
}

type Row = Omit<Listed, 'enabled' | 'volumes'> & { enabled: number; volumes: string };

function listedOf(row: Row): Listed {
  return { ...row, enabled: row.enabled === 1, volumes: JSON.parse(row.volumes) as Volume[] };
}

export function readListed(db: ReadHandle): Listed[] {
  return prepared<Row>(
    db,
    `SELECT handle AS id, name, kind, origin, credit, licence, enabled, volumes, link
     FROM reference ORDER BY position, reference.id`,
  )
    .all()
    .map(listedOf);
}

/** The same, followed by every state of a reference that undo or redo could bring back. */
export function everListed(db: ReadHandle): Listed[] {
  const sql = `SELECT json_set(image, '$.id', image ->> 'handle') FROM images
    WHERE table_name = 'reference' AND image IS NOT NULL`;
  const earlier = prepared<string>(db, sql).pluck().all();
  return [...readListed(db), ...earlier.map((image) => listedOf(JSON.parse(image) as Row))];
}

/** Makes the list this one. Rows that stay as they are, are not written. */
export function writeListed(db: WriteHandle, list: readonly Listed[]): void {
  prepared(db, 'DELETE FROM reference WHERE handle NOT IN (SELECT value FROM json_each(?))').run(
    JSON.stringify(list.map(({ id }) => id)),
  );
  const columns = 'position, name, kind, origin, credit, licence, enabled, volumes, link';
  const values = columns.replace(/\w+/g, '@$&');
  const put = prepared(
    db,
    `INSERT INTO reference (handle, ${columns}) VALUES (@id, ${values})
     ON CONFLICT (handle) DO UPDATE SET (${columns}) = (${values}) WHERE (${columns}) IS NOT (${values})`,
  );
  list.forEach((listed, position) =>
    put.run({
      ...listed,
      position,
      enabled: Number(listed.enabled),
      volumes: JSON.stringify(listed.volumes),
    }),
  );
}
