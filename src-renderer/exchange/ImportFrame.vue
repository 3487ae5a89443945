<script setup lang="ts">
import { nextTick, useTemplateRef, watch } from 'vue';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useTermBase } from '../stores/term-base.ts';
import { DEFAULT_NAME } from '../term-bases/switching.ts';
import ImportSummary from './ImportSummary.vue';
import type { Import } from './use-import.ts';

/** The dialog around an import: the slot chooses what to import, then come the progress and the report. */
const { course, ready } = defineProps<{
  title: string;
  action: string;
  course: Import;
  ready: boolean;
  wide?: boolean;
}>();
const newName = defineModel<string>('newName', { required: true });
const emit = defineEmits<{ close: []; start: [] }>();

const termBase = useTermBase();
const main = useTemplateRef('main');

function submit(): void {
  if (course.report) emit('close');
  else if (ready && !course.task.running) emit('start');
}

async function undo(): Promise<void> {
  await course.undo?.();
  emit('close');
}

/** Each stage replaces the control that had the focus. */
function focusMain(): void {
  void nextTick(() => (main.value?.$el as HTMLElement | undefined)?.focus());
}
watch(() => course.task.running, focusMain);
defineExpose({ focusMain });
</script>

<template>
  <AppDialog
    :title="course.report ? 'Import finished' : title"
    :wide="wide && !course.report"
    @close="course.task.running ? course.task.cancel() : emit('close')"
    @submit="submit"
  >
    <ImportSummary v-if="course.report" :report="course.report" />
    <fieldset v-else class="stack" :disabled="course.task.running">
      <ErrorNotice :message="course.task.error" />
      <slot />
    </fieldset>
    <template #actions>
      <template v-if="course.report">
        <AppButton v-if="course.undo" @click="undo">Undo the import</AppButton>
        <AppButton ref="main" class="push" variant="primary" type="submit">Done</AppButton>
      </template>
      <template v-else-if="course.task.running">
        <ProgressBar class="grow" :progress="course.task.progress" />
        <AppButton ref="main" @click="course.task.cancel">Cancel</AppButton>
      </template>
      <template v-else>
        <label
          v-if="termBase.info.sample"
          class="grow into"
          title="Your terms are never mixed with the sample"
        >
          <span class="muted small">Into a new term base</span>
          <input v-model="newName" dir="auto" maxlength="80" :placeholder="DEFAULT_NAME" />
        </label>
        <p v-else class="grow muted truncate">
          Into <bdi>{{ termBase.info.name }}</bdi>
        </p>
        <AppButton @click="emit('close')">Cancel</AppButton>
        <AppButton ref="main" variant="primary" type="submit" :disabled="!ready">{{ action }}</AppButton>
      </template>
    </template>
  </AppDialog>
</template>
