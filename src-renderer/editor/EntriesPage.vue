<script setup lang="ts">
import { WrapText } from '@lucide/vue';
import { nextTick, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { EntryVersion } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { announceRemoval } from '../erasing/offer.ts';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import ListAndDetail from '../rows/ListAndDetail.vue';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { counted, quoted } from '../wording/format.ts';
import { useBrowsing } from './browsing.ts';
import ChangesDialog from './ChangesDialog.vue';
import { useEntryTable } from './entry-table.ts';
import { headword } from './entry-wording.ts';
import EntryGrid from './EntryGrid.vue';
import EntryPane from './EntryPane.vue';
import FilterBar from './FilterBar.vue';
import HistoryDialog from './HistoryDialog.vue';
import NoEntries from './NoEntries.vue';
import { useOpenEntry } from './open-entry.ts';
import TickBar from './TickBar.vue';

const emit = defineEmits<{ duplicates: [] }>();
const pair = usePair();
const termBase = useTermBase();
const table = useEntryTable();
const entry = useOpenEntry();
const { rows, ticks, chosen, searching, moveTo, ready } = useBrowsing();
const searchField = useTemplateRef('search');
const grid = useTemplateRef('grid');
const pane = useTemplateRef('pane');
const filtering = ref(table.filterCount > 0);
const changesOpen = ref(false);
const history = shallowRef<{ id: number; versions: EntryVersion[] } | null>(null);

async function focusTable(): Promise<void> {
  await nextTick();
  (grid.value ?? searchField.value)?.focus();
}

async function leaveSearch(event: KeyboardEvent): Promise<void> {
  if (event.isComposing) return;
  event.preventDefault();
  await ready();
  await focusTable();
}

function focusSearch(): void {
  searchField.value?.focus();
  searchField.value?.select();
}

async function toggleFilters(): Promise<void> {
  filtering.value = !filtering.value;
  if (filtering.value) return;
  table.clearFilters();
  await focusTable();
}

async function create(term = ''): Promise<void> {
  if (!(await entry.settle())) return;
  entry.create(term);
  await nextTick();
  await pane.value?.focus();
}

async function remove(): Promise<void> {
  if (!(await entry.settle()) || !entry.stored) return;
  const { stored } = entry;
  const { change } = await bridge.call('deleteEntries', { selection: [stored.id] });
  announceRemoval(`Deleted ${quoted(headword(stored, pair.from))}`, change);
  await focusTable();
}

async function showHistory(): Promise<void> {
  if (!(await entry.settle()) || !entry.stored) return;
  const { id } = entry.stored;
  history.value = { id, versions: await bridge.call('entryHistory', { id }) };
}

function tickCursor(): Promise<void> | undefined {
  const row = rows.at(table.cursor);
  return row && ticks.toggle(row.id);
}

/** Not during a search: the count on screen would be that of other entries. */
function tickAll(): void {
  if (ticks.all) ticks.clear();
  else ticks.all = !searching.value;
}

function untick(): Promise<void> {
  ticks.clear();
  return focusTable();
}

onMounted(focusSearch);
watch(
  () => table.query,
  () => ready().then(() => grid.value?.showCursor()),
  { flush: 'post' },
);

useShortcuts('Term base', [
  { keys: ['Mod+F', '/'], label: 'Search', run: focusSearch },
  {
    keys: ['ArrowDown', 'ArrowUp'],
    label: 'Go from the search to the table, and through it',
    run: focusTable,
  },
  { keys: ['Enter', 'E'], label: 'Edit the entry', run: () => pane.value?.focus() },
  { keys: 'N', label: 'New entry', run: () => create() },
  {
    keys: ['Delete', 'Mod+Backspace'],
    label: 'Delete the entry',
    when: () => ticks.count === 0,
    run: remove,
  },
  { keys: 'H', label: 'History of the entry', run: showHistory },
  { keys: 'Space', label: 'Tick the entry (Shift and the arrows tick several)', run: tickCursor },
  { keys: 'Mod+A', label: 'Tick all that the search and filters show', run: tickAll },
  { keys: 'F', label: 'Filters', run: toggleFilters },
  { keys: 'W', label: 'Wrap long terms', run: () => (table.wrapped = !table.wrapped) },
  { keys: 'D', label: 'Find duplicates', run: () => emit('duplicates') },
  { keys: 'U', label: 'Recent changes, to undo one', run: () => (changesOpen.value = true) },
]);
</script>

<template>
  <div class="toolbar">
    <input
      ref="search"
      v-model="table.search"
      class="search"
      type="search"
      dir="auto"
      spellcheck="false"
      aria-label="Search the term base"
      placeholder="Search both languages, or an ID"
      @keydown.down="leaveSearch"
      @keydown.enter="leaveSearch"
    />
    <span class="count muted small number" role="status">{{
      rows.total === null ? '' : counted(rows.total, 'entry', 'entries')
    }}</span>
    <AppButton
      class="push wrap"
      variant="quiet"
      keys="W"
      aria-label="Wrap long terms"
      title="Wrap long terms"
      :aria-pressed="table.wrapped"
      @click="table.wrapped = !table.wrapped"
      ><WrapText
    /></AppButton>
    <AppButton variant="quiet" keys="F" :aria-expanded="filtering" @click="toggleFilters">Filters</AppButton>
    <AppButton variant="quiet" keys="D" @click="emit('duplicates')">Duplicates</AppButton>
    <AppButton variant="quiet" keys="U" @click="changesOpen = true">Recent changes</AppButton>
    <AppButton keys="N" :disabled="termBase.info.readOnly" @click="create()">New entry</AppButton>
  </div>
  <FilterBar v-if="filtering" />
  <ListAndDetail :list-width="entry.draft ? 'calc(100% - clamp(24rem, 34%, 34rem))' : '100%'">
    <template #list>
      <NoEntries v-if="rows.total === 0" @create="create" />
      <EntryGrid
        v-else-if="rows.total"
        ref="grid"
        :aria-busy="searching"
        :rows="rows"
        :ticks="ticks"
        :chosen="chosen"
        @move="(index, event) => moveTo(index, event.shiftKey)"
        @tick-all="tickAll"
      />
      <ProgressBar
        v-else
        class="padded delayed"
        :progress="{ stage: 'Reading the entries', fraction: null }"
      />
      <ProgressBar
        v-if="searching"
        class="slow delayed small"
        :progress="{ stage: 'Searching', fraction: null }"
      />
    </template>
    <EntryPane ref="pane" @leave="focusTable" @history="showHistory" @delete="remove" />
  </ListAndDetail>
  <TickBar v-if="ticks.count > 0" :ticks="ticks" @done="untick" />
  <HistoryDialog v-if="history" v-bind="history" @close="history = null" />
  <ChangesDialog v-if="changesOpen" @close="changesOpen = false" />
</template>

<style scoped>
.search {
  flex: 1 1 9rem;
  max-width: 28rem;
}

.wrap[aria-pressed='true'] {
  background: var(--accent-tint);
}

.slow {
  position: absolute;
  inset: auto 0 0;
  padding: var(--space-1) var(--space-4);
  border-top: 1px solid var(--line);
  background: var(--surface-sunken);
}

.count {
  min-width: 6rem;
}
</style>
