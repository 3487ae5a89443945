<script setup lang="ts">
import { Keyboard, Library, Settings } from '@lucide/vue';
import { computed } from 'vue';
import AppButton from '../components/AppButton.vue';
import ModelDownload from '../settings/language-model/ModelDownload.vue';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { counted } from '../wording/format.ts';
import TrainingProgress from './TrainingProgress.vue';

const navigation = useNavigation();
const pair = usePair();
const termBase = useTermBase();
/** A list of abbreviations translates nothing, so it counts only beside those that do. */
const consulted = computed(
  () =>
    pair.references.length &&
    pair.references.length +
      termBase.references.filter(({ kind, enabled }) => enabled && kind === 'abbreviations').length,
);
</script>

<template>
  <footer class="muted small">
    <span v-if="termBase.info.sample" class="badge caution">Model-written sample: not for clinical use</span>
    <span v-if="termBase.info.readOnly" class="badge caution">Read-only: changes cannot be saved</span>
    <span class="count number">{{ counted(termBase.stats.concepts, 'entry', 'entries') }}</span>
    <TrainingProgress :key="termBase.id" />
    <ModelDownload />
    <span class="push">
      <AppButton variant="quiet" small @click="navigation.openDialog('references')"
        ><Library /> {{ consulted > 0 ? counted(consulted, 'reference') : 'References' }}</AppButton
      >
      <AppButton variant="quiet" small @click="navigation.openDialog('shortcuts')"
        ><Keyboard /> Shortcuts</AppButton
      >
      <AppButton variant="quiet" small @click="navigation.openDialog('settings')"
        ><Settings /> Settings</AppButton
      >
    </span>
  </footer>
</template>

<style scoped>
footer {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  padding: 1px var(--space-2) 1px var(--space-4);
  border-top: 1px solid var(--line);
  background: var(--surface-sunken);
  white-space: nowrap;
}

.push {
  display: flex;
}

@container window (width < 40rem) {
  footer {
    flex-wrap: wrap;
    row-gap: 0;
  }
}
</style>
