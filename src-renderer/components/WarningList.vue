<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { useTemplateRef, watchPostEffect } from 'vue';
import type { Warning } from '../../src-main/engine/proposal.ts';
import { LIKELY_BUT_WARNED, verdictOf } from '../wording/confidence.ts';

/** `confidence` is that of the proposal, where it is on show. */
const { confidence = 0 } = defineProps<{ warnings: readonly Warning[]; confidence?: number }>();
/** `hidden` is true while there are warnings and they are not wholly in sight. */
const emit = defineEmits<{ hidden: [hidden: boolean] }>();

/** Short of 1, which fractions of a pixel can miss. */
const WHOLLY = 0.95;

const list = useTemplateRef('list');
watchPostEffect((onCleanup) => {
  if (!list.value) return;
  const observer = new IntersectionObserver(
    (sightings) => sightings.forEach(({ intersectionRatio }) => emit('hidden', intersectionRatio < WHOLLY)),
    { threshold: WHOLLY },
  );
  observer.observe(list.value);
  onCleanup(() => {
    observer.disconnect();
    emit('hidden', false);
  });
});
</script>

<template>
  <ul v-if="warnings.length > 0" ref="list" class="notice caution" aria-label="Warnings">
    <li v-for="(warning, index) in warnings" :key="index" :class="warning.kind">
      <TriangleAlert /> {{ warning.message }}
    </li>
    <li v-if="verdictOf(confidence).tone === 'good'" class="why small">{{ LIKELY_BUT_WARNED }}</li>
  </ul>
</template>

<style scoped>
li {
  display: flex;
  gap: var(--space-2);
}

svg {
  margin-top: 0.2em;
}

.why {
  margin-top: var(--space-1);
  color: var(--ink-muted);
}

.opposite,
.deprecated {
  color: var(--danger);
  font-weight: 600;
}
</style>
