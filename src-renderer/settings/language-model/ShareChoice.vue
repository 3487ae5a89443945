<script setup lang="ts">
import { type Share, SHARES } from '../../../src-main/core/language-model.ts';

defineProps<{ legend: string }>();
const share = defineModel<Share>({ required: true });

const CHOICES: Record<Share, [label: string, effect: string]> = {
  terms: ['The term alone', 'with its two languages'],
  entries: ['Also similar entries', 'about eight, and forbidden wordings, so that it follows your wording'],
  sentences: ['Also the term’s sentence', 'from your document, so that it picks the right sense'],
};
</script>

<template>
  <fieldset>
    <legend>{{ legend }}</legend>
    <div v-for="each in SHARES" :key="each">
      <label class="choice">
        <input v-model="share" type="radio" name="share" :value="each" />
        <span
          >{{ CHOICES[each][0] }} <span class="muted small effect">{{ CHOICES[each][1] }}</span></span
        >
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
.effect {
  margin-inline-start: var(--space-1);
}
</style>
