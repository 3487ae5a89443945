<script setup lang="ts">
import AppButton from '../components/AppButton.vue';
import TermText from '../components/TermText.vue';
import { keyCaption } from '../keyboard/keys.ts';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { copy } from '../look-up/decisions.ts';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { useScan } from './store.ts';

const { term } = defineProps<{ term: string }>();
const navigation = useNavigation();
const pair = usePair();
const scan = useScan();

useShortcuts('Selected words', [
  { keys: 'Q', label: 'Queue them', run: scan.queueSelection },
  { keys: 'Enter', label: 'Look them up', run: () => navigation.lookUp(term) },
  { keys: 'Mod+C', label: 'Copy them', run: () => copy(term) },
  { keys: 'Escape', label: 'Select nothing', run: () => scan.select(null) },
]);
</script>

<template>
  <section class="toolbar scan-detail" aria-label="Selected words">
    <div class="about">
      <strong class="truncate"><TermText :text="term" :lang="pair.from" /></strong>
      <p class="small muted">
        Your selection. Shift+← → moves its end, and {{ keyCaption('Mod+ArrowLeft') }} → its start.
      </p>
    </div>
    <AppButton keys="Enter" @click="navigation.lookUp(term)">Look up</AppButton>
    <AppButton variant="primary" keys="Q" @click="scan.queueSelection">Queue</AppButton>
  </section>
</template>

<style scoped>
strong {
  display: block;
}
</style>
