<script setup lang="ts">
import { computed } from 'vue';
import type { ReferenceEvidence } from '../../src-main/engine/proposal.ts';
import { useTermBase } from '../stores/term-base.ts';
import PairLink from './PairLink.vue';

const { entry } = defineProps<{ entry: ReferenceEvidence; from: string; to: string }>();
const termBase = useTermBase();

const about = computed(() =>
  [
    entry.dictionary && 'A general dictionary’s word, which may not be the medical sense',
    entry.credit !== entry.reference && entry.credit,
  ].filter(Boolean),
);
const caution = computed(
  () =>
    termBase.references.find(({ name, origin }) => name === entry.reference && origin === 'published')
      ?.caution,
);
</script>

<template>
  <div>
    <PairLink :pair="entry" :from="from" :to="to" />
    <p v-if="about.length > 0" class="muted small">{{ about.join('. ') }}.</p>
    <p v-if="caution" class="small caution">{{ caution }}</p>
  </div>
</template>

<style scoped>
.caution {
  color: var(--caution);
}
</style>
