<script setup lang="ts">
import { ref, watch } from 'vue';
import { useLeaveGuard, useNavigation } from '../stores/navigation.ts';
import DuplicatesPage from './DuplicatesPage.vue';
import EntriesPage from './EntriesPage.vue';
import { useOpenEntry } from './open-entry.ts';
import UnsavedDialog from './UnsavedDialog.vue';

const entry = useOpenEntry();
const navigation = useNavigation();
const duplicates = ref(false);

async function showDuplicates(): Promise<void> {
  duplicates.value = await entry.settle();
}

useLeaveGuard(() => entry.settle());
watch(
  () => navigation.requestedConcept,
  (concept) => {
    if (concept !== null) duplicates.value = false;
  },
);
</script>

<template>
  <div class="view">
    <DuplicatesPage v-if="duplicates" @close="duplicates = false" />
    <EntriesPage v-else @duplicates="showDuplicates" />
    <UnsavedDialog v-if="entry.question" :conflict="entry.conflict !== null" @answer="entry.question" />
  </div>
</template>
