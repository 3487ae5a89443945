<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef } from 'vue';
import type { QueueReport } from '../../src-main/termbase/queue/items.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { type TaskOptions, useTask } from '../components/use-task.ts';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { useLanguageModel } from '../stores/language-model.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useJobs } from '../job/store.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { counted, languageName } from '../wording/format.ts';
import { fillFromList, type Filling, summaryOf } from './filling.ts';

/** The rest are counted. */
const PROBLEMS_SHOWN = 20;

const { pasted } = defineProps<{ pasted: string }>();
const emit = defineEmits<{ close: [] }>();
const pair = usePair();
const navigation = useNavigation();
const task = useTask();
const text = ref(pasted);
const outcome = shallowRef<{ summary: string; problems: string[] } | null>(null);
const box = useTemplateRef('box');
const languageModel = useLanguageModel();
const lines = computed(() => text.value.split('\n').filter((line) => line.trim() !== '').length);
const blank = computed(() => text.value.trim() === '');

/** The dialog stays open where there is something to read: nothing was added, or something was refused. */
async function fill(
  work: (options: TaskOptions) => Promise<Filling | QueueReport>,
  ifNone: string,
): Promise<void> {
  if (task.running) return;
  outcome.value = null;
  const report = await task.run(work);
  if (!report) return;
  const problems = [
    ...('warnings' in report ? report.warnings : []),
    ...report.refused.map(({ reason }) => reason),
  ];
  const summary = summaryOf(report) ?? ifNone;
  if (report.added === 0 || problems.length > 0) outcome.value = { summary, problems };
  else {
    emit('close');
    useTermBase().announce(summary);
  }
}

async function addText(): Promise<void> {
  if (blank.value) box.value?.focus();
  else
    await fill(
      (options) => fillFromList({ text: text.value }, pair.direction, options),
      'There are no terms in this text.',
    );
}

async function addFile(dropped?: FileList): Promise<void> {
  const [file] = await (dropped ? bridge.dropFiles(dropped) : bridge.pickFiles('list'));
  if (file)
    await fill(
      (options) => fillFromList({ file: file.token }, pair.direction, options),
      `There are no terms in ${file.name}.`,
    );
}

function addGaps(): Promise<void> {
  const none = `There are no gaps: every entry in ${languageName(pair.from)} has a translation into ${languageName(pair.to)}.`;
  return fill((options) => bridge.call('queueGaps', pair.direction, options), none);
}

function addMined(): Promise<void> {
  const none =
    'No new pairs were found. This takes a translation memory in these two languages, in which terms recur. You can import one under Memory.';
  return fill((options) => bridge.call('queueMined', pair.direction, options), none);
}

function onDrop(event: DragEvent): Promise<void> | undefined {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  return addFile(event.dataTransfer.files);
}

useShortcuts('Add terms', [
  { keys: 'Mod+Enter', label: 'Add the list to the queue', inDialog: true, run: addText },
]);
</script>

<template>
  <AppDialog
    title="Add terms to the queue"
    @close="task.running ? task.cancel() : emit('close')"
    @submit="addText"
    @drop="onDrop"
  >
    <label class="field">
      <span>Terms in {{ languageName(pair.from) }}, one a line, or a column from a spreadsheet</span>
      <textarea ref="box" v-model="text" rows="7" autofocus dir="auto" spellcheck="false" :lang="pair.from" />
    </label>
    <fieldset>
      <legend>Or take them from</legend>
      <div class="sources">
        <AppButton @click="addFile()">A file…</AppButton>
        <AppButton @click="addGaps">Entries that lack {{ languageName(pair.to) }}</AppButton>
        <AppButton @click="((useJobs().page = 'terms'), navigation.go('job'))">A document to scan</AppButton>
        <AppButton @click="addMined">Pairs found in the memory</AppButton>
      </div>
    </fieldset>
    <p v-if="languageModel.current" class="muted small">
      {{ languageModel.current.name }} is asked once about each term that your term base lacks{{
        lines > 0 ? `: up to ${counted(lines, 'request')} for this list` : ''
      }}.
    </p>
    <ProgressBar v-if="task.running" :progress="task.progress" cancellable @cancel="task.cancel" />
    <ErrorNotice :message="task.error" />
    <div v-if="outcome" class="notice" :class="{ caution: outcome.problems.length > 0 }" role="alert">
      <p>{{ outcome.summary }}</p>
      <p v-for="(problem, index) in outcome.problems.slice(0, PROBLEMS_SHOWN)" :key="index" class="small">
        {{ problem }}
      </p>
      <p v-if="outcome.problems.length > PROBLEMS_SHOWN" class="small">
        And {{ outcome.problems.length - PROBLEMS_SHOWN }} more.
      </p>
    </div>
    <template #actions>
      <AppButton @click="emit('close')">{{ outcome ? 'Close' : 'Cancel' }}</AppButton>
      <AppButton variant="primary" type="submit" keys="Mod+Enter" :disabled="blank"
        >Add to the queue</AppButton
      >
    </template>
  </AppDialog>
</template>

<style scoped>
.sources {
  display: grid;
  grid-template-columns: auto auto;
  gap: var(--space-2);
  margin-top: var(--space-1);
}
</style>
