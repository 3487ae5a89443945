<script setup lang="ts">
/** What the language model is doing about the term. It keeps its height, so that no row moves. */
import { Sparkles } from '@lucide/vue';
import { computed } from 'vue';
import { isQuickLookUp } from '../bridge/index.ts';
import { withoutFlags } from '../wording/format.ts';
import { useLookUp } from './store.ts';

const lookUp = useLookUp();

const note = computed(() => {
  const { answer, rows, asking } = lookUp;
  if (!answer?.languageModel) return undefined;
  const { name, state, failure } = answer.languageModel;
  const surest = answer.proposals.at(0);
  const isBelow =
    surest &&
    rows.find(({ kind }) => kind === 'proposal')?.text !== surest.text &&
    rows.some(({ text }) => text === surest.text);
  const hint = isQuickLookUp ? '' : ' Enter in the text box puts it first.';
  return {
    unasked: asking.error ?? `Asking ${name}…`,
    unneeded: `${name} is not asked about a term that your term base has.`,
    answered: isBelow
      ? `${name} has answered, and a surer translation is now further down.${hint}`
      : `${name} has answered.`,
    silent: `${name} has no translation.`,
    failed: `These proposals are without ${name}. ${withoutFlags(failure ?? '')}`,
  }[state];
});
</script>

<template>
  <p v-if="note" class="model muted small" role="status"><Sparkles aria-hidden="true" /> {{ note }}</p>
</template>

<style scoped>
.model {
  flex: none;
  padding: var(--space-1) var(--space-4);
  border-top: 1px solid var(--line);
}

svg {
  vertical-align: middle;
}
</style>
