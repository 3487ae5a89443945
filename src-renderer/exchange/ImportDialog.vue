<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { GrantedFile } from '../../src-main/features/call.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import { useToasts } from '../stores/toasts.ts';
import DraftPreview from './DraftPreview.vue';
import { IMPORT_KINDS, type ImportChoice } from './import-kinds.ts';
import ImportFrame from './ImportFrame.vue';
import SourceChooser from './SourceChooser.vue';
import { type Draft, isUnsettled, useDrafts } from './use-drafts.ts';
import { useImport } from './use-import.ts';

const { files, kind } = defineProps<{ files: GrantedFile[]; kind?: ImportChoice }>();
defineEmits<{ close: [] }>();

const toasts = useToasts();
const drafts = useDrafts(kind);
const course = useImport();
const frame = useTemplateRef('frame');
const place = ref(0);
const draft = computed(() => drafts.all.at(place.value));
const shownKind = computed(() => drafts.kind ?? draft.value?.preview?.kind ?? 'terms');

async function preview(sources: Pick<Draft, 'name' | 'source'>[]): Promise<void> {
  place.value = 0;
  course.report = null;
  course.job.error = null;
  await drafts.start(sources);
  frame.value?.focusMain();
}

async function previewFiles(chosen: GrantedFile[]): Promise<void> {
  if (chosen.length === 0) return;
  if (course.job.running) return toasts.show('Wait for this import to finish first.');
  course.newName = chosen[0].name.replace(/\.[^.]*$/, '');
  await preview(chosen.map(({ name, token }) => ({ name, source: { file: token } })));
}
watch(() => files, previewFiles, { immediate: true });

function start(): Promise<void> {
  const sources = drafts.all.map(({ source }) => source);
  const chosen = drafts.kind;
  if (chosen === 'reference')
    return course.run((options) => bridge.call('addReference', { sources }, options));
  return course.run((options) => bridge.call('importFiles', { sources, kind: chosen }, options));
}
</script>

<template>
  <ImportFrame
    ref="frame"
    v-model:new-name="course.newName"
    :title="IMPORT_KINDS[shownKind].title"
    :action="shownKind === 'reference' ? 'Add' : 'Import'"
    :course="course"
    :ready="drafts.ready"
    :wide="draft !== undefined"
    @start="start"
    @close="$emit('close')"
  >
    <SourceChooser
      v-if="!draft"
      :kind="shownKind"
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
      <DraftPreview
        :draft="draft"
        :kind="shownKind"
        @correct="drafts.correct(draft, $event)"
        @kind="drafts.setKind"
      />
    </template>
  </ImportFrame>
</template>
