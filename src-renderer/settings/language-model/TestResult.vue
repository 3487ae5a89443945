<script setup lang="ts">
import { nextTick, useTemplateRef, watch } from 'vue';
import ErrorNotice from '../../components/ErrorNotice.vue';
import ProgressBar from '../../components/ProgressBar.vue';
import TermText from '../../components/TermText.vue';
import type { Test } from './use-model-test.ts';

const { test } = defineProps<{ test: Test }>();
const WAITING = { stage: 'Asking. A model may take minutes to load', fraction: null };

const root = useTemplateRef('root');
watch([() => test.task.running, () => test.result], () =>
  nextTick(() => root.value?.scrollIntoView({ block: 'nearest' })),
);
</script>

<template>
  <div v-if="test.task.running || test.task.error || test.result" ref="root" class="result">
    <ProgressBar v-if="test.task.running" :progress="WAITING" cancellable @cancel="test.clear" />
    <ErrorNotice :message="test.task.error" />
    <p v-if="test.result?.translations.length" class="notice" role="status">
      It answered in {{ Math.max(0.1, test.result.seconds).toFixed(1) }} s:
      <TermText :text="test.result.question.term" :lang="test.result.question.from" /> →
      <strong><TermText :text="test.result.translations[0]" :lang="test.result.question.to" /></strong>
    </p>
    <p v-else-if="test.result" class="notice caution" role="status">
      It replied, but with no translation of
      <q><TermText :text="test.result.question.term" :lang="test.result.question.from" /></q>. Another model
      may do better.
    </p>
  </div>
</template>

<style scoped>
.result {
  scroll-margin-bottom: var(--space-4);
}
</style>
