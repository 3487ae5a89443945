<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import type { EntryRow } from '../../src-main/core/term-base.ts';
import VirtualRows from '../rows/VirtualRows.vue';
import type { PagedRows } from '../rows/paged-rows.ts';
import { usePair } from '../stores/pair.ts';
import { formatMoment, languageName } from '../wording/format.ts';
import TermsCell from './TermsCell.vue';
import { useEntryTable } from './entry-table.ts';
import type { Ticks } from './ticks.ts';

const { rows, ticks } = defineProps<{ rows: PagedRows<EntryRow>; ticks: Ticks; chosen: number }>();
defineEmits<{ move: [index: number, event: KeyboardEvent | MouseEvent]; tickAll: [] }>();
const pair = usePair();
const table = useEntryTable();
const list = useTemplateRef('list');

const columns = computed(() => {
  const { sort = table.query.query ? undefined : 'source', descending } = table.order;
  const names = [
    ['source', languageName(pair.from)],
    ['target', languageName(pair.to)],
    ['subject', 'Subject'],
    ['changed', 'Changed'],
  ] as const;
  return names.map(([key, name]) => ({
    key,
    name,
    order: key === sort ? (descending ? ('descending' as const) : ('ascending' as const)) : undefined,
  }));
});

/** A list of none or one, so that the template can name the row. */
function rowAt(index: number): EntryRow[] {
  const row = rows.at(index);
  return row ? [row] : [];
}

defineExpose({ focus: () => list.value?.focus(), showCursor: () => list.value?.showCursor() });
</script>

<template>
  <VirtualRows
    ref="list"
    grid
    class="entries"
    :class="{ 'no-subjects': table.subjects.length === 0 }"
    label="Entries"
    :count="rows.total ?? 0"
    :cursor="table.cursor"
    :chosen="chosen"
    :row-rem="table.wrapped ? 5.2 : 2"
    @move="(index, event) => $emit('move', index, event)"
    @reach="rows.reach"
  >
    <template #header>
      <div class="cells head small muted">
        <span role="columnheader" class="tick">
          <input
            type="checkbox"
            aria-label="Tick all entries"
            tabindex="-1"
            :checked="ticks.all"
            :indeterminate="!ticks.all && ticks.count > 0"
            @mousedown.prevent="list?.focus()"
            @change="$emit('tickAll')"
          />
        </span>
        <span
          v-for="{ key, name, order } in columns"
          :key="key"
          role="columnheader"
          :class="key"
          :aria-sort="order"
        >
          <button type="button" @click="table.sortBy(key)">
            <span class="truncate">{{ name }}</span>
            <component :is="order === 'ascending' ? ArrowUp : ArrowDown" v-if="order" />
          </button>
        </span>
      </div>
    </template>
    <template #default="{ index }">
      <div v-for="row in rowAt(index)" :key="row.id" class="cells">
        <span role="gridcell" class="tick">
          <input
            type="checkbox"
            aria-label="Ticked"
            tabindex="-1"
            :checked="ticks.has(row.id)"
            @mousedown.prevent="list?.focus()"
            @click="$event.shiftKey || ticks.toggle(row.id)"
          />
        </span>
        <TermsCell :terms="row.source" :wrapped="table.wrapped" />
        <TermsCell :terms="row.target" :wrapped="table.wrapped" class="serif" />
        <span role="gridcell" class="subject truncate muted small" dir="auto" :title="row.subject">{{
          row.subject
        }}</span>
        <span role="gridcell" class="changed truncate muted small number">{{
          formatMoment(row.changedAt)
        }}</span>
      </div>
      <div v-if="!rows.at(index)" role="gridcell" class="cells muted" aria-label="Loading"><span />…</div>
    </template>
  </VirtualRows>
</template>

<style scoped>
.entries {
  container-type: inline-size;
}

.cells {
  display: grid;
  grid-auto-columns: 8.2rem;
  grid-auto-flow: column;
  grid-template-columns: 1rem minmax(0, 1fr) minmax(0, 1fr);
  align-items: center;
  gap: var(--space-3);
  height: 100%;
  padding-inline: var(--space-4) var(--space-3);
}

.head {
  border-bottom: 1px solid var(--line);
  background: var(--surface-sunken);
  font-weight: 600;
}

.head button {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  width: 100%;
  height: 1.8rem;
  outline-offset: -2px;
}

.tick input {
  display: block;
  margin: 0;
}

.no-subjects .subject {
  display: none;
}

/* The terms need the room more. */
@container (width < 48rem) {
  .changed {
    display: none;
  }
}

@container (width < 38rem) {
  .subject {
    display: none;
  }
}
</style>
