<script setup lang="ts">
import { ArrowRightLeft } from '@lucide/vue';
import AppButton from '../components/AppButton.vue';
import LanguageSelect from '../components/LanguageSelect.vue';
import { keyCaption } from '../keyboard/keys.ts';
import { usePair } from '../stores/pair.ts';

const pair = usePair();
</script>

<template>
  <div class="pair" role="group" aria-label="Language pair">
    <LanguageSelect
      label="Source language"
      :model-value="pair.from"
      @update:model-value="pair.choose('from', $event)"
    />
    <AppButton
      variant="quiet"
      small
      aria-label="Swap the languages"
      :title="`Swap the languages (${keyCaption('Mod+Shift+S')})`"
      @click="pair.swap"
    >
      <ArrowRightLeft />
    </AppButton>
    <LanguageSelect
      label="Target language"
      :model-value="pair.to"
      @update:model-value="pair.choose('to', $event)"
    />
  </div>
</template>

<style scoped>
.pair {
  display: flex;
  align-items: center;
}

.pair > :deep(select) {
  field-sizing: content;
  max-width: clamp(6.4rem, 50vw - 24.5rem, 13rem);
  padding: 0 0.1rem 0 0.3rem;
  border-color: transparent;
  background: var(--surface-sunken);
  font-weight: 500;
  text-overflow: ellipsis;
}

.pair > :deep(select:hover) {
  background: var(--surface-hover);
}
</style>
