<script setup lang="ts">
/** Shares of one test's terms, each with its likely range. */
import { computed } from 'vue';
import { percent } from '../wording/format.ts';
import { rangeText, TOO_FEW } from './uncertainty.ts';

const { figures, terms } = defineProps<{
  figures: readonly { name: string; share: number }[];
  terms: number;
}>();

const headlines = computed(() =>
  figures.map(({ name, share }) => ({
    name,
    // A percentage would lend a handful of terms a precision that they lack.
    value: terms < TOO_FEW ? `${Math.round(share * terms)} of ${terms}` : percent(share),
    range: rangeText(share, terms),
  })),
);
</script>

<template>
  <dl>
    <div v-for="{ name, value, range } in headlines" :key="name">
      <dt>{{ name }}</dt>
      <dd>
        <span class="value serif">{{ value }}</span> <span class="muted small">likely range {{ range }}</span>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(13rem, 1fr));
  gap: var(--space-2) 2rem;
  margin-block: var(--space-1) var(--space-2);
  padding-block: var(--space-3);
  border-block: 1px solid var(--line);
}

.value {
  margin-inline-end: var(--space-1);
  font-size: 1.9rem;
  line-height: 1.2;
}
</style>
