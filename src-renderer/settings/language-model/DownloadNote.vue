<script setup lang="ts">
import type { LanguageModelOffer, OfferedModel } from '../../../src-main/core/language-model.ts';

defineProps<{ offer: LanguageModelOffer; model?: OfferedModel }>();
</script>

<template>
  <p class="muted small">
    It runs on this computer, and none of your terms are sent.
    <template v-if="model?.bytesToFetch && offer.host">
      It is fetched once from {{ offer.host }} and its file servers, while you work.
    </template>
    <template v-else-if="model?.bytesToFetch">
      Downloads are switched off here, but its file can be chosen from a disk.
    </template>
  </p>
</template>
