<script setup lang="ts">
/** What an import changes in the entries, with its conflicts first. With `choices`, the user decides them here. */
import { computed } from 'vue';
import type { ImportReport } from '../../src-main/core/exchange.ts';
import type { Side } from '../../src-main/core/merging.ts';
import TermText from '../components/TermText.vue';
import { formatNumber } from '../wording/format.ts';

const { report } = defineProps<{ report: ImportReport }>();
const choices = defineModel<Record<string, Side>>('choices');

const SIDE_NAMES: Record<Side, string> = { mine: 'Mine', theirs: 'Theirs', both: 'Both' };

const groups = computed(() =>
  (
    [
      ['changed', 'Changed', report.changed],
      ['withdrawn', 'Withdrawn', report.withdrawn],
      ['added', 'Added', undefined],
    ] as const
  )
    .map(([kind, title, total]) => {
      const items = report.differences?.filter((each) => each.kind === kind) ?? [];
      return { title, items, total: total ?? Math.max(items.length, report.concepts) };
    })
    .filter(({ items }) => items.length > 0),
);

function choose(id: string, { target }: Event): void {
  const { [id]: _, ...others } = choices.value ?? {};
  const side = (target as HTMLSelectElement).value as Side | '';
  choices.value = side ? { ...others, [id]: side } : others;
}
</script>

<template>
  <details v-if="report.conflicts?.length" open>
    <summary>Conflicts with your term base: {{ formatNumber(report.conflictCount ?? 0) }}</summary>
    <div class="scroll" tabindex="0" role="group" aria-label="Conflicts">
      <table class="table small">
        <thead>
          <tr>
            <th>Entry</th>
            <th>Mine</th>
            <th>Theirs</th>
            <th>What stands</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ id, term, what, mine, theirs, sides, choice } in report.conflicts" :key="id">
            <td>
              <strong><TermText :text="term" lang="" /></strong>
              <p class="muted">{{ what }}</p>
            </td>
            <td><TermText :text="mine || '(removed)'" lang="" /></td>
            <td><TermText :text="theirs || '(removed)'" lang="" /></td>
            <td>
              <select
                v-if="choices"
                :value="choices[id] ?? choice ?? ''"
                :aria-label="`${term}, ${what}`"
                @change="choose(id, $event)"
              >
                <option v-if="!choice" value="">Decide later</option>
                <option v-for="side in sides" :key="side" :value="side">{{ SIDE_NAMES[side] }}</option>
              </select>
              <template v-else>{{
                choice ? SIDE_NAMES[choice] : 'Mine, until you merge again and decide'
              }}</template>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </details>
  <details v-for="{ title, items, total } in groups" :key="title" :open="choices !== undefined">
    <summary>{{ title }}: {{ formatNumber(total) }}</summary>
    <div class="scroll" tabindex="0" role="group" :aria-label="title">
      <table class="table small">
        <tbody>
          <tr v-for="({ term, details }, at) in items" :key="at">
            <th scope="row"><TermText :text="term" lang="" /></th>
            <td><TermText :text="details.join('; ')" lang="" /></td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="total > items.length" class="muted small">
      The first {{ formatNumber(items.length) }} are listed.
    </p>
  </details>
</template>

<style scoped>
summary {
  font-weight: 600;
  cursor: pointer;
}

.scroll {
  max-height: 14rem;
}

tbody th {
  width: 30%;
}
</style>
