<script setup lang="ts">
import AppButton from '../components/AppButton.vue';
import EmptyState from '../components/EmptyState.vue';
import { useNavigation } from '../stores/navigation.ts';
import { useEntryTable } from './entry-table.ts';

defineEmits<{ create: [term: string] }>();
const table = useEntryTable();
const navigation = useNavigation();
</script>

<template>
  <div class="scroll">
    <EmptyState v-if="table.filterCount > 0" title="No entry passes these filters">
      <template #actions><AppButton @click="table.clearFilters()">Remove the filters</AppButton></template>
    </EmptyState>
    <EmptyState v-else-if="table.query.query" title="No entry has this term">
      <p>The search covers both languages, and forgives case, accents and small typos.</p>
      <template #actions>
        <AppButton @click="navigation.lookUp(table.search)">Propose a translation</AppButton>
        <AppButton @click="$emit('create', table.search.trim())">Add it as a new entry</AppButton>
      </template>
    </EmptyState>
    <EmptyState v-else title="No entries in these languages yet">
      <p>Import a glossary that you already have, or type a first entry.</p>
      <template #actions
        ><AppButton @click="navigation.openDialog('import')">Import a glossary…</AppButton></template
      >
    </EmptyState>
  </div>
</template>
