<script setup lang="ts">
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useTask } from '../components/use-task.ts';
import { summaryOf } from '../queue/filling.ts';
import { usePair } from '../stores/pair.ts';
import { useToasts } from '../stores/toasts.ts';

const pair = usePair();
const toasts = useToasts();
const task = useTask();

async function queue(): Promise<void> {
  const report = await task.run((options) => bridge.call('queueMined', pair.direction, options));
  if (report)
    toasts.show(summaryOf(report) ?? 'No new pair recurs often enough in the memory to be worth reviewing.');
}
</script>

<template>
  <div class="mined padded stack">
    <p class="small muted">
      Term pairs that recur in your memories can go to the review queue, where you decide on each.
    </p>
    <ErrorNotice v-if="task.error" :message="task.error" />
    <template v-if="task.running">
      <ProgressBar :progress="task.progress" class="small" />
      <AppButton @click="task.cancel">Cancel</AppButton>
    </template>
    <AppButton v-else @click="queue">Queue recurring pairs</AppButton>
  </div>
</template>

<style scoped>
.mined {
  border-top: 1px solid var(--line);
}
</style>
