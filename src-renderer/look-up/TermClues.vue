<script setup lang="ts">
import SegmentPair from '../evidence/SegmentPair.vue';
import { percent } from '../wording/format.ts';
import CompoundTree from './CompoundTree.vue';
import type { Answer } from './store.ts';

/** What is known about the term itself, whichever proposal is chosen. */
defineProps<{ answer: Answer }>();
</script>

<template>
  <section v-if="answer.closestSegment">
    <h3 class="eyebrow">
      Closest in your translation memory: {{ percent(answer.closestSegment.similarity) }} match
    </h3>
    <SegmentPair :segment="answer.closestSegment" :from="answer.from" :to="answer.to" />
  </section>
  <section v-if="answer.compound">
    <h3 class="eyebrow">How the term divides</h3>
    <CompoundTree :parts="[answer.compound]" :from="answer.from" :to="answer.to" />
  </section>
</template>

<style scoped>
h3 {
  margin-bottom: var(--space-2);
}
</style>
