<script setup lang="ts">
import { computed } from 'vue';
import type { HeldOutQuality } from '../../src-main/features/quality/calls.ts';
import { usePair } from '../stores/pair.ts';
import { counted, formatNumber } from '../wording/format.ts';
import ShareFigures from './ShareFigures.vue';
import { FEW } from './uncertainty.ts';

const { quality } = defineProps<{ quality: HeldOutQuality }>();

const pair = usePair();

const headlines = computed(() => [
  { name: 'First proposal right', share: quality.recallByRank[0] },
  { name: 'Right within the first five', share: quality.recallByRank[4] },
  { name: 'Got any proposal', share: quality.coverage },
]);
</script>

<template>
  <p class="lead muted">
    Termwright hid {{ counted(quality.terms, 'translation') }} of yours from itself, and tried to work them
    out from the rest{{ pair.references.length > 0 ? ' and from your references' : '' }}. Only your own
    wording counts as right, so a good synonym counts as a miss. Terms unlike those in your term base will
    fare worse.
  </p>
  <p v-if="quality.terms < FEW" class="notice caution lead">
    A test on {{ formatNumber(quality.terms) }} terms is a small one. Go by the likely ranges rather than the
    single figures; they narrow as the term base grows.
  </p>
  <ShareFigures :figures="headlines" :terms="quality.terms" />
</template>

<style scoped>
.lead {
  max-width: 52rem;
}
</style>
