<script setup lang="ts">
import { ref, watch } from 'vue';
import type { ColumnMapping, ColumnRole, TablePreview } from '../../src-main/core/exchange.ts';
import LanguageSelect from '../components/LanguageSelect.vue';
import TermText from '../components/TermText.vue';

const { table } = defineProps<{ table: TablePreview; languages: string[] }>();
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
const TERM_ROLES: ColumnRole[] = ['term', 'synonyms', 'forbidden'];
const WITHOUT_LANGUAGE: ColumnRole[] = ['id', 'language', 'subject', 'ignore'];

// Kept here too, so that a second correction builds on the first before its preview is back.
const columns = ref<ColumnMapping[]>([]);
watch(
  () => table,
  () => (columns.value = table.columns.map(({ role, language }) => ({ role, language }))),
  { immediate: true },
);

function change(place: number, changes: Partial<ColumnMapping>): void {
  const { role, language } = { ...columns.value[place], ...changes };
  columns.value = columns.value.with(place, {
    role,
    language: WITHOUT_LANGUAGE.includes(role) ? undefined : language,
  });
  emit('change', columns.value);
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
  width: 10.5rem;
}

.column :deep(select) {
  min-height: 1.65rem;
  padding-inline: var(--space-1);
  color: var(--ink);
  font-weight: 400;
}

.cell {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
