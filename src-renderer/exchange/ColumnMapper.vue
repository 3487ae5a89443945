<script setup lang="ts">
import { ref, watch } from 'vue';
import {
  CELL_MARKS,
  type CellMark,
  type ColumnMapping,
  type ColumnRole,
  type TablePreview,
} from '../../src-main/core/exchange.ts';
import LanguageSelect from '../components/LanguageSelect.vue';
import TermText from '../components/TermText.vue';

const { table, chosen = [] } = defineProps<{
  table: TablePreview;
  languages: string[];
  chosen?: Partial<ColumnMapping>[];
}>();
const emit = defineEmits<{ change: [columns: ColumnMapping[]] }>();

const ROLES: Record<ColumnRole, string> = {
  term: 'Term',
  synonyms: 'Synonyms',
  forbidden: 'Terms not to use',
  definition: 'Definition',
  subject: 'Subject',
  note: 'Note',
  context: 'Context',
  status: 'Status',
  partOfSpeech: 'Part of speech',
  gender: 'Gender',
  source: 'Source',
  id: 'Entry ID',
  language: 'Language of the row',
  field: 'Keep as a field',
  ignore: 'Leave out',
};
const MARKS: Record<CellMark, string> = {
  bar: 'Split at bars',
  semicolon: 'Split at semicolons',
  slash: 'Split at slashes',
  lines: 'Split at line breaks',
  ideographic: 'Split at ideographic commas',
  comma: 'Split at commas and bare slashes',
  grammar: 'Read grammar marks',
  abbreviation: 'Split off abbreviations',
  placeholder: 'Leave out placeholders',
  wildcards: 'Remove wildcards',
  tags: 'Remove HTML',
};
const TERM_ROLES: ColumnRole[] = ['term', 'synonyms', 'forbidden'];
const WITHOUT_LANGUAGE: ColumnRole[] = ['id', 'language', 'subject', 'ignore'];

// Kept here too, so that a second correction builds on the first before its preview is back.
const columns = ref<ColumnMapping[]>([]);
watch(
  () => table,
  () =>
    (columns.value = table.columns.map(({ role, language }, place) => ({
      role,
      language,
      split: chosen[place]?.split,
    }))),
  { immediate: true },
);

function change(place: number, changes: Partial<ColumnMapping>): void {
  const { role, language, split } = { ...columns.value[place], ...changes };
  columns.value = columns.value.with(place, {
    role,
    language: WITHOUT_LANGUAGE.includes(role) ? undefined : language,
    split,
  });
  emit('change', columns.value);
}

const marksIn = (place: number): CellMark[] =>
  CELL_MARKS.filter((mark) => table.columns[place].marks?.[mark]);
const splitOf = (place: number): CellMark[] => columns.value[place].split ?? table.columns[place].split ?? [];

function toggle(place: number, mark: CellMark): void {
  const others = splitOf(place).filter((other) => other !== mark);
  change(place, { split: splitOf(place).includes(mark) ? others : [...others, mark] });
}
</script>

<template>
  <table class="table small">
    <thead>
      <tr>
        <th v-for="({ role, language }, place) in columns" :key="place">
          <div class="column">
            <span class="truncate" dir="auto">{{
              table.columns[place].heading || `Column ${place + 1}`
            }}</span>
            <select
              :value="role"
              :aria-label="`What column ${place + 1} holds`"
              @change="change(place, { role: ($event.target as HTMLSelectElement).value as ColumnRole })"
            >
              <option v-for="(label, name) in ROLES" :key="name" :value="name">{{ label }}</option>
            </select>
            <LanguageSelect
              v-if="!WITHOUT_LANGUAGE.includes(role)"
              :label="`Language of column ${place + 1}`"
              :none="TERM_ROLES.includes(role) ? 'Which language?' : 'Whole entry'"
              :offered="languages"
              :model-value="language ?? ''"
              @update:model-value="change(place, { language: $event || undefined })"
            />
            <label v-for="mark in marksIn(place)" :key="mark" class="choice mark">
              <input type="checkbox" :checked="splitOf(place).includes(mark)" @change="toggle(place, mark)" />
              {{ MARKS[mark] }} ({{ table.columns[place].marks?.[mark] }})
            </label>
          </div>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, index) in table.rows" :key="index">
        <td v-for="({ role, language }, place) in columns" :key="place" :class="{ muted: role === 'ignore' }">
          <TermText class="cell" :text="row.at(place) ?? ''" :lang="language ?? ''" />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table th {
  padding-block: var(--space-2);
  font-size: inherit;
  vertical-align: top;
}

.column {
  display: grid;
  gap: var(--space-1);
  width: 11.5rem;
}

.column :deep(select) {
  min-height: 1.65rem;
  padding-inline: var(--space-1);
  color: var(--ink);
  font-weight: 400;
}

.mark {
  min-height: 0;
  color: var(--ink);
  font-weight: 400;
  white-space: nowrap;
}

.cell {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
