<script setup lang="ts">
import { computed, ref } from 'vue';
import AppButton from '../components/AppButton.vue';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { formatNumber } from '../wording/format.ts';
import BulkDialog, { type BulkAction } from './BulkDialog.vue';
import { mergeEntries } from './merge.ts';
import { useOpenEntry } from './open-entry.ts';
import type { Ticks } from './ticks.ts';

/** More than this is a slip of the hand, not a set of duplicates. */
const MOST_MERGED = 20;

const { ticks } = defineProps<{ ticks: Ticks }>();
const emit = defineEmits<{ done: [] }>();
const entry = useOpenEntry();
const action = ref<BulkAction | null>(null);
const mergeable = computed(() => !ticks.all && ticks.count >= 2 && ticks.count <= MOST_MERGED);

async function ask(next: BulkAction): Promise<void> {
  if (await entry.settle()) action.value = next;
}

async function merge(): Promise<void> {
  const { selection } = ticks;
  if (!mergeable.value || !Array.isArray(selection) || !(await entry.settle())) return;
  entry.show(await mergeEntries(selection));
  emit('done');
}

useShortcuts('Ticked entries', [
  { keys: 'S', label: 'Set their subject', run: () => ask('subject') },
  { keys: 'T', label: 'Set the status of their terms', run: () => ask('status') },
  { keys: 'M', label: 'Merge them into the one ticked first', run: merge },
  { keys: ['Delete', 'Mod+Backspace'], label: 'Delete them', run: () => ask('delete') },
  { keys: 'Escape', label: 'Untick all', run: () => emit('done') },
]);
</script>

<template>
  <div class="toolbar ticked" role="group" aria-label="Ticked entries">
    <strong class="number" role="status">{{ formatNumber(ticks.count) }} ticked</strong>
    <AppButton small keys="S" @click="ask('subject')">Set subject…</AppButton>
    <AppButton small keys="T" @click="ask('status')">Set status…</AppButton>
    <AppButton
      small
      keys="M"
      :disabled="!mergeable"
      :title="`Merges 2 to ${MOST_MERGED} entries into the one ticked first`"
      @click="merge"
      >Merge</AppButton
    >
    <AppButton small variant="danger" keys="Delete" @click="ask('delete')">Delete…</AppButton>
    <AppButton small variant="quiet" keys="Escape" @click="emit('done')">Untick</AppButton>
  </div>
  <BulkDialog
    v-if="action"
    :action="action"
    :selection="ticks.selection"
    :count="ticks.count"
    @close="action = null"
    @done="emit('done')"
  />
</template>

<style scoped>
.ticked {
  border-top: 1px solid var(--line);
  border-bottom: 0;
  background: var(--accent-tint);
}
</style>
