<script setup lang="ts">
import { computed } from 'vue';
import type { HeldOutQuality } from '../../src-main/features/quality/calls.ts';
import { usePair } from '../stores/pair.ts';
import { counted, formatNumber, percent } from '../wording/format.ts';
import { FEW, rangeText, TOO_FEW } from './uncertainty.ts';

const { quality } = defineProps<{ quality: HeldOutQuality }>();

const pair = usePair();

const headlines = computed(() =>
  [
    { name: 'First proposal right', share: quality.recallByRank[0] },
    { name: 'Right within the first five', share: quality.recallByRank[4] },
    { name: 'Got any proposal', share: quality.coverage },
  ].map(({ name, share }) => ({
    name,
    // A percentage would lend a handful of terms a precision that they lack.
    value:
      quality.terms < TOO_FEW ? `${Math.round(share * quality.terms)} of ${quality.terms}` : percent(share),
    range: rangeText(share, quality.terms),
  })),
);
</script>

<template>
  <p class="lead muted">
    Termwright hid {{ counted(quality.terms, 'translation') }} of yours from itself, and tried to work them
    out from the rest{{ pair.references.length > 0 ? ' and from your references' : '' }}. Only your own
    wording counts as right, so a good synonym counts as a miss. Terms unlike those in your term base will
    fare worse.
  </p>
  <p v-if="quality.terms < FEW" class="notice caution lead">
    A test on {{ formatNumber(quality.terms) }} terms is a small one. Go by the likely ranges rather than the
    single figures; they narrow as the term base grows.
  </p>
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
.lead {
  max-width: 52rem;
}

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
