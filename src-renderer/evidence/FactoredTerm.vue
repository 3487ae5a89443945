<script setup lang="ts">
import type { FactorRun } from './factor-runs.ts';

defineProps<{ runs: FactorRun[]; lang: string }>();
</script>

<template>
  <span class="term" :lang="lang" dir="auto">
    <span v-for="(run, index) in runs" :key="index" :class="[run.kind, { kept: run.kept }]">{{
      run.text
    }}</span>
  </span>
</template>

<style scoped>
.term {
  display: block;
  width: fit-content;
  line-height: 1.55;
  overflow-wrap: anywhere;
}

/* Only paint may differ between runs: padding, borders or another font would break Arabic letter joining. */
.xy,
.xz {
  text-decoration-skip-ink: none;
  text-underline-offset: 0.27em;
}

.xy {
  text-decoration: underline solid var(--factor-a) 2px;
}

.xz {
  text-decoration: underline dotted var(--factor-b) 2px;
}

.xy.kept {
  background: var(--factor-a-tint);
}

.xz.kept {
  background: var(--factor-b-tint);
}
</style>
