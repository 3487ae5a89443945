<script setup lang="ts">
import { onMounted, onUnmounted, ref } from 'vue';
import type { TrainingStatus } from '../../src-main/core/events.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useToasts } from '../stores/toasts.ts';
import { languageName } from '../wording/format.ts';

const toasts = useToasts();
const training = ref<TrainingStatus | null>(null);
const pairOf = ({ from, to }: TrainingStatus): string => `${languageName(from)} to ${languageName(to)}`;
/** Once cancelled, learning stays off until it is asked for. */
const stopped = ref<TrainingStatus | null>(null);
let heard = false;

async function cancel(status: TrainingStatus): Promise<void> {
  await bridge.call('cancelTraining', { from: status.from, to: status.to });
  stopped.value = status;
}

async function resume({ from, to }: TrainingStatus): Promise<void> {
  stopped.value = null;
  await bridge.call('train', { from, to });
}

onUnmounted(
  bridge.on('training', (status) => {
    heard = true;
    if (status.state === 'running') training.value = status;
    else if (training.value && pairOf(training.value) === pairOf(status)) training.value = null;
    if (status.state === 'failed') toasts.fail(`Learning ${pairOf(status)} failed. ${status.stage}`);
  }),
);

onMounted(async () => {
  const underWay = await bridge.call('trainings', {});
  if (!heard) training.value = underWay.at(0) ?? null;
});
</script>

<template>
  <ProgressBar
    v-if="training"
    :progress="{ stage: `Learning ${pairOf(training)}`, fraction: training.fraction }"
    :title="`${training.stage}. You can carry on working meanwhile.`"
    cancellable
    @cancel="cancel(training)"
  />
  <AppButton v-else-if="stopped" small @click="resume(stopped)"
    >Resume learning {{ pairOf(stopped) }}</AppButton
  >
</template>
