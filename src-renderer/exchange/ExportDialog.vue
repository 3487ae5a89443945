<script setup lang="ts">
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import type { TermStatus } from '../../src-main/core/entry.ts';
import {
  EXPORT_FIELDS,
  EXPORT_FORMAT_DETAILS,
  EXPORT_FORMATS,
  type ExportChoices,
  type ExportFormat,
  type ExportPreview,
  type ImportedFile,
  PRIVATE_FIELDS,
} from '../../src-main/core/exchange.ts';
import { languagesMatch } from '../../src-main/core/languages.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useTask } from '../components/use-task.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { attempt, useToasts } from '../stores/toasts.ts';
import { counted, languageName, withoutFlags } from '../wording/format.ts';
import { importName } from '../wording/sources.ts';
import ExportPreviewTable from './ExportPreviewTable.vue';
import FieldChooser from './FieldChooser.vue';
import KeptExports from './KeptExports.vue';

/** With `document`, it exports a glossary of the entries that a scanned text uses. */
const { document = undefined } = defineProps<{ document?: { name: string; concepts: number[] } }>();
const emit = defineEmits<{ close: [] }>();

const STATUSES: Record<TermStatus, string> = {
  preferred: 'Preferred',
  admitted: 'Admitted or unmarked',
  deprecated: 'Do not use',
};

const pair = usePair();
const termBase = useTermBase();
const toasts = useToasts();
const task = useTask();
const previewing = useTask();

const format = ref<ExportFormat>(document ? 'xlsx' : 'tbx');
const layout = ref('');
const languages = ref(
  termBase.languages.filter(
    (tag) => !document || [pair.from, pair.to].some((own) => languagesMatch(tag, own)),
  ),
);
const statuses = ref<TermStatus[]>(['preferred', 'admitted']);
const fields = ref(EXPORT_FIELDS.filter((field) => !PRIVATE_FIELDS.includes(field)));
const filter = reactive({ accepted: false, import: '', subject: '', since: '', until: '' });
const keepUpdated = ref(false);
const subjects = shallowRef<string[]>([]);
const imports = shallowRef<ImportedFile[]>([]);
const preview = shallowRef<ExportPreview>();

/** An OmegaT glossary has room for one pair. */
const bilingual = computed(() => format.value === 'omegat');
const forSending = computed(() => format.value === 'termbase');
// Termwright, unlike other tools, will not take a forbidden term for a good one.
watch(forSending, (whole) => {
  statuses.value = [
    ...statuses.value.filter((status) => status !== 'deprecated'),
    ...(whole ? (['deprecated'] as const) : []),
  ];
});
const layouts = computed(() =>
  ['xlsx', 'csv', 'tsv'].includes(format.value) ? imports.value.filter(({ headings }) => headings) : [],
);
const chosen = computed(() => statuses.value.length > 0 && (bilingual.value || languages.value.length > 0));
const ready = computed(() => chosen.value && (previewing.running || (preview.value?.concepts ?? 0) > 0));
const choices = computed((): ExportChoices => ({
  format: format.value,
  ...(bilingual.value
    ? pair.direction
    : {
        from: languages.value.some((tag) => languagesMatch(tag, pair.from)) ? pair.from : undefined,
        languages: termBase.languages.filter((tag) => languages.value.includes(tag)),
        exactLanguages: true,
      }),
  statuses: statuses.value,
  fields: fields.value,
  layout: (layouts.value.length > 0 && layout.value) || undefined,
  concepts: document?.concepts,
  accepted: filter.accepted,
  import: filter.import || undefined,
  subject: filter.subject || undefined,
  since: filter.since || undefined,
  until: filter.until || undefined,
}));

void attempt(async () => {
  subjects.value = (await bridge.call('listSubjects', {})).map(({ subject }) => subject);
  imports.value = await bridge.call('listImportedFiles', {});
});

watch(
  [choices, () => termBase.revision],
  async () => {
    const shown = await previewing.run(async (options) =>
      chosen.value ? bridge.call('previewExport', choices.value, options) : undefined,
    );
    if (!previewing.running) preview.value = shown;
  },
  { immediate: true },
);

async function submit(): Promise<void> {
  if (!ready.value || task.running) return;
  const input = { ...choices.value, keepUpdated: keepUpdated.value && !forSending.value };
  const own = forSending.value ? `${termBase.info.name} (entries)` : termBase.info.name;
  const name = `${document ? `${document.name} glossary` : own}.${EXPORT_FORMAT_DETAILS[format.value].extension}`;
  const report = await task.run((options) =>
    bridge.saveFile(name, ({ token }) => bridge.call('exportFile', { file: token, ...input }, options)),
  );
  if (!report) return;
  const unseen = report.warnings.filter((warning) => !preview.value?.warnings.includes(warning));
  const done = `Exported ${counted(report.concepts, 'entry', 'entries')} with ${counted(report.terms, 'term')}.`;
  toasts.show(
    [
      done,
      ...(input.keepUpdated ? ['The file will be kept up to date.'] : []),
      ...unseen.map(withoutFlags),
    ].join(' '),
  );
  emit('close');
}
</script>

<template>
  <AppDialog
    :title="document ? 'Glossary for this text' : 'Export'"
    wide
    @close="task.running ? task.cancel() : emit('close')"
    @submit="submit"
  >
    <ErrorNotice :message="task.error ?? previewing.error" />
    <p v-if="termBase.info.sample" class="notice caution">
      The sample is model-written and not for clinical use.
    </p>
    <KeptExports v-if="!document" />
    <div class="halves">
      <label class="field">
        <span>Format</span>
        <select v-model="format" autofocus>
          <option v-for="name in EXPORT_FORMATS" :key="name" :value="name">
            {{ EXPORT_FORMAT_DETAILS[name].title }}
          </option>
        </select>
      </label>
      <div>
        <p v-if="forSending" class="muted small sending">
          A copy for sending. It has no history, deleted entries, queue, jobs or memories.
        </p>
        <label v-if="layouts.length > 0" class="field">
          <span>Headings and columns</span>
          <select v-model="layout">
            <option value="">Termwright’s own</option>
            <option v-for="file in layouts" :key="file.name" :value="file.name">
              As in {{ importName(file) }}
            </option>
          </select>
        </label>
      </div>
      <fieldset>
        <legend>Languages</legend>
        <p v-if="termBase.languages.length === 0" class="muted">This term base has no terms to export yet.</p>
        <p v-else-if="bilingual" class="choice">
          {{ languageName(pair.from) }} to {{ languageName(pair.to) }}
        </p>
        <template v-else>
          <label v-for="tag in termBase.languages" :key="tag" class="choice">
            <input v-model="languages" type="checkbox" :value="tag" /> {{ languageName(tag) }}
          </label>
        </template>
      </fieldset>
      <fieldset>
        <legend>Terms with the status</legend>
        <label v-for="(label, status) in STATUSES" :key="status" class="choice">
          <input v-model="statuses" type="checkbox" :value="status" /> {{ label }}
        </label>
      </fieldset>
    </div>
    <div class="narrowing">
      <label class="field">
        <span>Imported from</span>
        <select v-model="filter.import">
          <option value="">Anywhere</option>
          <option v-for="file in imports" :key="file.name" :value="file.name">{{ importName(file) }}</option>
        </select>
      </label>
      <label class="field">
        <span>Subject</span>
        <select v-model="filter.subject">
          <option value="">Any</option>
          <option v-for="subject in subjects" :key="subject" :value="subject">{{ subject }}</option>
        </select>
      </label>
      <label class="field"
        ><span>Changed since</span><input v-model="filter.since" type="date" :max="filter.until"
      /></label>
      <label class="field"
        ><span>Until</span><input v-model="filter.until" type="date" :min="filter.since"
      /></label>
    </div>
    <label class="choice"
      ><input v-model="filter.accepted" type="checkbox" /> Only entries with an accepted proposal</label
    >
    <FieldChooser v-model="fields" :held="preview?.fields ?? {}" />
    <p v-for="warning in preview?.warnings" :key="warning" class="notice caution small">
      {{ withoutFlags(warning) }}
    </p>
    <div
      class="sheet scroll"
      tabindex="0"
      role="group"
      aria-label="The first rows"
      :aria-busy="previewing.running"
    >
      <ExportPreviewTable v-if="preview?.concepts" :preview="preview" />
      <p v-else-if="!previewing.running" class="padded muted">No entry matches these choices.</p>
    </div>
    <template #actions>
      <ProgressBar v-if="task.running" class="grow" :progress="task.progress" />
      <p v-else class="grow" role="status">
        <template v-if="previewing.running && !preview">Counting…</template>
        <template v-else-if="preview">
          {{ counted(preview.concepts, 'entry', 'entries') }} and {{ counted(preview.terms, 'term') }} to
          write
        </template>
      </p>
      <!-- A browser downloads a copy, which nothing can write to again. -->
      <label
        v-if="bridge.host === 'desktop' && !forSending"
        class="choice"
        title="Written again after each change, unless someone else has changed it"
      >
        <input v-model="keepUpdated" type="checkbox" /> Keep this file up to date
      </label>
      <AppButton @click="task.running ? task.cancel() : emit('close')">Cancel</AppButton>
      <AppButton variant="primary" type="submit" :disabled="!ready">Export…</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.halves {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3) var(--space-2);
}

.sending {
  padding-top: var(--space-4);
}

.narrowing {
  display: grid;
  grid-template-columns: 1fr 1fr auto auto;
  gap: var(--space-2);
}

.sheet {
  flex: none;
  height: 11rem;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
</style>
