<script setup lang="ts">
import { computed } from 'vue';
import AppButton from '../components/AppButton.vue';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { silenceOf } from './silence.ts';
import type { Answer } from './store.ts';

const { answer } = defineProps<{ answer: Answer }>();
const note = computed(() => silenceOf(answer));
const navigation = useNavigation();
const pair = usePair();
</script>

<template>
  <div class="silence">
    <h2 class="serif">{{ note.title }}</h2>
    <p>{{ note.why }}</p>
    <AppButton v-if="answer.wrongDirection" variant="primary" keys="Mod+Shift+S" @click="pair.swap">
      Swap the languages
    </AppButton>
    <template v-else>
      <p class="muted">{{ note.remedy }}</p>
      <div v-if="answer.silence?.reason.endsWith('-pairs')" class="row">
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
