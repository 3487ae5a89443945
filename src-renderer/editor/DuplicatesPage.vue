<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import type { DuplicateGroup as Group } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import EmptyState from '../components/EmptyState.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useTask } from '../components/use-task.ts';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import ListAndDetail from '../rows/ListAndDetail.vue';
import TwoLineRow from '../rows/TwoLineRow.vue';
import VirtualRows from '../rows/VirtualRows.vue';
import { pagedRows } from '../rows/paged-rows.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { counted, languageName } from '../wording/format.ts';
import DuplicateGroup from './DuplicateGroup.vue';
import { headword } from './entry-wording.ts';

const emit = defineEmits<{ close: [] }>();
const pair = usePair();
const termBase = useTermBase();
const task = useTask();
const list = useTemplateRef('list');
const place = ref(0);

const groups = pagedRows<Group>(async (page) => {
  const { total, groups: rows } = await bridge.call('findDuplicates', { ...pair.direction, ...page });
  return { total, rows };
});
const cursor = computed(() => Math.min(place.value, (groups.total ?? 0) - 1));
const group = computed(() => groups.at(cursor.value));

function areAlike(index: number): boolean {
  return groups.at(index)?.shares === 'pair' && !groups.at(index)?.respelled;
}

function headwords(index: number, language: string): string {
  return [...new Set(groups.at(index)?.entries.map((entry) => headword(entry, language)))].join(' · ');
}

watch(
  () => [pair.from, pair.to, termBase.revision],
  () => task.run(() => groups.reload()),
  { immediate: true },
);
watch(list, () => nextTick(() => list.value?.focus()));

useShortcuts('Duplicates', [{ keys: 'Escape', label: 'Back to all entries', run: () => emit('close') }]);
</script>

<template>
  <div class="toolbar">
    <AppButton keys="Escape" @click="emit('close')">All entries</AppButton>
    <h2>Duplicates</h2>
    <span v-if="groups.total" class="muted">{{ counted(groups.total, 'group') }}, the surest first</span>
  </div>
  <div v-if="task.error" class="padded"><ErrorNotice :message="task.error" /></div>
  <div v-else-if="groups.total === null" class="padded">
    <ProgressBar :progress="{ stage: 'Looking for duplicates', fraction: null }" />
  </div>
  <EmptyState v-else-if="groups.total === 0" title="No duplicates">
    <p>
      No two entries share a term in {{ languageName(pair.from) }} or {{ languageName(pair.to) }}, in any
      spelling.
    </p>
    <p>To merge entries that are worded differently, tick them in the table and choose Merge.</p>
  </EmptyState>
  <ListAndDetail v-else list-width="clamp(16rem, 34%, 30rem)">
    <template #list>
      <VirtualRows
        ref="list"
        v-slot="{ index }"
        label="Groups of duplicates"
        :count="groups.total"
        :cursor="cursor"
        @move="place = $event"
        @reach="groups.reach"
      >
        <TwoLineRow
          :source="headwords(index, pair.from)"
          :target="headwords(index, pair.to)"
          v-bind="pair.direction"
          placeholder="…"
        >
          <span v-if="groups.at(index)" class="badge" :class="{ good: areAlike(index) }">
            {{ groups.at(index)?.entries.length }}
            {{ areAlike(index) ? 'alike' : 'to compare' }}
          </span>
        </TwoLineRow>
      </VirtualRows>
    </template>
    <DuplicateGroup
      v-if="group"
      :key="group.entries.map((entry) => entry.id).join()"
      :group="group"
      @merged="list?.focus()"
    />
  </ListAndDetail>
</template>
