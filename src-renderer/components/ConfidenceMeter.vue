<script setup lang="ts">
import { computed } from 'vue';
import type { Warning } from '../../src-main/engine/proposal.ts';
import { verdictOf } from '../wording/confidence.ts';

const { confidence, warnings = [] } = defineProps<{ confidence: number; warnings?: readonly Warning[] }>();
const verdict = computed(() => verdictOf(confidence, warnings));
</script>

<template>
  <span
    class="confidence"
    :class="verdict.tone"
    title="The chance that this is the term your term base would use"
  >
    <span class="pie" :style="{ '--share': `${confidence}turn` }" />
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

.pie {
  width: 0.8em;
  height: 0.8em;
  border: 1px solid;
  border-radius: 50%;
  background: conic-gradient(currentColor var(--share), transparent 0);
}
</style>
