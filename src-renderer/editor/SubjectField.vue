<script setup lang="ts">
import { useId } from 'vue';
import { useEntryTable } from './entry-table.ts';

const subject = defineModel<string>();
const table = useEntryTable();
const id = useId();
</script>

<template>
  <label class="field">
    <span>Subject</span>
    <input v-model="subject" dir="auto" :list="id" />
    <datalist :id="id">
      <option v-for="known in table.subjects" :key="known.subject" :value="known.subject" />
    </datalist>
  </label>
</template>
