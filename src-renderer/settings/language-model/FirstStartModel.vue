<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import type { OfferedModel } from '../../../src-main/core/language-model.ts';
import type { Direction } from '../../../src-main/core/languages.ts';
import DownloadNote from './DownloadNote.vue';
import OfferedModelRow from './OfferedModelRow.vue';
import { canGet, useModelOffer } from './use-model-offer.ts';

const { direction } = defineProps<{ direction: Direction }>();
const emit = defineEmits<{ chosen: [model: OfferedModel | undefined] }>();

const offer = useModelOffer(() => direction);
const model = computed(() => offer.value?.models[0]);
const available = computed(() => Boolean(offer.value && model.value && canGet(offer.value, model.value)));
const wanted = ref(false);
watchEffect(() => emit('chosen', wanted.value && available.value ? model.value : undefined));
</script>

<template>
  <div v-if="offer && model">
    <OfferedModelRow :offer="offer" :model="model">
      <input v-model="wanted" type="checkbox" :disabled="!available" />
    </OfferedModelRow>
    <DownloadNote class="note" :offer="offer" :model="model" />
  </div>
</template>

<style scoped>
.note {
  padding-inline-start: 1.3rem;
}
</style>
