import { fileNumberOf } from '../../formats/disk.ts';
import { FILE_PARTS } from '../../termbase/log.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';

/** Whether a path is, by any name or link, the open term base or its log. Even reading those would drop SQLite's locks. */
export function isOpenTermBase(ctx: StorageContext, path: string): boolean {
  const [number, open] = [fileNumberOf(path), ctx.store.path];
  if (!number || !open) return false;
  return FILE_PARTS.some((part) => fileNumberOf(open + part) === number);
}
