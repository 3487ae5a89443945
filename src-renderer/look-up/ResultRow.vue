<script setup lang="ts">
import { Ban, Check, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { awaitingOf } from '../../src-main/core/awaiting.ts';
import { POSSIBLE } from '../../src-main/core/confidence.ts';
import { differencesInWords } from '../../src-main/core/differences.ts';
import { IN_CONTEXT, sensesWith } from '../../src-main/core/senses.ts';
import type { Span } from '../../src-main/engine/proposal.ts';
import ConfidenceMeter from '../components/ConfidenceMeter.vue';
import TermText from '../components/TermText.vue';
import { differingWords } from '../consistency/differing-words.ts';
import BackingNote from '../evidence/BackingNote.vue';
import SourceBadges from '../library/SourceBadges.vue';
import { holdersOf, variantOf } from '../wording/sources.ts';
import { isOpenSense, type Row } from './rows.ts';
import type { Answer } from './store.ts';

const { row, answer } = defineProps<{ row: Row; answer: Answer }>();

const variant = computed(() => (row.kind === 'proposal' && !row.sense ? variantOf(row.proposal) : undefined));
const references = computed(() => {
  if (variant.value?.reference) return [variant.value.reference];
  if (row.kind === 'near') return row.pair.reference ? [row.pair.reference] : [];
  return row.kind === 'proposal' ? holdersOf(row.proposal).map(({ reference }) => reference) : [];
});

/** The sense that it translates. An entry's own definition is shown beside the list. */
const sense = computed(() => {
  if (row.kind === 'known')
    return answer.known.length > 1
      ? answer.senses.find(({ concept }) => concept === row.entry.concept)
      : undefined;
  return row.kind === 'proposal' ? (row.sense ?? sensesWith(answer.senses, row.text).at(0)) : undefined;
});

/** Beyond this a translation takes the whole width, and its confidence goes below it. */
const LONG_TEXT = 48;

/** In a long title, the few words that set it apart from the term. Where most of it differs, marks are no help. */
function differences(similar: string): Span[] {
  const marks = differingWords(similar, answer.term);
  const marked = marks.reduce((sum, [start, end]) => sum + end - start, 0);
  return marked < similar.length / 3 ? marks : [];
}
</script>

<template>
  <div class="result" :class="[row.kind, { long: row.text.length > LONG_TEXT, variant }]">
    <TermText
      v-if="row.kind === 'near'"
      :text="row.pair.source"
      :marks="differences(row.pair.source)"
      :lang="answer.from"
      class="source small muted"
    />
    <TermText v-else-if="variant" :text="variant.source" :lang="answer.from" class="source small muted" />
    <span v-if="row.kind === 'more'" class="link small">{{ row.text }}</span>
    <TermText v-else :text="row.text" :lang="answer.to" class="text serif" />
    <span v-if="row.kind === 'proposal'" class="aside">
      <TriangleAlert
        v-if="row.proposal.warnings.length > 0"
        class="warning"
        role="img"
        aria-label="Has a warning"
      />
      <span v-if="variant" class="badge" :class="row.proposal.warnings.length > 0 ? 'caution' : 'good'">
        Differs in {{ differencesInWords(variant.differences) }}
      </span>
      <span v-else-if="isOpenSense(row) && row.proposal.confidence >= POSSIBLE" class="badge"
        >If this is meant</span
      >
      <ConfidenceMeter v-else :confidence="row.proposal.confidence" :warnings="row.proposal.warnings" />
    </span>
    <span v-else-if="row.kind === 'known'" class="aside">
      <TermText
        v-if="answer.known.length > 1 && row.entry.subject"
        :text="row.entry.subject"
        lang=""
        class="subject muted small truncate"
      />
      <span v-if="row.entry.inflection" class="badge">Base form</span>
      <span v-else-if="awaitingOf(row.term)" class="badge caution">Awaiting the client</span>
      <span v-else class="badge good"
        ><Check /> {{ row.term.status === 'preferred' ? 'Preferred' : 'Known' }}</span
      >
    </span>
    <span v-else-if="row.kind === 'forbidden'" class="aside badge danger"><Ban /> Do not use</span>
    <span v-if="sense" class="sense small muted">
      <TermText
        :text="sense.meaning"
        :lang="sense.kind === 'abbreviation' ? answer.from : ''"
        class="truncate"
      />
      <TermText
        v-if="sense.abbreviation && sense.abbreviation !== row.text"
        :text="sense.abbreviation"
        :lang="answer.to"
        class="badge"
      />
      <span v-if="sense.context" class="badge good">{{ IN_CONTEXT[sense.context] }}</span>
    </span>
    <BackingNote
      v-if="row.kind === 'proposal' && answer.languageModel"
      :proposal="row.proposal"
      class="backed"
    />
    <span v-if="references.length > 0" class="sources"><SourceBadges :names="references" /></span>
  </div>
</template>

<style scoped>
.result {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  place-items: start;
  column-gap: var(--space-2);
  padding: 0.3rem var(--space-3) 0.3rem var(--space-4);
  line-height: 1.3;
  cursor: default;
}

.result:hover:not(.selected) {
  background: var(--surface-sunken);
}

.near,
.long {
  grid-template-columns: minmax(0, 1fr);
}

.variant {
  display: flex;
  flex-wrap: wrap;
}

.variant :is(.source, .sources) {
  width: 100%;
}

.variant .badge {
  white-space: normal;
}

.aside {
  display: inline-flex;
  align-items: center;
  gap: 0.35rem;
  min-height: 1.3rem;
  margin-inline-start: auto;
}

.sense {
  display: flex;
  flex-wrap: wrap;
  grid-column: 1 / -1;
  align-items: baseline;
  column-gap: var(--space-2);
  width: 100%;
}

.backed {
  grid-column: 1 / -1;
  width: 100%;
}

.sources {
  display: flex;
  flex-wrap: wrap;
  grid-column: 1 / -1;
  gap: var(--space-1);
  margin-top: 0.15rem;
}

.subject {
  max-width: 6rem;
}

.warning {
  color: var(--caution);
}

:is(.forbidden, .rejected) .text {
  color: var(--ink-muted);
  text-decoration: line-through 1px;
}
</style>
