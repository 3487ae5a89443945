<script setup lang="ts">
import { computed, nextTick, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { PublicTermBase } from '../../src-main/core/exchange.ts';
import { languagesMatch } from '../../src-main/core/languages.ts';
import { bridge } from '../bridge/index.ts';
import { usePair } from '../stores/pair.ts';
import { counted, languageName } from '../wording/format.ts';
import ImportFrame from './ImportFrame.vue';
import { useImport } from './use-import.ts';

defineEmits<{ close: [] }>();

const pair = usePair();
const course = useImport();
const choices = useTemplateRef('choices');
const offers = shallowRef<PublicTermBase[]>([]);
const id = ref('');
const chosen = computed(() => offers.value.find((offer) => offer.id === id.value));
const languagesOf = (offer: PublicTermBase): string => offer.languages.map(languageName).join('–');

onMounted(async () => {
  offers.value = await bridge.call('publicTermBases', {});
  const suits = ({ languages }: PublicTermBase): boolean =>
    languages.every((tag) => languagesMatch(tag, pair.from) || languagesMatch(tag, pair.to));
  id.value = (offers.value.find(suits) ?? offers.value[0]).id;
  await nextTick();
  choices.value?.querySelector<HTMLElement>(':checked')?.focus();
});
watch(chosen, (offer) => (course.newName = offer ? `HPO ${languagesOf(offer)}` : ''));

function start(): Promise<void> {
  return course.run((options) => bridge.call('importPublicTermBase', { id: id.value }, options));
}
</script>

<template>
  <ImportFrame
    v-model:new-name="course.newName"
    title="Get a public term base"
    action="Download"
    :course="course"
    :ready="chosen !== undefined"
    @start="start"
    @close="$emit('close')"
  >
    <fieldset ref="choices">
      <legend>Signs and symptoms, from the Human Phenotype Ontology</legend>
      <label v-for="offer in offers" :key="offer.id" class="choice listed">
        <input v-model="id" type="radio" name="public-term-base" :value="offer.id" />
        {{ languagesOf(offer) }}
        <span class="push muted small number">{{ counted(offer.pairs, 'pair') }}</span>
      </label>
    </fieldset>
    <template v-if="chosen">
      <p class="small">
        {{ chosen.credit }}
        <a :href="chosen.termsOfUse" target="_blank" rel="noreferrer">Open that page</a>
      </p>
      <p class="muted small">
        This fetches one file from {{ chosen.host }}. None of your terms are sent. Its entries become part of
        your term base, and are exported with it. To keep them apart, add HPO under References instead.
      </p>
    </template>
  </ImportFrame>
</template>
