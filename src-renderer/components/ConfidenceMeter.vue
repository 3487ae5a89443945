<script setup lang="ts">
import { computed } from 'vue';
import { verdictOf } from '../wording/confidence.ts';

const { confidence } = defineProps<{ confidence: number }>();
const verdict = computed(() => verdictOf(confidence));
</script>

<template>
  <span
    class="confidence"
    :class="verdict.tone"
    title="The chance that this is the term your term base would use"
  >
    <svg viewBox="0 0 12 12" aria-hidden="true">
      <circle cx="6" cy="6" r="5.4" stroke-width="1.2" />
      <circle cx="6" cy="6" r="2.5" stroke-width="5" pathLength="1" :stroke-dasharray="`${confidence} 1`" />
    </svg>
    {{ verdict.label }}
    <span class="number">{{ verdict.figure }}</span>
  </span>
</template>

<style scoped>
.confidence {
  display: inline-flex;
  align-items: center;
  gap: 0.35em;
  color: var(--ink-muted);
  font-size: var(--text-sm);
  white-space: nowrap;
}

.good {
  color: var(--good);
}

.caution {
  color: var(--caution);
}

svg {
  width: 0.85em;
  height: 0.85em;
  fill: none;
  stroke: currentColor;
  rotate: -90deg;
}
</style>
