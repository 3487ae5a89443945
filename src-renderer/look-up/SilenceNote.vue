<script setup lang="ts">
import AppButton from '../components/AppButton.vue';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import type { Answer } from './store.ts';

defineProps<{ answer: Answer }>();
const navigation = useNavigation();
const pair = usePair();
</script>

<template>
  <div class="silence">
    <h2 class="serif">Nothing to propose</h2>
    <template v-if="answer.silence">
      <p>{{ answer.silence.why }}</p>
      <p class="muted">{{ answer.silence.remedy }}</p>
      <AppButton v-if="answer.silence.reason === 'wrong-direction'" keys="Mod+Shift+S" @click="pair.swap">
        Swap the languages
      </AppButton>
      <div v-else-if="answer.silence.reason.endsWith('-pairs')" class="row">
        <AppButton
          v-if="pair.references.length === 0"
          variant="primary"
          @click="navigation.openDialog('references')"
        >
          Get the library
        </AppButton>
        <AppButton keys="Mod+I" @click="navigation.openDialog('import')">Import a glossary</AppButton>
      </div>
    </template>
  </div>
</template>

<style scoped>
.silence {
  display: grid;
  justify-items: start;
  gap: var(--space-2);
  max-width: 38rem;
  overflow-wrap: anywhere;
}

h2 {
  font-size: var(--text-xl);
  font-weight: 500;
}
</style>
