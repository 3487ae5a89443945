<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import AppButton from '../components/AppButton.vue';
import { usePair } from '../stores/pair.ts';
import { formatNumber, languageName } from '../wording/format.ts';
import { useEntryTable } from './entry-table.ts';
import { ORIGIN_NAMES, STATUS_NAMES } from './entry-wording.ts';

const pair = usePair();
const table = useEntryTable();
const first = useTemplateRef('first');

onMounted(() => first.value?.focus());
</script>

<template>
  <div class="toolbar small" role="group" aria-label="Filters">
    <select ref="first" v-model="table.filters.subject" aria-label="Subject">
      <option value="">Any subject</option>
      <option v-for="{ subject, concepts } in table.subjects" :key="subject" :value="subject">
        {{ subject }} ({{ formatNumber(concepts) }})
      </option>
    </select>
    <select v-model="table.filters.status" aria-label="Status">
      <option value="">Any status</option>
      <option v-for="(name, status) in STATUS_NAMES" :key="status" :value="status">{{ name }}</option>
    </select>
    <select v-model="table.filters.origin" aria-label="Origin">
      <option value="">Any origin</option>
      <option v-for="(name, origin) in ORIGIN_NAMES" :key="origin" :value="origin">{{ name }}</option>
    </select>
    <select v-model="table.filters.lacking" aria-label="Gaps">
      <option value="">With or without gaps</option>
      <option value="to">Lacking {{ languageName(pair.to) }}</option>
      <option value="from">Lacking {{ languageName(pair.from) }}</option>
    </select>
    <select v-model="table.order" aria-label="Order" class="push">
      <option :value="{}">Best match, then A to Z</option>
      <option :value="{ sort: 'changed', descending: true }">Last changed first</option>
      <option :value="{ sort: 'added', descending: true }">Last added first</option>
      <option
        v-if="
          table.order.sort && !(table.order.descending && ['changed', 'added'].includes(table.order.sort))
        "
        :value="table.order"
      >
        By column
      </option>
    </select>
    <AppButton variant="quiet" :disabled="table.filterCount === 0" @click="table.clearFilters()"
      >Clear filters</AppButton
    >
  </div>
</template>

<style scoped>
select {
  max-width: 12rem;
}
</style>
