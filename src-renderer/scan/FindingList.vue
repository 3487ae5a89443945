<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import AppButton from '../components/AppButton.vue';
import { outsidePane, useShortcuts } from '../keyboard/shortcuts.ts';
import VirtualRows from '../rows/VirtualRows.vue';
import { counted, formatNumber } from '../wording/format.ts';
import FindingRow from './FindingRow.vue';
import IgnoredDialog from './IgnoredDialog.vue';
import { isKnown } from './marks.ts';
import { type ListName, LISTS, useScan } from './store.ts';

const scan = useScan();
const ignored = ref(false);
const rows = useTemplateRef('rows');

const offered = computed(() =>
  (Object.keys(LISTS) as ListName[]).filter((name) => name === scan.listName || scan.lists[name].length > 0),
);
const queueable = (): boolean => scan.canQueue && scan.current !== undefined;
const ignorable = (): boolean => scan.current !== undefined && !isKnown(scan.current) && !scan.selection;

async function ignoreCurrent(): Promise<void> {
  if (scan.current) await scan.ignore([scan.current]);
}

function nextList(): void {
  scan.show(offered.value[(offered.value.indexOf(scan.listName) + 1) % offered.value.length]);
}

function tickAndMove(): void {
  if (scan.current) scan.toggle(scan.current);
  scan.moveTo(scan.cursor + 1);
}

watch(rows, () => rows.value?.focus());
useShortcuts('Scan results', [
  { keys: 'ArrowDown', label: 'Next term', run: () => scan.moveTo(scan.cursor + 1), when: outsidePane },
  { keys: 'ArrowUp', label: 'Term before', run: () => scan.moveTo(scan.cursor - 1), when: outsidePane },
  { keys: 'Space', label: 'Tick the term', when: () => queueable() && outsidePane(), run: tickAndMove },
  { keys: 'Mod+A', label: 'Tick all or none', when: queueable, run: scan.toggleAll },
  {
    keys: 'Q',
    label: 'Queue the ticked terms, or this one',
    when: () => queueable() && !scan.selection,
    run: scan.sendToQueue,
  },
  {
    keys: 'X',
    label: 'Ignore this phrase for good',
    when: ignorable,
    run: ignoreCurrent,
  },
  {
    keys: 'Shift+X',
    label: 'Ignore the ticked phrases for good',
    when: () => scan.canQueue && !scan.selection,
    run: () => scan.ignore(scan.tickedFindings),
  },
  { keys: 'K', label: 'Switch to the next list', run: nextList },
]);
</script>

<template>
  <div class="toolbar">
    <select
      :value="scan.listName"
      aria-label="List"
      aria-keyshortcuts="K"
      title="Switch with K"
      @change="scan.show(($event.target as HTMLSelectElement).value as ListName)"
    >
      <option v-for="name in offered" :key="name" :value="name">
        {{ LISTS[name] }} ({{ formatNumber(scan.lists[name].length) }})
      </option>
    </select>
    <AppButton variant="quiet" @click="ignored = true">Ignored…</AppButton>
    <IgnoredDialog v-if="ignored" @close="ignored = false" />
  </div>
  <VirtualRows
    v-if="scan.list.length > 0"
    ref="rows"
    v-slot="{ index }"
    :label="LISTS[scan.listName]"
    :count="scan.list.length"
    :cursor="scan.cursor"
    :row-rem="3.2"
    @move="scan.moveTo"
  >
    <FindingRow :finding="scan.list[index]" />
  </VirtualRows>
  <p v-else class="padded muted">
    None in this text. Check that the source language is the language of the text.
  </p>
  <div v-if="queueable() && !scan.selection" class="toolbar actions">
    <AppButton variant="quiet" @click="scan.toggleAll">{{
      scan.list.every(({ term }) => scan.ticked.has(term)) ? 'Untick all' : 'Tick all'
    }}</AppButton>
    <AppButton
      v-if="ignorable()"
      variant="quiet"
      keys="X"
      title="No scan will list it again"
      @click="ignoreCurrent"
      >Ignore this</AppButton
    >
    <AppButton class="push" variant="primary" keys="Q" @click="scan.sendToQueue">
      Queue {{ scan.tickedFindings.length > 0 ? counted(scan.tickedFindings.length, 'term') : 'this' }}
    </AppButton>
  </div>
</template>

<style scoped>
select {
  flex: 1;
}

.actions {
  border-top: 1px solid var(--line);
  border-bottom: 0;
}
</style>
