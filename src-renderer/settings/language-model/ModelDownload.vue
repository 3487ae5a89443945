<script setup lang="ts">
import ProgressBar from '../../components/ProgressBar.vue';
import { useLanguageModel } from '../../stores/language-model.ts';

const { download } = useLanguageModel();
</script>

<template>
  <ProgressBar
    v-if="download.running"
    :progress="download.progress"
    title="You can carry on working meanwhile. If you cancel, what has arrived is kept."
    cancellable
    @cancel="download.cancel"
  />
</template>
