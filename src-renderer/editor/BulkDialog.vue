<script setup lang="ts">
import { computed, ref } from 'vue';
import type { BulkResult } from '../../src-main/features/editor/calls.ts';
import type { TermStatus } from '../../src-main/core/entry.ts';
import type { EntryQuery } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { type TaskOptions, useTask } from '../components/use-task.ts';
import { announceRemoval } from '../erasing/offer.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useToasts } from '../stores/toasts.ts';
import { counted, languageName } from '../wording/format.ts';
import { STATUS_NAMES } from './entry-wording.ts';
import SubjectField from './SubjectField.vue';

export type BulkAction = 'subject' | 'status' | 'delete';

const { action, selection, count } = defineProps<{
  action: BulkAction;
  selection: number[] | EntryQuery;
  count: number;
}>();
const emit = defineEmits<{ close: []; done: [] }>();
const pair = usePair();
const task = useTask();
const subject = ref('');
const language = ref(pair.to);
const status = ref<TermStatus | null>('preferred');

const title = computed(() => {
  const entries = counted(count, 'entry', 'entries');
  return action === 'delete' ? `Delete ${entries}?` : `Set the ${action} of ${entries}`;
});

function call(options: TaskOptions): Promise<BulkResult> {
  if (action === 'delete') return bridge.call('deleteEntries', { selection }, options);
  if (action === 'subject') return bridge.call('setSubject', { selection, subject: subject.value }, options);
  return bridge.call('setStatus', { selection, language: language.value, status: status.value }, options);
}

async function apply(): Promise<void> {
  const result = task.running ? undefined : await task.run(call);
  if (!result) return;
  emit('done');
  const entries = counted(result.entries, 'entry', 'entries');
  if (result.change === null) useToasts().show('Nothing needed changing');
  else if (action === 'delete') announceRemoval(`Deleted ${entries}`, result.change);
  else useTermBase().announce(`Changed ${entries}`, result.change);
}
</script>

<template>
  <AppDialog :title="title" @close="task.running ? task.cancel() : emit('close')" @submit="apply">
    <p v-if="action === 'delete'">They go in all their languages. One undo brings them all back.</p>
    <template v-else-if="action === 'subject'">
      <SubjectField v-model="subject" />
      <p class="muted small">Leave it empty to remove their subjects.</p>
    </template>
    <template v-else>
      <label class="field">
        <span>For every term in</span>
        <select v-model="language">
          <option v-for="tag in [pair.from, pair.to]" :key="tag" :value="tag">{{ languageName(tag) }}</option>
        </select>
      </label>
      <label class="field">
        <span>Status</span>
        <select v-model="status">
          <option v-for="(name, value) in STATUS_NAMES" :key="value" :value="value">{{ name }}</option>
          <option :value="null">No status</option>
        </select>
      </label>
    </template>
    <p v-if="!Array.isArray(selection) && selection.query" class="notice caution">
      This covers all that the search found, similar spellings included.
    </p>
    <ProgressBar v-if="task.running" :progress="task.progress" cancellable @cancel="task.cancel" />
    <ErrorNotice :message="task.error" />
    <template #actions>
      <AppButton :disabled="task.running" @click="emit('close')">Cancel</AppButton>
      <AppButton
        type="submit"
        :variant="action === 'delete' ? 'danger' : 'primary'"
        keys="Enter"
        :autofocus="action === 'delete'"
      >
        {{ action === 'delete' ? 'Delete' : 'Apply' }}
      </AppButton>
    </template>
  </AppDialog>
</template>
