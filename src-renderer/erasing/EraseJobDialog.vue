<script setup lang="ts">
import { useJobs } from '../job/store.ts';
import { quoted } from '../wording/format.ts';
import EraseDialog from './EraseDialog.vue';

const jobs = useJobs();
const { id, name } = jobs.current!;

async function erase(): Promise<string> {
  await jobs.erase(id);
  return `Erased the job ${name}`;
}
</script>

<template>
  <EraseDialog :title="`Erase the job ${quoted(name)}?`" ready :error="null" :erase="erase">
    <p>
      Its text and its verification are erased from the term base and from its backups on this computer, and
      its terms leave the queue.
    </p>
    <p class="muted">
      Terms that you accepted or ignored stay, without their sentences. So do your documents, and the sheets
      and reports that you exported.
    </p>
  </EraseDialog>
</template>
