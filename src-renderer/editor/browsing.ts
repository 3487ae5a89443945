import { computed, type ComputedRef, shallowRef, watch } from 'vue';
import { Problem } from '../../src-main/core/problem.ts';
import type { EntryRow } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';
import { pagedRows, type PagedRows } from '../rows/paged-rows.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useEntryTable } from './entry-table.ts';
import { headword } from './entry-wording.ts';
import { useOpenEntry } from './open-entry.ts';
import { type Ticks, useTicks } from './ticks.ts';

interface Browsing {
  rows: PagedRows<EntryRow>;
  ticks: Ticks;
  /** The row of the open entry; -1 where it is not near the rows in sight. */
  chosen: ComputedRef<number>;
  /** Whether the rows on screen still answer an earlier query. */
  searching: ComputedRef<boolean>;
  /** With `extend`, ticks the rows on the way. */
  moveTo: (index: number, extend?: boolean) => Promise<void>;
  /** Settles once the table answers the query as it is now. */
  ready: () => Promise<void>;
}

/** Keeps the table, its cursor and the open entry in step, as the query and the term base change. */
export function useBrowsing(): Browsing {
  const table = useEntryTable();
  const entry = useOpenEntry();
  const termBase = useTermBase();
  const navigation = useNavigation();
  const rows = pagedRows((page) => bridge.call('listEntries', { ...table.query, ...page }));
  const ticks = useTicks(
    () => table.query,
    () => rows.total ?? 0,
  );
  const chosen = computed(() => rows.findIndex((row) => row.id === entry.stored?.id));
  /** An entry that a link asked for stays open even if its row is not among the first. */
  let linked: number | null = null;
  let loading = Promise.resolve();
  const answered = shallowRef(table.query);
  const searching = computed(() => answered.value !== table.query);

  /** Leaves unsaved edits alone. */
  async function openCursor(): Promise<void> {
    const index = (table.cursor = Math.max(0, Math.min(table.cursor, (rows.total ?? 0) - 1)));
    if (!rows.at(index)) await rows.reach(index, index + 1);
    const row = rows.at(index) ?? null;
    if (index === table.cursor && !entry.dirty && (!row || row.id !== entry.stored?.id)) entry.show(row);
  }

  async function moveTo(index: number, extend = false): Promise<void> {
    if (index !== chosen.value && entry.dirty && !(await entry.settle())) return;
    const start = table.cursor;
    table.cursor = index;
    await Promise.all([openCursor(), extend && !searching.value && ticks.addRows(start, index)]);
  }

  async function answerQuery(): Promise<void> {
    const asked = table.query;
    const before = entry.draft;
    ticks.clear();
    await rows.reload({ fromTop: true });
    if (asked !== table.query) return;
    answered.value = asked;
    const stays = linked !== null && linked === entry.stored?.id;
    linked = null;
    table.cursor = stays ? Math.max(0, chosen.value) : 0;
    const begunMeanwhile = entry.draft !== before && !entry.stored;
    if (!stays && !begunMeanwhile) await openCursor();
  }

  async function openLinked(id: number): Promise<void> {
    navigation.requestedConcept = null;
    if (!(await entry.settle())) return;
    const found = await bridge.call('getEntry', { id });
    if (!found)
      throw new Problem(
        'bad-input',
        'That entry has been deleted or merged into another. Search for its term.',
      );
    entry.show(found);
    if (chosen.value >= 0 && !searching.value) return;
    linked = id;
    table.showAll();
    table.order = {};
    table.search = headword(found, table.query.from);
  }

  watch(
    () => table.query,
    () => (loading = answerQuery()),
  );
  watch(
    () => navigation.requestedConcept,
    (id) => id === null || openLinked(id),
    { immediate: true },
  );
  watch(
    () => termBase.revision,
    async () => {
      const { cursor } = table;
      await (loading = rows.total === null ? rows.reach(cursor, cursor + 1) : rows.reload());
      if (!entry.draft) await openCursor();
      else
        table.cursor =
          chosen.value >= 0 ? chosen.value : Math.max(0, Math.min(table.cursor, (rows.total ?? 0) - 1));
      // The open entry may have come from a row that was already out of date.
      await Promise.all([entry.refresh(), table.loadSubjects()]);
    },
    { immediate: true },
  );
  // When the open entry is deleted or a new one is given up, the row at the cursor takes its place.
  watch(
    () => entry.draft,
    async (draft) => {
      if (draft) return;
      await rows.reload();
      if (!entry.draft) await openCursor();
    },
  );
  watch(
    () => entry.stored,
    () => {
      if (chosen.value >= 0) table.cursor = chosen.value;
    },
  );

  return { rows, ticks, chosen, searching, moveTo, ready: () => loading };
}
