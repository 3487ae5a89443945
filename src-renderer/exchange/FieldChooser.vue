<script setup lang="ts">
import { computed } from 'vue';
import { type ExportField, type ExportPreview, PRIVATE_FIELDS } from '../../src-main/core/exchange.ts';

const { held } = defineProps<{ held: ExportPreview['fields'] }>();
const fields = defineModel<ExportField[]>({ required: true });

const LABELS: Record<Exclude<ExportField, 'terms'>, string> = {
  id: 'Entry IDs',
  subject: 'Subjects',
  definition: 'Definitions',
  note: 'Notes',
  status: 'Statuses',
  grammar: 'Grammar and term types',
  context: 'Imported examples',
  source: 'Sources',
  other: 'Other imported fields',
  origin: 'Origin and date of acceptance',
  evidence: 'Evidence',
  sentences: 'Sentences from your documents',
  names: 'Names of reviewers',
};

/** The private ones are always offered, so that it is plain to see that they stay behind. */
const offered = computed(() =>
  Object.entries(LABELS).filter(([name]) => name in held || PRIVATE_FIELDS.some((field) => field === name)),
);
</script>

<template>
  <fieldset>
    <legend>Besides the terms, write</legend>
    <label v-for="[name, label] in offered" :key="name" class="choice">
      <input v-model="fields" type="checkbox" :value="name" /> {{ label }}
    </label>
  </fieldset>
</template>
