import { reactive } from 'vue';
import { checkBatchSize } from '../../src-main/core/limits.ts';
import type { EntryQuery } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';

/** The entries that a bulk change is for. */
export interface Ticks {
  /** Everything that the query matches, however much that is. */
  all: boolean;
  readonly count: number;
  readonly selection: number[] | EntryQuery;
  has: (id: number) => boolean;
  toggle: (id: number) => Promise<void>;
  /** Both rows included, in either order. */
  addRows: (one: number, other: number) => Promise<void>;
  clear: () => void;
}

/** The most rows that `listEntries` gives at once. */
const ROWS_PER_CALL = 1000;

export function useTicks(query: () => EntryQuery, total: () => number): Ticks {
  const ids = reactive(new Set<number>());

  async function addRows(one: number, other: number): Promise<void> {
    const [start, end] = [Math.min(one, other), Math.max(one, other) + 1];
    checkBatchSize(end - start);
    const asked = query();
    for (let offset = start; offset < end; offset += ROWS_PER_CALL) {
      const limit = Math.min(ROWS_PER_CALL, end - offset);
      const { rows } = await bridge.call('listEntries', { ...asked, offset, limit });
      if (query() !== asked) return;
      for (const row of rows) ids.add(row.id);
    }
  }

  const ticks: Ticks = reactive({
    all: false,
    get count() {
      return ticks.all ? total() : ids.size;
    },
    get selection() {
      return ticks.all ? query() : [...ids];
    },
    has: (id: number) => ticks.all || ids.has(id),
    async toggle(id: number) {
      if (ticks.all) await addRows(0, total() - 1);
      ticks.all = false;
      if (!ids.delete(id)) ids.add(id);
    },
    addRows,
    clear() {
      ticks.all = false;
      ids.clear();
    },
  });
  return ticks;
}
