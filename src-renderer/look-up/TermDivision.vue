<script setup lang="ts">
import { computed } from 'vue';
import type { CompoundPart } from '../../src-main/features/look-up/calls.ts';
import type { Proposal } from '../../src-main/engine/proposal.ts';

import CompoundTree from './CompoundTree.vue';
import type { Answer } from './store.ts';

const { answer, proposal } = defineProps<{ answer: Answer; proposal?: Proposal }>();

const leavesOf = ({ text, parts }: CompoundPart): string[] =>
  parts.length > 0 ? parts.flatMap(leavesOf) : [text];

/** A division that only parts the words says nothing that the proposal's own parts have not said. */
const compound = computed(() => {
  const { compound } = answer;
  if (!compound || !proposal?.evidence.some(({ kind }) => kind === 'parts')) return compound;
  const words = (text: string): number => text.trim().split(/\s+/).length;
  return words(leavesOf(compound).join(' ')) > words(compound.text) ? compound : null;
});
</script>

<template>
  <section v-if="compound">
    <h3 class="eyebrow">How the term divides</h3>
    <CompoundTree :parts="[compound]" :from="answer.from" :to="answer.to" />
  </section>
</template>

<style scoped>
h3 {
  margin-bottom: var(--space-2);
}
</style>
