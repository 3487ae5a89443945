<script setup lang="ts">
/** Asks before anything is erased. Enter does not erase, and erasing that has begun is not stopped. */
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useTask } from '../components/use-task.ts';
import { mayLeave } from '../stores/navigation.ts';
import { useToasts } from '../stores/toasts.ts';
import { listed } from '../wording/sources.ts';

const { erase, consultedBy = [] } = defineProps<{
  title: string;
  /** False until the user can see what would go. */
  ready: boolean;
  error: string | null;
  /** Term bases that will lack a reference. */
  consultedBy?: string[];
  /** Returns what to tell the user. */
  erase: () => Promise<string>;
}>();
const emit = defineEmits<{ close: []; erased: [] }>();
const task = useTask();

function close(): void {
  if (!task.running) emit('close');
}

async function confirm(): Promise<void> {
  if (task.running || !(await mayLeave())) return;
  const message = await task.run(erase);
  if (message === undefined) return;
  useToasts().show(message);
  emit('erased');
  emit('close');
}
</script>

<template>
  <AppDialog :title="title" @close="close">
    <slot />
    <p v-if="consultedBy.length > 0" class="notice caution">
      {{ listed(consultedBy) }} {{ consultedBy.length > 1 ? 'consult' : 'consults' }} it as a reference, and
      will have to work without.
    </p>
    <p><strong>This cannot be undone.</strong></p>
    <ProgressBar v-if="task.running" :progress="{ stage: 'Erasing', fraction: null }" />
    <ErrorNotice :message="task.error ?? error" />
    <template #actions>
      <AppButton autofocus :aria-disabled="task.running" @click="close">Cancel</AppButton>
      <AppButton variant="danger" :disabled="!ready" @click="confirm">Erase</AppButton>
    </template>
  </AppDialog>
</template>
