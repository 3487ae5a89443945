<script setup lang="ts">
import type { Skipped } from '../../src-main/core/exchange.ts';
import { formatNumber, withoutFlags } from '../wording/format.ts';

const MOST_LISTED = 200;
/** So few leave room for the findings. */
const MOST_SHOWN = 3;

defineProps<{ skipped: readonly Skipped[]; warnings: readonly string[] }>();
</script>

<template>
  <div v-if="warnings.length + skipped.length > 0" class="notice caution small">
    <p v-for="warning in warnings" :key="warning">{{ withoutFlags(warning) }}</p>
    <details v-if="skipped.length > 0" :open="skipped.length <= MOST_SHOWN">
      <summary>Not checked: {{ formatNumber(skipped.length) }}</summary>
      <ul tabindex="0" aria-label="Not checked">
        <li v-for="({ where, reason }, index) in skipped.slice(0, MOST_LISTED)" :key="index">
          {{ where }}: {{ withoutFlags(reason) }}
        </li>
        <li v-if="skipped.length > MOST_LISTED">and {{ formatNumber(skipped.length - MOST_LISTED) }} more</li>
      </ul>
    </details>
  </div>
</template>

<style scoped>
.notice {
  padding-inline: var(--space-4);
  border-radius: 0;
}

ul {
  max-height: 8rem;
  overflow: auto;
}
</style>
