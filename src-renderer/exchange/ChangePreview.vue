<script setup lang="ts">
import type { Side } from '../../src-main/core/merging.ts';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { counted, withoutFlags } from '../wording/format.ts';
import ChangeList from './ChangeList.vue';
import type { Changes } from './use-changes.ts';

defineProps<{ changes: Changes }>();
const choices = defineModel<Record<string, Side>>('choices', { required: true });
</script>

<template>
  <ErrorNotice :message="changes.task.error" />
  <ProgressBar v-if="changes.task.running" :progress="changes.task.progress" />
  <template v-if="changes.report">
    <p v-if="!changes.report.differences?.length && !changes.report.conflictCount" role="status">
      It changes none of your entries.
    </p>
    <p v-else-if="changes.update" class="muted small">
      A wording that is replaced becomes “Do not use”, so that Verify finds it. One undo takes all of this
      back.
    </p>
    <p v-else class="muted small">
      What only your colleague has changed is taken. Only entries are merged: no queue, jobs or memories.
    </p>
    <p v-for="warning in changes.update ? [] : changes.report.warnings" :key="warning" class="notice caution">
      {{ withoutFlags(warning) }}
    </p>
    <p v-if="changes.report.skippedCount > 0" class="muted small">
      {{ counted(changes.report.skippedCount, 'row gives', 'rows give') }} no entry.
    </p>
    <ChangeList v-model:choices="choices" :report="changes.report" />
  </template>
</template>
