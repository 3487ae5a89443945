<script setup lang="ts">
import { computed } from 'vue';
import type { Part } from '../../src-main/engine/proposal.ts';
import TermText from '../components/TermText.vue';
import PairLink from './PairLink.vue';

const { parts } = defineProps<{ parts: Part[]; from: string; to: string }>();
/** Beside a reference's entries, the user's own are named too. */
const mixed = computed(() => parts.some(({ entries }) => entries.some((entry) => entry.reference)));

const BASES = {
  attested: { label: 'From your term base', tone: '' },
  reference: { label: 'From a reference', tone: '' },
  memory: { label: 'From your translation memory', tone: '' },
  guessed: { label: 'Spelling guessed: no entry has this', tone: 'caution' },
  copied: { label: 'Copied as it is', tone: 'caution' },
};
/** Enough to show that a part is no accident, while a long term's parts still fit the window. */
const ENTRIES_SHOWN = 2;
</script>

<template>
  <table class="parts">
    <thead class="visually-hidden">
      <tr>
        <th>Part and its translation</th>
        <th>Where it comes from</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(part, index) in parts" :key="index">
        <th scope="row">
          <TermText v-if="part.source" :text="part.source" :lang="from" />
          <span v-else class="muted small">added</span>
          <TermText v-if="part.target" :text="part.target" :lang="to" class="serif" :class="part.basis" />
          <span v-else class="muted small">left out</span>
        </th>
        <td>
          <span v-if="part.entries.length === 0 && !(part.source && part.target)" class="muted small">
            Nothing in the {{ part.source ? 'translation' : 'term' }} stands for it
          </span>
          <span
            v-else-if="!['attested', 'reference'].includes(part.basis) || part.entries.length === 0"
            class="badge"
            :class="BASES[part.basis].tone"
          >
            {{ BASES[part.basis].label }}
          </span>
          <div v-for="(entry, place) in part.entries.slice(0, ENTRIES_SHOWN)" :key="place" class="small">
            <PairLink :pair="entry" :from="from" :to="to" :part="part" />
            <span v-if="mixed && !entry.reference" class="badge own">Your term base</span>
          </div>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.parts {
  width: 100%;
  border-collapse: collapse;
}

tbody tr + tr {
  border-top: 1px solid var(--line);
}

th,
td {
  padding: 0.4rem 0;
}

tbody th {
  width: 1%;
  padding-inline-end: var(--space-5);
  font-weight: 400;
  text-align: start;
  vertical-align: top;
}

tbody th > * {
  display: block;
  width: max-content;
  max-width: 13rem;
  line-height: 1.6;
}

.own {
  margin-inline-start: var(--space-2);
}

.guessed,
.copied {
  text-decoration: underline wavy var(--caution) 1px;
  text-underline-offset: 0.25em;
}
</style>
