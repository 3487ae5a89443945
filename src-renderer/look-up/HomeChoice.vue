<script setup lang="ts">
import { computed } from 'vue';
import { differencesInWords } from '../../src-main/core/differences.ts';
import TermText from '../components/TermText.vue';
import type { Home } from './homes.ts';

const { homes } = defineProps<{ homes: Home[]; from: string; to: string }>();
/** Null is a new entry. */
const concept = defineModel<number | null>({ required: true });

const question = computed(() => {
  const homonyms = homes.filter(({ differences }) => !differences).length;
  if (homonyms > 1) return 'Several entries have this term. Which one do you mean?';
  return homonyms === 1
    ? 'An entry has this term. Is it the same concept?'
    : 'Your term base has this term in another spelling. Add it as a synonym?';
});
</script>

<template>
  <fieldset>
    <legend>{{ question }}</legend>
    <label v-for="home in homes" :key="home.concept" class="choice listed">
      <input v-model="concept" type="radio" name="concept" :value="home.concept" />
      <span class="wording">
        <span>
          {{ home.differences ? 'Add as a synonym of' : 'Add to' }}
          <strong><TermText :text="home.source" :lang="from" /></strong>
          <template v-if="home.translations.length > 0">
            <span class="muted"> → </span>
            <TermText :text="home.translations[0]" :lang="to" class="serif" />
          </template>
        </span>
        <span v-if="home.differences" class="muted small"
          >Differs in {{ differencesInWords(home.differences) }}</span
        >
        <span v-else-if="home.about" class="muted small truncate" dir="auto">{{ home.about }}</span>
      </span>
    </label>
    <label class="choice listed">
      <input v-model="concept" type="radio" name="concept" :value="null" />
      Make a new entry: this is another concept
    </label>
  </fieldset>
</template>

<style scoped>
.wording {
  display: grid;
  min-width: 0;
}
</style>
