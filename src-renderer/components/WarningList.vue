<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import type { Warning } from '../../src-main/engine/proposal.ts';

defineProps<{ warnings: readonly Warning[] }>();
</script>

<template>
  <ul v-if="warnings.length > 0" class="notice caution" aria-label="Warnings">
    <li v-for="(warning, index) in warnings" :key="index" :class="warning.kind">
      <TriangleAlert /> {{ warning.message }}
    </li>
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

.opposite,
.deprecated {
  color: var(--danger);
  font-weight: 600;
}
</style>
