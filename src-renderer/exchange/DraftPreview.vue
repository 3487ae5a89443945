<script setup lang="ts">
import type { ImportKind, ReadSettings } from '../../src-main/core/exchange.ts';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import TermText from '../components/TermText.vue';
import { withoutFlags } from '../wording/format.ts';
import ColumnMapper from './ColumnMapper.vue';
import EntryPreview from './EntryPreview.vue';
import ReadControls from './ReadControls.vue';
import type { Draft } from './use-drafts.ts';

defineProps<{ draft: Draft; kind: ImportKind }>();
defineEmits<{ correct: [settings: ReadSettings]; kind: [kind: ImportKind] }>();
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
    <ErrorNotice :message="draft.error" />
  </template>
  <template v-if="draft.preview">
    <p v-for="question in draft.preview.questions" :key="question" class="notice caution" role="alert">
      {{ withoutFlags(question) }}
    </p>
    <p v-for="warning in draft.preview.warnings" :key="warning" class="notice small">
      {{ withoutFlags(warning) }}
    </p>
    <div class="sheet scroll" tabindex="0" role="group" aria-label="Preview" :aria-busy="draft.reading">
      <ColumnMapper
        v-if="draft.preview.table?.columns.length"
        :table="draft.preview.table"
        :languages="draft.preview.languages"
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
  </template>
</template>

<style scoped>
.sheet {
  flex: none;
  max-height: max(9rem, 100vh - 21.5rem);
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

.sheet :deep(thead) {
  position: sticky;
  top: 0;
  background: var(--surface-sunken);
}
</style>
