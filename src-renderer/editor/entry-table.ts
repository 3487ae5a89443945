import { defineStore } from 'pinia';
import { computed, reactive, ref, watch } from 'vue';
import type { TermOrigin, TermStatus } from '../../src-main/core/entry.ts';
import type { EntryQuery } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';

interface Filters {
  subject: string;
  status: TermStatus | '';
  origin: TermOrigin | '';
  lacking: 'from' | 'to' | '';
}

const NO_FILTERS: Filters = { subject: '', status: '', origin: '', lacking: '' };

/** What the table of entries is asked to show. It outlasts a visit to another view. */
export const useEntryTable = defineStore('entry-table', () => {
  const pair = usePair();
  const termBase = useTermBase();
  const search = ref('');
  const filters = reactive({ ...NO_FILTERS });
  const order = ref<Pick<EntryQuery, 'sort' | 'descending'>>({});
  const cursor = ref(0);
  /** Taller rows, for terms that differ only near their ends. */
  const wrapped = ref(false);
  const subjects = ref<{ subject: string; concepts: number }[]>([]);

  const filterCount = computed(() => Object.values(filters).filter(Boolean).length);
  const query = computed<EntryQuery>(() => ({
    ...pair.direction,
    ...order.value,
    query: search.value.trim() || undefined,
    subject: filters.subject || undefined,
    status: filters.status || undefined,
    origin: filters.origin || undefined,
    lacking: filters.lacking ? pair[filters.lacking] : undefined,
  }));

  /** Ascending (for dates, newest first), then the other way, then back to best match. */
  function sortBy(sort: NonNullable<EntryQuery['sort']>): void {
    const first = sort === 'changed';
    const { sort: current = search.value.trim() ? undefined : 'source', descending = false } = order.value;
    if (current !== sort) order.value = { sort, descending: first };
    else order.value = descending === first ? { sort, descending: !first } : {};
  }

  function clearFilters(): void {
    Object.assign(filters, NO_FILTERS);
  }

  function showAll(): void {
    search.value = '';
    clearFilters();
  }

  async function loadSubjects(): Promise<void> {
    subjects.value = await bridge.call('listSubjects', {});
  }

  watch(
    () => termBase.id,
    () => {
      showAll();
      cursor.value = 0;
    },
  );

  return {
    search,
    filters,
    filterCount,
    order,
    query,
    cursor,
    wrapped,
    subjects,
    sortBy,
    clearFilters,
    showAll,
    loadSubjects,
  };
});
