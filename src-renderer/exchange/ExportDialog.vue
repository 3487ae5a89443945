<script setup lang="ts">
import { computed, onMounted, reactive, ref, shallowRef } from 'vue';
import type { TermStatus } from '../../src-main/core/entry.ts';
import {
  EXPORT_FORMAT_DETAILS,
  EXPORT_FORMATS,
  type ExportFormat,
  type ExportReport,
} from '../../src-main/core/exchange.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useJob } from '../components/use-job.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useToasts } from '../stores/toasts.ts';
import { counted, languageName, withoutFlags } from '../wording/format.ts';

const emit = defineEmits<{ close: [] }>();

const STATUSES: Record<TermStatus, string> = {
  preferred: 'Preferred',
  admitted: 'Admitted or unmarked',
  deprecated: 'Do not use',
};

const pair = usePair();
const termBase = useTermBase();
const toasts = useToasts();
const job = useJob();

const format = ref<ExportFormat>('tbx');
const languages = ref([...termBase.languages]);
const statuses = ref<TermStatus[]>(['preferred', 'admitted']);
const filter = reactive({ accepted: false, subject: '', since: '', until: '' });
const subjects = shallowRef<string[]>([]);
const warnings = shallowRef<string[]>([]);
/** An OmegaT glossary has room for one pair. */
const bilingual = computed(() => format.value === 'omegat');
const ready = computed(() => statuses.value.length > 0 && (bilingual.value || languages.value.length > 0));

onMounted(
  async () => (subjects.value = (await bridge.call('listSubjects', {})).map(({ subject }) => subject)),
);

function write(): Promise<ExportReport | null | undefined> {
  const input = {
    format: format.value,
    ...(bilingual.value
      ? pair.direction
      : { from: languages.value.includes(pair.from) ? pair.from : undefined }),
    languages:
      bilingual.value || languages.value.length === termBase.languages.length ? undefined : languages.value,
    statuses: statuses.value,
    accepted: filter.accepted,
    subject: filter.subject || undefined,
    since: filter.since || undefined,
    until: filter.until || undefined,
  };
  const name = `${termBase.info.name}.${EXPORT_FORMAT_DETAILS[format.value].extension}`;
  return job.run((options) =>
    bridge.saveFile(name, ({ token }) => bridge.call('exportFile', { file: token, ...input }, options)),
  );
}

async function submit(): Promise<void> {
  const report = ready.value && !job.running && (await write());
  if (!report) return;
  toasts.show(
    `Exported ${counted(report.concepts, 'entry', 'entries')} with ${counted(report.terms, 'term')}.`,
  );
  warnings.value = report.warnings;
  if (report.warnings.length === 0) emit('close');
}
</script>

<template>
  <AppDialog title="Export" @close="job.running ? job.cancel() : emit('close')" @submit="submit">
    <ErrorNotice :message="job.error" />
    <p v-for="warning in warnings" :key="warning" class="notice caution" role="status">
      {{ withoutFlags(warning) }}
    </p>
    <p v-if="termBase.info.sample" class="notice caution">
      The sample is model-written and not for clinical use.
    </p>
    <label class="field">
      <span>Format</span>
      <select v-model="format" autofocus>
        <option v-for="name in EXPORT_FORMATS" :key="name" :value="name">
          {{ EXPORT_FORMAT_DETAILS[name].title }}
        </option>
      </select>
    </label>
    <fieldset>
      <legend>Languages</legend>
      <p v-if="termBase.languages.length === 0" class="muted">This term base has no terms to export yet.</p>
      <p v-else-if="bilingual" class="choice">{{ languageName(pair.from) }} to {{ languageName(pair.to) }}</p>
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
    <div class="narrowing">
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
    <template #actions>
      <ProgressBar v-if="job.running" class="progress" :progress="job.progress" />
      <AppButton @click="job.running ? job.cancel() : emit('close')">
        {{ warnings.length > 0 && !job.running ? 'Close' : 'Cancel' }}
      </AppButton>
      <AppButton variant="primary" type="submit" :disabled="!ready">Export…</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.narrowing {
  display: grid;
  grid-template-columns: 1fr auto auto;
  gap: var(--space-2);
}

.progress {
  flex: 1;
}
</style>
