<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { GrantedFile } from '../../src-main/features/call.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AnswersDialog from '../queries/AnswersDialog.vue';
import { useToasts } from '../stores/toasts.ts';
import { importName } from '../wording/sources.ts';
import ChangePreview from './ChangePreview.vue';
import DraftPreview from './DraftPreview.vue';
import { IMPORT_KINDS, type ImportChoice } from './import-kinds.ts';
import ImportFrame from './ImportFrame.vue';
import SourceChooser from './SourceChooser.vue';
import { useChanges } from './use-changes.ts';
import { type Draft, isUnsettled, useDrafts } from './use-drafts.ts';
import { useImport } from './use-import.ts';

const { files, kind } = defineProps<{ files: GrantedFile[]; kind?: ImportChoice }>();
defineEmits<{ close: [] }>();

const toasts = useToasts();
const drafts = useDrafts(kind);
const course = useImport();
const changes = useChanges(drafts);
const frame = useTemplateRef('frame');
const place = ref(0);
const draft = computed(() => drafts.all.at(place.value));
const shownKind = computed(() => drafts.kind ?? draft.value?.preview?.kind ?? 'terms');
const querySheets = computed(() =>
  drafts.all.length > 0 && drafts.all.every(({ preview }) => preview?.querySheet)
    ? drafts.all.map(({ source }) => source)
    : null,
);
const wording = computed(() => {
  if (changes.update) return { title: 'Take a new edition', action: 'Update' };
  if (changes.wanted) return { title: 'Merge a colleague’s copy', action: 'Merge' };
  return {
    title: IMPORT_KINDS[shownKind.value].title,
    action: shownKind.value === 'reference' ? 'Add' : 'Import',
  };
});

async function preview(sources: Pick<Draft, 'name' | 'source'>[]): Promise<void> {
  place.value = 0;
  course.report = null;
  course.task.error = null;
  await drafts.start(sources);
  frame.value?.focusMain();
}

async function previewFiles(chosen: GrantedFile[]): Promise<void> {
  if (chosen.length === 0) return;
  if (course.task.running) return toasts.show('Wait for this import to finish first.');
  course.newName = chosen[0].name.replace(/\.[^.]*$/, '');
  await preview(chosen.map(({ name, token }) => ({ name, source: { file: token } })));
}
watch(() => files, previewFiles, { immediate: true });

function start(): Promise<void> {
  const sources = drafts.all.map(({ source }) => source);
  const chosen = drafts.kind;
  if (chosen === 'reference') {
    const kind = drafts.areMemories ? 'memory' : undefined;
    return course.run((options) => bridge.call('addReference', { sources, kind }, options));
  }
  const merging = changes.wanted ? { update: changes.update || undefined, choices: changes.choices } : {};
  return course.run((options) => bridge.call('importFiles', { sources, kind: chosen, ...merging }, options));
}
</script>

<template>
  <AnswersDialog v-if="querySheets" :sources="querySheets" @close="$emit('close')" />
  <ImportFrame
    v-else
    ref="frame"
    v-model:new-name="course.newName"
    v-bind="wording"
    :course="course"
    :ready="drafts.ready && (!changes.wanted || changes.report !== null)"
    :wide="draft !== undefined"
    @start="start"
    @close="$emit('close')"
  >
    <SourceChooser
      v-if="!draft"
      :purpose="IMPORT_KINDS[shownKind].purpose"
      :formats="IMPORT_KINDS[shownKind].formats"
      @files="previewFiles"
      @text="preview([{ name: 'Pasted rows', source: { text: $event } }])"
    />
    <template v-else>
      <div class="row">
        <select v-if="drafts.all.length > 1" v-model="place" aria-label="File to preview">
          <option v-for="(other, index) in drafts.all" :key="index" :value="index">
            {{ other.name }}{{ isUnsettled(other) ? ' (needs your attention)' : '' }}
          </option>
        </select>
        <strong v-else class="truncate" dir="auto">{{ draft.name }}</strong>
        <span v-if="draft.preview" class="badge">{{ draft.preview.format }}</span>
        <AppButton class="push" variant="quiet" small @click="drafts.start([])"
          >Choose something else</AppButton
        >
      </div>
      <p v-if="!isUnsettled(draft) && drafts.all.some(isUnsettled)" class="notice caution">
        Another of these files needs your attention. Choose it in the list above.
      </p>
      <label
        v-if="changes.editions.length > 0"
        class="row"
        :class="{ 'notice caution': draft.preview?.editionOf && !changes.update }"
      >
        <span>{{
          draft.preview?.editionOf && !changes.update
            ? `It looks like a new edition of ${draft.preview.editionOf}. Take it as`
            : 'Take it as'
        }}</span>
        <select v-model="changes.update">
          <option value="">a glossary of its own</option>
          <option v-for="file in changes.editions" :key="file.name" :value="file.name">
            the new edition of {{ importName(file) }}
          </option>
        </select>
      </label>
      <ChangePreview v-if="changes.wanted" v-model:choices="changes.choices" :changes="changes" />
      <DraftPreview
        :draft="draft"
        :kind="shownKind"
        @correct="drafts.correct(draft, $event)"
        @kind="drafts.setKind"
      />
    </template>
  </ImportFrame>
</template>
