<script setup lang="ts">
import type { AskingProgress } from '../../src-main/features/queue/asker.ts';
import ProgressBar from '../components/ProgressBar.vue';
import { counted, formatNumber, withoutFlags } from '../wording/format.ts';

defineProps<{ asking: AskingProgress }>();
</script>

<template>
  <div class="asking small">
    <p v-if="asking.failure" class="muted" role="status">
      {{ counted(asking.total - asking.done, 'term') }} still without {{ asking.name }}, which is asked again
      shortly. {{ withoutFlags(asking.failure) }}
    </p>
    <ProgressBar
      v-else
      :progress="{
        stage: `Asking ${asking.name}: ${formatNumber(asking.done)} of ${counted(asking.total, 'request')}`,
        fraction: asking.done / asking.total,
      }"
    />
  </div>
</template>

<style scoped>
.asking {
  flex: none;
  padding: var(--space-1) var(--space-4);
  border-top: 1px solid var(--line);
}
</style>
