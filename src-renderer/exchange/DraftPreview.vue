<script setup lang="ts">
import { computed } from 'vue';
import type { ReadSettings } from '../../src-main/core/exchange.ts';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import TermText from '../components/TermText.vue';
import { withoutFlags } from '../wording/format.ts';
import ColumnMapper from './ColumnMapper.vue';
import EntryPreview from './EntryPreview.vue';
import type { ImportChoice } from './import-kinds.ts';
import ReadControls from './ReadControls.vue';
import type { Draft } from './use-drafts.ts';

const { draft } = defineProps<{ draft: Draft; kind: ImportChoice }>();
defineEmits<{ correct: [settings: ReadSettings]; kind: [kind: ImportChoice] }>();

/** Where cells are taken apart, the rows alone do not show what will be imported. */
const hasMarks = computed(() =>
  draft.preview?.table?.columns.some(({ marks = {} }) => Object.keys(marks).length > 0),
);
const notices = computed(() => [
  ...new Set([...(draft.preview?.questions ?? []), ...(draft.preview?.doubts ?? [])]),
]);
// The boxes above the columns say the same as these.
const warnings = computed(() =>
  draft.preview?.warnings.filter((warning) => !hasMarks.value || !/\(--(?:no-)?split\b/.test(warning)),
);
</script>

<template>
  <ProgressBar v-if="draft.reading && !draft.preview" :progress="{ stage: 'Reading', fraction: null }" />
  <template v-else>
    <ReadControls
      :draft="draft"
      :kind="kind"
      @correct="$emit('correct', $event)"
      @kind="$emit('kind', $event)"
    />
    <p v-if="kind === 'terms' && !draft.preview?.whole" class="muted small">
      Your own terms, or a client’s, set the wording. A published terminology is better added as a reference.
    </p>
    <p v-else-if="kind === 'reference'" class="muted small">
      {{ draft.preview?.kind === 'memory' ? 'It holds sentences, and is added as a memory.' : '' }}
      A reference is consulted for answers. It is never exported, counted or edited.
    </p>
    <p v-else-if="kind === 'memory'" class="muted small">
      It is kept in this term base’s file. A large memory, or one that several term bases share, is better
      added as a reference.
    </p>
    <ErrorNotice :message="draft.error" />
  </template>
  <template v-if="draft.preview && !draft.preview.whole">
    <p v-for="question in notices" :key="question" class="notice caution" role="alert">
      {{ withoutFlags(question) }}
    </p>
    <label v-if="draft.preview.doubts.length > 0" class="choice">
      <input
        type="checkbox"
        :checked="draft.source.force"
        @change="$emit('correct', { force: ($event.target as HTMLInputElement).checked })"
      />
      Import it as it is
    </label>
    <p v-for="warning in warnings" :key="warning" class="notice small">
      {{ withoutFlags(warning) }}
    </p>
    <div
      class="sheet scroll"
      :class="{ shared: hasMarks }"
      tabindex="0"
      role="group"
      aria-label="Preview"
      :aria-busy="draft.reading"
    >
      <ColumnMapper
        v-if="draft.preview.table?.columns.length"
        :table="draft.preview.table"
        :languages="draft.preview.languages"
        :chosen="draft.source.columns?.filter((column) => typeof column !== 'string')"
        @change="
          $emit('correct', {
            columns: $event,
            headerRow: draft.preview.table.headerRow,
            sheet: draft.preview.table.sheet,
          })
        "
      />
      <table v-else-if="kind === 'inflections'" class="table small">
        <thead>
          <tr>
            <th>Base form</th>
            <th>Inflected form</th>
            <th>Features</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in draft.preview.table?.rows" :key="index">
            <td v-for="(cell, place) in row" :key="place">
              <TermText :text="cell" :lang="draft.source.from ?? ''" />
            </td>
          </tr>
        </tbody>
      </table>
      <EntryPreview v-else :preview="draft.preview" />
    </div>
    <template v-if="hasMarks">
      <h3 class="eyebrow">Imported as</h3>
      <div
        class="sheet result scroll"
        tabindex="0"
        role="group"
        aria-label="Imported as"
        :aria-busy="draft.reading"
      >
        <EntryPreview :preview="draft.preview" />
      </div>
    </template>
  </template>
</template>

<style scoped>
.sheet {
  flex: none;
  max-height: max(9rem, 100vh - 21.5rem);
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

.shared {
  max-height: max(14rem, 100vh - 34rem);
}

.shared :deep(table thead) {
  position: static;
}

.result {
  max-height: 10rem;
}

.sheet :deep(thead) {
  position: sticky;
  top: 0;
  background: var(--surface-sunken);
}
</style>
