<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, watch } from 'vue';
import type { GrantedFile } from '../../src-main/features/call.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import EmptyState from '../components/EmptyState.vue';
import { openDialogs } from '../components/open-dialogs.ts';
import ProgressBar from '../components/ProgressBar.vue';
import ExportDialog from '../exchange/ExportDialog.vue';
import { type Shortcut, useShortcuts } from '../keyboard/shortcuts.ts';
import { useJobs } from '../job/store.ts';
import QueriesDialog from '../queries/QueriesDialog.vue';
import ListAndDetail from '../rows/ListAndDetail.vue';
import { useLanguageModel } from '../stores/language-model.ts';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { useToasts } from '../stores/toasts.ts';
import { counted, languageName } from '../wording/format.ts';
import FindingDetail from './FindingDetail.vue';
import FindingList from './FindingList.vue';
import MarkedText from './MarkedText.vue';
import './marks.css';
import PasteDialog from './PasteDialog.vue';
import ScanNotices from './ScanNotices.vue';
import SelectionDetail from './SelectionDetail.vue';
import { useScan } from './store.ts';

const languageModel = useLanguageModel();
const pair = usePair();
const scan = useScan();
const jobs = useJobs();
const navigation = useNavigation();
/** The text that the dialog for typing starts with; null while it is closed. */
const typing = ref<string | null>(null);
const exporting = ref<'glossary' | 'queries' | null>(null);
const name = computed(() => (scan.names.length > 1 ? counted(scan.names.length, 'file') : scan.names.at(0)));
const concepts = computed(
  () =>
    scan.result?.known.filter((term) => term.translations.length > 0).flatMap((term) => term.concepts) ?? [],
);
/** The arrows go the way that the text is read. */
const onward = computed(() =>
  /[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(scan.selection?.term ?? scan.current?.term ?? '') ? -1 : 1,
);
const hasResult = (): boolean => scan.result !== null;

function resizing(keys: string, label: string, edge: 'start' | 'end'): Shortcut {
  const run = ({ key }: KeyboardEvent): void =>
    scan.resize(edge, (key === 'ArrowRight') === onward.value > 0 ? 1 : -1);
  return { keys: [`${keys}+ArrowLeft`, `${keys}+ArrowRight`], label, when: hasResult, run };
}

function exportGlossary(): void {
  if (concepts.value.length > 0) exporting.value = 'glossary';
  else useToasts().show('Your term base translates no term of this text yet. Queue and accept some first.');
}

async function scanFiles(files: GrantedFile[]): Promise<void> {
  if (files.length > 0) await scan.open({ files });
}

async function addFiles(): Promise<void> {
  const files = await bridge.pickFiles('document', { several: true });
  if (files.length > 0) await scan.add({ files });
}

async function pick(): Promise<void> {
  await scanFiles(await bridge.pickFiles('document', { several: true }));
}

async function onDrop({ dataTransfer }: DragEvent): Promise<void> {
  const text = dataTransfer?.getData('text/plain');
  if (dataTransfer?.files.length) await scanFiles(await bridge.dropFiles(dataTransfer.files));
  else if (text && !scan.result) await scan.open({ text });
}

async function scanText(text: string): Promise<void> {
  typing.value = null;
  await scan.open({ text });
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain');
  if (!text || openDialogs.value.length > 0) return;
  event.preventDefault();
  // A stray key must neither close the job nor store what is on the clipboard.
  if (scan.result) typing.value = text;
  else void scanText(text);
}

watch(
  () => scan.stale,
  (stale) => stale && scan.refresh(),
  { immediate: true },
);
onMounted(() => addEventListener('paste', onPaste));
onUnmounted(() => removeEventListener('paste', onPaste));

useShortcuts('Terms of the job', [
  { keys: 'O', label: 'Start a job with documents', run: pick },
  { keys: 'T', label: 'Type or paste a text', run: () => (typing.value = '') },
  { keys: 'Mod+V', label: 'Scan the text on the clipboard' },
  resizing('Shift', 'Select words: move the end', 'end'),
  resizing('Mod', 'Select words: move the start', 'start'),
  { keys: 'G', label: 'Export a glossary for this text', when: hasResult, run: exportGlossary },
  {
    keys: 'W',
    label: 'Export a query sheet for the client',
    when: hasResult,
    run: () => (exporting.value = 'queries'),
  },
  { keys: 'Escape', label: 'Stop scanning', when: () => scan.task.running, run: scan.task.cancel },
]);
</script>

<template>
  <div class="view scan" @dragover.prevent @drop.prevent="onDrop">
    <div v-if="scan.result" class="toolbar top">
      <h2 class="truncate" :title="scan.names.join('\n')">{{ name ?? 'Pasted text' }}</h2>
      <span class="muted small number">{{ counted(scan.result.words, 'word') }}</span>
      <ProgressBar v-if="scan.task.running" :progress="scan.task.progress" />
      <AppButton class="push" variant="quiet" keys="G" @click="exportGlossary">Glossary…</AppButton>
      <AppButton variant="quiet" keys="W" @click="exporting = 'queries'">Query sheet…</AppButton>
      <AppButton variant="quiet" @click="navigation.openDialog('import-answers')">Answers…</AppButton>
      <AppButton v-if="jobs.current" variant="quiet" @click="addFiles">Add documents…</AppButton>
      <AppButton variant="quiet" keys="O" @click="pick">New job…</AppButton>
    </div>
    <ScanNotices />
    <ListAndDetail v-if="scan.result" list-width="clamp(19rem, 32%, 30rem)">
      <template #list><FindingList /></template>
      <p class="toolbar legend small muted">
        <span><mark class="known">Known</mark></span>
        <span><mark class="unknown">New</mark></span>
        <button v-if="scan.lists.doubtful.length > 0" type="button" @click="scan.show('doubtful')">
          <mark class="doubtful">Less likely: {{ counted(scan.lists.doubtful.length, 'phrase') }}</mark>
        </button>
        <button v-if="scan.lists.deprecated.length > 0" type="button" @click="scan.show('deprecated')">
          <mark class="deprecated">Do not use: {{ counted(scan.lists.deprecated.length, 'term') }}</mark>
        </button>
        <span class="push">Select any words to look them up or queue them</span>
      </p>
      <MarkedText
        :scan="scan.result"
        :lang="pair.from"
        :doubtful="scan.listName === 'doubtful'"
        :current="scan.selection ? undefined : scan.current"
        :span="scan.selection?.span ?? scan.current?.spans[scan.use]"
        @choose="scan.choose"
        @select="scan.select"
      />
      <SelectionDetail v-if="scan.selection" :term="scan.selection.term" />
      <FindingDetail v-else-if="scan.current" :finding="scan.current" />
    </ListAndDetail>
    <EmptyState v-else-if="scan.task.running" :title="`Scanning ${name ?? 'your text'}`">
      <ProgressBar :progress="scan.task.progress" cancellable @cancel="scan.task.cancel" />
    </EmptyState>
    <div v-else class="scroll">
      <EmptyState title="Find the terms in a document">
        <p>
          Open, drop or paste a text in {{ languageName(pair.from) }}. Termwright marks the terms that your
          term base knows, and lists those that it lacks, so that you can settle them before you translate.
        </p>
        <p>
          It reads Word, ODT, PDF, HTML, workbooks, XLIFF, Trados packages, TMX, PO and plain text, and
          several files as one job. The term base keeps the job, text and all, until you erase it.
          <template v-if="languageModel.current?.kind !== 'address'">Termwright sends it nowhere.</template>
        </p>
        <template #actions>
          <AppButton variant="primary" keys="O" @click="pick">Open a document…</AppButton>
          <AppButton keys="T" @click="typing = ''">Paste text…</AppButton>
          <AppButton v-if="jobs.current" @click="addFiles">Add documents to this job…</AppButton>
        </template>
      </EmptyState>
    </div>
    <ExportDialog
      v-if="exporting === 'glossary'"
      :document="{ name: scan.title, concepts }"
      @close="exporting = null"
    />
    <QueriesDialog
      v-if="exporting === 'queries' && scan.result"
      :result="scan.result"
      @close="exporting = null"
    />
    <PasteDialog v-if="typing !== null" :pasted="typing" @close="typing = null" @scan="scanText" />
  </div>
</template>

<style scoped>
.top {
  flex-wrap: nowrap;
}

.top > span {
  flex: none;
}

.legend {
  gap: var(--space-4);
  min-height: calc(var(--control-height) + 2 * var(--space-2) + 1px);
}
</style>
