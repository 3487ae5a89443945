<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import { type ClientAnswer, type ReadAnswers, rulingOf } from '../../src-main/core/answers.ts';
import type { ImportSource } from '../../src-main/features/exchange/calls.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useTask } from '../components/use-task.ts';
import SourceChooser from '../exchange/SourceChooser.vue';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { ENCODINGS } from '../wording/encodings.ts';
import { counted, withoutFlags } from '../wording/format.ts';
import AnswerRow from './AnswerRow.vue';

const { sources } = defineProps<{ sources: ImportSource[] }>();
const emit = defineEmits<{ close: [] }>();
const pair = usePair();
const task = useTask();
const main = useTemplateRef('main');
const given = ref<ImportSource[]>([]);
const encoding = ref('');
const sheet = ref<ReadAnswers | null>(null);
const rulings = computed(() => sheet.value?.answers.flatMap((answer) => rulingOf(answer) ?? []) ?? []);
const open = computed(() => (sheet.value?.answers.length ?? 0) - rulings.value.length);
const asksEncoding = computed(
  () =>
    encoding.value !== '' ||
    [task.error, ...(sheet.value?.warnings ?? [])].some((message) => message?.includes('--encoding')),
);

async function read(next: ImportSource[]): Promise<void> {
  if (next.length === 0) return;
  [given.value, sheet.value] = [next, null];
  const input = next.map((source) => ({ ...source, to: pair.to, encoding: encoding.value || undefined }));
  const found = await task.run((options) => bridge.call('readAnswers', { sources: input }, options));
  const isClear = ({ doubt }: ClientAnswer): number => Number(doubt === undefined);
  if (found) sheet.value = { ...found, answers: found.answers.toSorted((a, b) => isClear(a) - isClear(b)) };
  await nextTick();
  (main.value?.$el as HTMLElement | undefined)?.focus();
}

async function submit(): Promise<void> {
  if (rulings.value.length === 0 || task.running) return;
  const report = await task.run((options) => bridge.call('takeAnswers', { rulings: rulings.value }, options));
  if (!report) return;
  const replaced =
    report.replaced.length > 0
      ? ` ${counted(report.replaced.length, 'earlier wording is', 'earlier wordings are')} now marked “Do not use”.`
      : '';
  const taken = `Took ${counted(rulings.value.length, 'answer')}.${replaced}`;
  emit('close');
  useTermBase().announce(
    report.change === null ? 'The term base has these answers already.' : taken,
    report.change,
  );
}

watch(() => sources, read, { immediate: true });
watch(encoding, () => read(given.value));
</script>

<template>
  <AppDialog
    title="The client’s answers"
    :wide="sheet !== null"
    @close="task.running ? task.cancel() : emit('close')"
    @submit="submit"
  >
    <ErrorNotice :message="task.error" />
    <p v-for="warning in sheet?.warnings" :key="warning" class="notice caution">
      {{ withoutFlags(warning) }}
    </p>
    <label v-if="asksEncoding" class="field">
      <span>Encoding</span>
      <select v-model="encoding">
        <option value="">Automatic</option>
        <option v-for="(label, name) in ENCODINGS" :key="name" :value="name">{{ label }}</option>
      </select>
    </label>
    <template v-if="sheet">
      <p role="status">
        {{ counted(sheet.answers.length, 'answer')
        }}<template v-if="open > 0">, {{ open }} of them for you to decide</template>.
        <template v-if="sheet.unanswered > 0"
          >{{ counted(sheet.unanswered, 'question has', 'questions have') }} none.</template
        >
        Read each wording before you take it: a short remark can look like a term.
      </p>
      <table v-if="sheet.answers.length > 0" class="table">
        <thead>
          <tr>
            <th>Term and suggestion</th>
            <th>The client wrote</th>
            <th>What to do</th>
          </tr>
        </thead>
        <tbody>
          <AnswerRow v-for="(_, at) in sheet.answers" :key="at" v-model="sheet.answers[at]" />
        </tbody>
      </table>
    </template>
    <ProgressBar v-else-if="task.running" :progress="{ stage: 'Reading', fraction: null }" />
    <SourceChooser
      v-else
      purpose="answers"
      formats="The query sheet as the client sent it back, or the saved mail that holds it"
      @files="read($event.map(({ token }) => ({ file: token })))"
      @text="read([{ text: $event }])"
    />
    <template #actions>
      <AppButton @click="task.running ? task.cancel() : emit('close')">Cancel</AppButton>
      <AppButton v-if="sheet" ref="main" variant="primary" type="submit" :disabled="rulings.length === 0"
        >Take {{ counted(rulings.length, 'answer') }}</AppButton
      >
    </template>
  </AppDialog>
</template>

<style scoped>
table {
  table-layout: fixed;
}
</style>
