<script setup lang="ts">
import { computed } from 'vue';
import type { Span } from '../../src-main/engine/proposal.ts';
import { markedRuns } from './marked-runs.ts';

const { text, marks = [] } = defineProps<{ text: string; lang: string; marks?: readonly Span[] }>();
const runs = computed(() => markedRuns(text, marks));
</script>

<template>
  <span class="term" :lang="lang" dir="auto">
    <template v-for="(run, index) in runs" :key="index">
      <mark v-if="run.marked">{{ run.text }}</mark>
      <template v-else>{{ run.text }}</template>
    </template>
  </span>
</template>

<style scoped>
.term {
  overflow-wrap: anywhere;
}
</style>
