<script setup lang="ts">
import { computed } from 'vue';
import type { ReadSettings } from '../../src-main/core/exchange.ts';
import LanguageSelect from '../components/LanguageSelect.vue';
import { ENCODINGS } from '../wording/encodings.ts';
import { IMPORT_KINDS, type ImportChoice } from './import-kinds.ts';
import type { Draft } from './use-drafts.ts';

const { draft, kind } = defineProps<{ draft: Draft; kind: ImportChoice }>();
const emit = defineEmits<{ correct: [settings: ReadSettings]; kind: [kind: ImportChoice] }>();

const DELIMITERS: Record<string, string> = {
  tab: 'Tab',
  ',': 'Comma',
  ';': 'Semicolon',
  '|': 'Vertical bar',
};
/** A title and a few lines of preamble at most stand above the headings. */
const HEADER_ROWS = 20;

const table = computed(() => draft.preview?.table);
const encoding = computed(() => (draft.source.encoding ?? draft.preview?.encoding)?.toLowerCase());
const delimiter = computed(() => (draft.source.delimiter ?? table.value?.delimiter)?.replace('\t', 'tab'));
const isPo = computed(() => draft.preview?.format === 'gettext PO');
const hasDrafts = computed(() => isPo.value || /^(?:XLIFF|Trados)/.test(draft.preview?.format ?? ''));
const hasEncoding = computed(
  () => 'file' in draft.source && (encoding.value !== undefined || !draft.preview),
);

/** A table names its languages by column. Other files may leave them unsaid. */
const sides = computed(() => {
  if (kind === 'inflections') return [{ side: 'from', label: 'Language' }] as const;
  const asked =
    draft.source.from ??
    draft.source.to ??
    draft.preview?.questions.at(0) ??
    (kind === 'memory' || isPo.value || undefined);
  if (table.value?.columns.length || !asked) return [];
  return [
    { side: 'from', label: 'Source language' },
    { side: 'to', label: 'Target language' },
  ] as const;
});

const valueOf = (event: Event): string => (event.target as HTMLSelectElement).value;

/** The file falls into other columns now, so their meanings are guessed afresh. */
function reshape(settings: ReadSettings): void {
  emit('correct', { ...settings, columns: undefined });
}
</script>

<template>
  <div class="row">
    <label class="field">
      <span>Import as</span>
      <select :value="kind" @change="emit('kind', valueOf($event) as ImportChoice)">
        <option v-for="({ label }, name) in IMPORT_KINDS" :key="name" :value="name">{{ label }}</option>
      </select>
    </label>
    <label v-if="hasEncoding" class="field">
      <span>Encoding</span>
      <select :value="encoding ?? ''" @change="emit('correct', { encoding: valueOf($event) })">
        <option v-if="!encoding || !ENCODINGS[encoding]" :value="encoding ?? ''">
          {{ encoding ?? 'Automatic' }}
        </option>
        <option v-for="(label, name) in ENCODINGS" :key="name" :value="name">{{ label }}</option>
      </select>
    </label>
    <label v-if="delimiter" class="field">
      <span>Separator</span>
      <select :value="delimiter" @change="reshape({ delimiter: valueOf($event) })">
        <option v-if="!DELIMITERS[delimiter]" :value="delimiter">{{ delimiter }}</option>
        <option v-for="(label, name) in DELIMITERS" :key="name" :value="name">{{ label }}</option>
      </select>
    </label>
    <label v-if="table && table.sheets.length > 1" class="field">
      <span>Sheet</span>
      <select
        :value="draft.source.sheet ?? ''"
        @change="reshape({ sheet: valueOf($event) || undefined, headerRow: undefined })"
      >
        <option value="">Every sheet with terms</option>
        <option v-for="sheet in table.sheets" :key="sheet" :value="sheet">{{ sheet }}</option>
      </select>
    </label>
    <label v-if="table?.columns.length" class="field">
      <span>Headings</span>
      <select
        :value="draft.source.headerRow ?? table.headerRow"
        @change="reshape({ headerRow: Number(valueOf($event)) })"
      >
        <option :value="0">None</option>
        <option v-for="row in Math.max(HEADER_ROWS, table.headerRow)" :key="row" :value="row">
          Row {{ row }}
        </option>
      </select>
    </label>
    <div v-for="{ side, label } in sides" :key="side" class="field">
      <span>{{ label }}</span>
      <LanguageSelect
        :label="label"
        none="As the file says"
        :offered="draft.preview?.languages"
        :model-value="draft.source[side] ?? ''"
        @update:model-value="emit('correct', { [side]: $event || undefined })"
      />
    </div>
  </div>
  <label v-if="hasDrafts" class="choice">
    <input
      type="checkbox"
      :checked="draft.source.unconfirmed"
      @change="emit('correct', { unconfirmed: ($event.target as HTMLInputElement).checked })"
    />
    Also take translations that nobody confirmed
  </label>
</template>
