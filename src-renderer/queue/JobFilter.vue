<script setup lang="ts">
import { computed, watch } from 'vue';
import { languagesMatch } from '../../src-main/core/languages.ts';
import { useJobs } from '../job/store.ts';
import { usePair } from '../stores/pair.ts';
import { useQueue } from './queue.ts';

const jobs = useJobs();
const pair = usePair();
const queue = useQueue();
const offered = computed(() => jobs.all.filter(({ from }) => languagesMatch(from, pair.from)));

// It may have been erased.
watch(offered, (all) => all.some(({ id }) => id === queue.job) || (queue.job = undefined), {
  immediate: true,
});
</script>

<template>
  <select v-if="offered.length > 0" v-model="queue.job" aria-label="Terms of" dir="auto">
    <option :value="undefined">All terms</option>
    <option v-for="{ id, name } in offered" :key="id" :value="id">Job: {{ name }}</option>
  </select>
</template>

<style scoped>
select {
  max-width: 14rem;
}
</style>
