<script setup lang="ts">
import { computed, useId, useTemplateRef, watch } from 'vue';
import ResultRow from './ResultRow.vue';
import { groupOf, type Row } from './rows.ts';
import { type Answer, useLookUp } from './store.ts';

defineProps<{ answer: Answer }>();
defineEmits<{ activate: [] }>();

const lookUp = useLookUp();
const list = useTemplateRef('list');
const id = useId();
const idOf = (row: Row): string => `${id}-${lookUp.rows.indexOf(row)}`;
const groups = computed(() => {
  const runs: { title: string; rows: Row[] }[] = [];
  for (const row of lookUp.rows) {
    if (runs.at(-1)?.title !== groupOf(row)) runs.push({ title: groupOf(row), rows: [] });
    runs[runs.length - 1].rows.push(row);
  }
  return runs;
});

watch(
  () => lookUp.chosen,
  () => list.value?.querySelector('.selected')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <div
    ref="list"
    class="results scroll"
    role="listbox"
    aria-label="Translations"
    tabindex="0"
    :aria-activedescendant="lookUp.chosen && idOf(lookUp.chosen)"
  >
    <div v-for="({ title, rows }, place) in groups" :key="place" role="group" :aria-label="title">
      <p class="eyebrow" aria-hidden="true">{{ title }}</p>
      <ResultRow
        v-for="row in rows"
        :id="idOf(row)"
        :key="row.key"
        role="option"
        :aria-selected="row === lookUp.chosen"
        :class="{ selected: row === lookUp.chosen }"
        :row="row"
        :answer="answer"
        @click="lookUp.choose(row)"
        @dblclick="$emit('activate')"
      />
    </div>
  </div>
</template>

<style scoped>
.results {
  padding-bottom: var(--space-3);
  outline: none;
  scroll-padding-block: 2.2rem var(--space-3);
}

.results:focus-visible .selected,
.results:focus-visible:not([aria-activedescendant]) {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}

.eyebrow {
  padding: var(--space-3) var(--space-4) var(--space-1);
}
</style>
