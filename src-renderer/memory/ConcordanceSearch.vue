<script setup lang="ts">
import { computed, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import { type Concordance, MAX_CONCORDANCE_QUERY, type Memory } from '../../src-main/core/memory.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import EmptyState from '../components/EmptyState.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import TermText from '../components/TermText.vue';
import { useTask } from '../components/use-task.ts';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { usePair } from '../stores/pair.ts';
import { counted, formatNumber, languageName, quoted } from '../wording/format.ts';
import { useConcordanceSearch } from './search.ts';

const { memories } = defineProps<{ memories: Pick<Memory, 'segments'>[] }>();
const pair = usePair();
const search = useConcordanceSearch();
const task = useTask();
const field = useTemplateRef('field');
const results = useTemplateRef('results');
const found = shallowRef<(Concordance & { query: string }) | null>(null);
const segments = computed(() => memories.reduce((sum, memory) => sum + memory.segments, 0));

/** Fetches the lines that follow those `kept`. */
async function fetchLines(kept: Concordance['lines']): Promise<void> {
  const { query, side } = search;
  const page = await task.run((options) =>
    bridge.call('searchMemory', { ...pair.direction, query, side, offset: kept.length }, options),
  );
  if (!page) return;
  found.value = query.trim() === '' ? null : { query, total: page.total, lines: [...kept, ...page.lines] };
  if (kept.length === 0) results.value?.scrollTo(0, 0);
}

watch(
  [() => search.query, () => search.side, () => pair.from, () => pair.to, segments],
  () => fetchLines([]),
  { immediate: true },
);
onMounted(() => field.value?.focus());
useShortcuts('Memory', [{ keys: 'Mod+F', label: 'Search the memories', run: () => field.value?.select() }]);
</script>

<template>
  <div class="toolbar" role="search">
    <input
      ref="field"
      v-model="search.query"
      type="search"
      :maxlength="MAX_CONCORDANCE_QUERY"
      dir="auto"
      spellcheck="false"
      aria-label="Search the memories"
      placeholder="A word or phrase"
    />
    <select v-model="search.side" aria-label="Search in">
      <option value="both">Both languages</option>
      <option value="source">{{ languageName(pair.from) }}</option>
      <option value="target">{{ languageName(pair.to) }}</option>
    </select>
    <span class="count small muted number" aria-live="polite">{{
      counted(found?.total ?? segments, 'segment')
    }}</span>
  </div>
  <div ref="results" class="scroll" tabindex="0" role="region" aria-label="Concordance">
    <div v-if="task.error" class="padded"><ErrorNotice :message="task.error" /></div>
    <EmptyState v-else-if="!found" title="See how you translated it before">
      <p>
        Type a word or phrase in either language. Case and accents do not matter, and the last word may be
        unfinished.
      </p>
    </EmptyState>
    <EmptyState v-else-if="found.total === 0" :title="`No segment holds ${quoted(found.query)}`">
      <p>
        The words must stand in this order, next to each other. Try fewer words, or only the start of the
        last.
      </p>
    </EmptyState>
    <template v-else>
      <table class="table">
        <thead>
          <tr>
            <th>{{ languageName(pair.from) }}</th>
            <th>{{ languageName(pair.to) }}</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="(line, index) in found.lines"
            :key="index"
            :title="memories.length > 1 ? line.memory : undefined"
          >
            <td><TermText :text="line.source" :lang="pair.from" :marks="line.sourceMarks" /></td>
            <td><TermText :text="line.target" :lang="pair.to" :marks="line.targetMarks" class="serif" /></td>
          </tr>
        </tbody>
      </table>
      <div v-if="found.lines.length < found.total" class="row padded">
        <AppButton @click="fetchLines(found.lines)">Show more</AppButton>
        <span class="small muted number"
          >{{ formatNumber(found.lines.length) }} of {{ formatNumber(found.total) }}, shortest first</span
        >
      </div>
    </template>
  </div>
</template>

<style scoped>
input {
  flex: 1;
}

.count {
  min-width: 7rem;
  text-align: end;
}

.table {
  table-layout: fixed;
}

.table :is(th, td) {
  padding: var(--space-2) var(--space-4);
}

td > * {
  display: block;
}

th {
  position: sticky;
  top: 0;
  background: var(--surface-sunken);
}
</style>
