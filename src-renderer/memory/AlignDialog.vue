<script setup lang="ts">
import { computed, reactive, ref, shallowRef } from 'vue';
import { segmentsOfRows } from '../../src-main/core/memory.ts';
import type { GrantedFile } from '../../src-main/features/call.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useTask } from '../components/use-task.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { leaveSample } from '../term-bases/switching.ts';
import { counted, formatNumber, languageName, withoutFlags } from '../wording/format.ts';
import { type CheckedRow, isPaired, type Side } from './aligning.ts';
import AlignmentTable from './AlignmentTable.vue';

const emit = defineEmits<{ close: [] }>();

const termBase = useTermBase();
const direction = { ...usePair().direction };
const task = useTask();
const files = reactive<Partial<Record<Side, GrantedFile>>>({});
const rows = shallowRef<CheckedRow[] | null>(null);
const notices = shallowRef<string[]>([]);
const name = ref('');
const withDoubtful = ref(false);
const isCorrected = ref(false);
const isLeaving = ref(false);

const SIDES = [
  { side: 'source', label: `The ${languageName(direction.from)} document` },
  { side: 'target', label: `Its ${languageName(direction.to)} translation` },
] as const;

const paired = computed(() => rows.value?.filter(isPaired) ?? []);
const doubtful = computed(() => paired.value.filter((row) => row.doubtful).length);
const kept = computed(() => paired.value.filter((row) => withDoubtful.value || !row.doubtful));

async function choose(side: Side): Promise<void> {
  files[side] = (await bridge.pickFiles('document')).at(0) ?? files[side];
}

async function align(source: GrantedFile, target: GrantedFile): Promise<void> {
  const found = await task.run((options) =>
    bridge.call('alignDocuments', { ...direction, source: source.token, target: target.token }, options),
  );
  if (!found) return;
  [rows.value, notices.value] = [found.rows, [...found.doubts, ...found.warnings].map(withoutFlags)];
  name.value = source.name.replace(/(?<=.)\.[^.]*$/, '');
}

async function save(): Promise<void> {
  const memory = { ...direction, name: name.value, segments: segmentsOfRows(kept.value) };
  const saved = await task.run(async (options) =>
    (await leaveSample(direction)) ? bridge.call('addMemory', memory, options) : undefined,
  );
  if (!saved) return;
  termBase.announce(
    saved.added > 0
      ? `Added a memory of ${counted(saved.added, 'segment')}`
      : 'Your memories hold all of these already.',
    saved.change,
  );
  emit('close');
}

function submit(): unknown {
  if (task.running) return;
  return rows.value ? save() : files.source && files.target && align(files.source, files.target);
}

/** Corrections are not thrown away by one slip of a key. */
function close(): void {
  if (task.running) task.cancel();
  else if (isCorrected.value && !isLeaving.value) isLeaving.value = true;
  else emit('close');
}

function correct(corrected: CheckedRow[]): void {
  [rows.value, isCorrected.value, isLeaving.value] = [corrected, true, false];
}
</script>

<template>
  <AppDialog
    title="Align a document with its translation"
    :class="{ whole: rows }"
    @close="close"
    @submit="submit"
  >
    <ErrorNotice :message="task.error" />
    <template v-if="!rows">
      <p class="muted">
        Termwright matches their sentences. You check the matches, and they become a translation memory. It
        reads Word, OpenDocument, PDF, HTML and text.
      </p>
      <div v-for="{ side, label } in SIDES" :key="side" class="row">
        <AppButton :autofocus="side === 'source'" :disabled="task.running" @click="choose(side)"
          >{{ label }}…</AppButton
        >
        <bdi class="truncate grow" :class="{ muted: !files[side] }">{{
          files[side]?.name ?? 'Not chosen yet'
        }}</bdi>
      </div>
    </template>
    <template v-else>
      <p v-for="notice in notices" :key="notice" class="notice caution">{{ notice }}</p>
      <AlignmentTable :model-value="rows" v-bind="direction" @update:model-value="correct" />
      <label v-if="doubtful > 0" class="choice">
        <input v-model="withDoubtful" type="checkbox" /> Also keep the {{ formatNumber(doubtful) }} in doubt
        that I have not checked
      </label>
    </template>
    <template #actions>
      <template v-if="task.running">
        <ProgressBar class="grow" :progress="task.progress" />
        <AppButton @click="task.cancel">Cancel</AppButton>
      </template>
      <template v-else>
        <p v-if="isLeaving" class="grow small" role="alert">
          <strong>Your corrections are not saved.</strong>
        </p>
        <label v-else-if="rows" class="grow into">
          <span class="muted small">Name</span>
          <input v-model="name" required dir="auto" maxlength="200" />
        </label>
        <AppButton @click="close">{{ isLeaving ? 'Close without saving' : 'Cancel' }}</AppButton>
        <AppButton
          variant="primary"
          type="submit"
          :disabled="rows ? kept.length === 0 : !files.source || !files.target"
          >{{ rows ? `Save ${counted(kept.length, 'segment')}` : 'Align' }}</AppButton
        >
      </template>
    </template>
  </AppDialog>
</template>

<style scoped>
dialog.whole {
  width: 74rem;
}
</style>
