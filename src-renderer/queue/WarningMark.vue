<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import type { Warning } from '../../src-main/engine/proposal.ts';

defineProps<{ warnings: readonly Warning[] }>();
</script>

<template>
  <TriangleAlert v-if="warnings.length > 0" role="img" aria-label="Has a warning" />
</template>

<style scoped>
svg {
  color: var(--caution);
}
</style>
