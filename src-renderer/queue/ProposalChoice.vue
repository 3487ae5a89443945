<script setup lang="ts">
import { useId, useTemplateRef, watch } from 'vue';
import type { Proposal, Span } from '../../src-main/engine/proposal.ts';
import ConfidenceMeter from '../components/ConfidenceMeter.vue';
import KeyHint from '../components/KeyHint.vue';
import TermText from '../components/TermText.vue';
import { differingWords } from '../consistency/differing-words.ts';
import BackingNote from '../evidence/BackingNote.vue';
import SourceBadges from '../library/SourceBadges.vue';
import { useLanguageModel } from '../stores/language-model.ts';
import { modelOf, referencesBehind } from '../wording/sources.ts';
import WarningMark from './WarningMark.vue';

/** Longer proposals than this no longer show at a glance how they differ. */
const GLANCE = 40;
/** Long shots stay within reach of their digit, but must not compete for the eye. */
const FAINT = 0.02;

const { proposals, chosen } = defineProps<{
  proposals: readonly Proposal[];
  chosen: number;
  language: string;
}>();
const emit = defineEmits<{ choose: [index: number] }>();
const languageModel = useLanguageModel();
const id = useId();
const list = useTemplateRef('list');

function marksOf(text: string): Span[] {
  return text.length > GLANCE ? differingWords(text, proposals[0].text) : [];
}

watch(
  () => chosen,
  () => list.value?.children[chosen]?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <div
    ref="list"
    class="choices"
    role="listbox"
    aria-label="Proposals"
    tabindex="0"
    :aria-activedescendant="`${id}-${chosen}`"
    @keydown.down.prevent="emit('choose', chosen + 1)"
    @keydown.up.prevent="emit('choose', chosen - 1)"
  >
    <div
      v-for="(proposal, index) in proposals"
      :id="`${id}-${index}`"
      :key="proposal.text"
      class="proposal"
      role="option"
      :class="{ selected: index === chosen, faint: index !== chosen && proposal.confidence < FAINT }"
      :aria-selected="index === chosen"
      @click="emit('choose', index)"
    >
      <KeyHint :keys="String(index + 1)" class="muted" />
      <span class="serif text"
        ><TermText :text="proposal.text" :lang="language" :marks="marksOf(proposal.text)" /><SourceBadges
          :names="referencesBehind(proposal)" /><BackingNote
          v-if="languageModel.current || modelOf(proposal)"
          :proposal="proposal"
      /></span>
      <span class="verdict"
        ><WarningMark :warnings="proposal.warnings" /><ConfidenceMeter
          :confidence="proposal.confidence"
          :warnings="proposal.warnings"
      /></span>
    </div>
  </div>
</template>

<style scoped>
.choices {
  position: relative;
  min-height: 0;
  overflow: auto;
  outline-offset: -2px;
}

.proposal {
  display: flex;
  align-items: baseline;
  gap: var(--space-2);
  padding: 0.2rem var(--space-4);
  line-height: 1.3;
  cursor: default;
}

.proposal:hover:not(.selected) {
  background: var(--surface-sunken);
}

.text {
  display: flex;
  flex: 0 1 40rem;
  flex-wrap: wrap;
  align-items: center;
  column-gap: var(--space-2);
  font-size: 1.05rem;
}

.faint .text {
  color: var(--ink-muted);
  font-size: var(--text-sm);
}

/* Wide enough for the longest verdict, so that the figures line up. */
.verdict {
  display: flex;
  flex: 0 0 8rem;
  align-items: center;
  justify-content: flex-end;
  gap: var(--space-1);
}
</style>
