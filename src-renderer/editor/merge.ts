import type { StoredEntry } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { quoted } from '../wording/format.ts';
import { headword } from './entry-wording.ts';

/** Into the first of `ids`. */
export async function mergeEntries(ids: number[]): Promise<StoredEntry> {
  const { entry, change } = await bridge.call('mergeEntries', { ids });
  useTermBase().announce(
    `Merged ${ids.length} entries into ${quoted(headword(entry, usePair().from))}`,
    change,
  );
  return entry;
}
