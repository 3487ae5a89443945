<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { differencesInWords } from '../../src-main/core/differences.ts';
import type { Sense } from '../../src-main/engine/senses/sense.ts';
import type { GrammarSuggestion } from '../../src-main/features/decisions/calls.ts';
import AppButton from '../components/AppButton.vue';
import ConfidenceMeter from '../components/ConfidenceMeter.vue';
import TermText from '../components/TermText.vue';
import WarningList from '../components/WarningList.vue';
import EvidenceList from '../evidence/EvidenceList.vue';
import SegmentPair from '../evidence/SegmentPair.vue';
import { verdictOf } from '../wording/confidence.ts';
import { percent, quoted } from '../wording/format.ts';
import { confirmationsOf, holdersOf, listed, modelOf, variantOf } from '../wording/sources.ts';
import EntryDetail from './EntryDetail.vue';
import SenseList from './SenseList.vue';
import SilenceNote from './SilenceNote.vue';
import TermDivision from './TermDivision.vue';
import { isOpenSense, type Row } from './rows.ts';
import type { Answer } from './store.ts';
import type { Action } from './use-actions.ts';

const { answer, row, grammar } = defineProps<{
  answer: Answer;
  row?: Row;
  actions: Action[];
  grammar: GrammarSuggestion;
}>();
defineEmits<{ sense: [sense: Sense] }>();

/** Beyond this a translation takes more than two lines at headword size. */
const LONG_TEXT = 70;

const proposal = computed(() => (row?.kind === 'proposal' ? row.proposal : undefined));
const sense = computed(() => (row?.kind === 'proposal' ? row.sense : undefined));
// An entry's one definition is among its facts.
const senses = computed(() =>
  answer.senses.length === 1 && answer.senses[0].concept !== undefined ? [] : answer.senses,
);
const variant = computed(() => (sense.value ? undefined : variantOf(proposal.value)));
// The heading says all that there is to say of an entry in another spelling.
const evidence = computed(
  () => proposal.value?.evidence.filter(({ kind }) => !variant.value || kind === 'memory') ?? [],
);
const holders = computed(() => listed(holdersOf(proposal.value).map(({ reference }) => reference)));
const doubtful = computed(
  () => proposal.value && !variant.value && verdictOf(proposal.value.confidence).tone === 'doubt',
);
const recommends = computed(
  () => !doubtful.value && !proposal.value?.warnings.length && !answer.wrongDirection && !isOpenSense(row),
);
const isModelAlone = computed(
  () => proposal.value && modelOf(proposal.value) && confirmationsOf(proposal.value).length === 0,
);
const suggested = computed(() => [grammar.partOfSpeech, grammar.gender].filter(Boolean).join(', '));
const untranslated = computed(() =>
  answer.known.some((entry) => !entry.inflection && entry.translations.length === 0),
);

const pane = useTemplateRef('pane');
watch([() => row?.key, () => answer.term], () => pane.value?.scrollTo(0, 0));
</script>

<template>
  <section ref="pane" class="detail scroll" aria-label="Details and evidence" tabindex="0">
    <header class="stack">
      <div v-if="row">
        <h2 class="serif" :class="[row.kind, { long: row.text.length > LONG_TEXT }]">
          <TermText :text="row.text" :lang="answer.to" />
        </h2>
        <p v-if="sense" class="muted">
          Translates <strong><TermText :text="sense.meaning" :lang="answer.from" /></strong>.
          <template v-if="sense.abbreviation">
            It is abbreviated <strong><TermText :text="sense.abbreviation" :lang="answer.to" /></strong>.
          </template>
          <template v-else>Nothing shows how it is abbreviated.</template>
        </p>
        <p v-if="variant" class="muted">
          {{ variant.reference ? `${variant.reference} has this` : 'Your own translation' }} for
          <strong><TermText :text="variant.source" :lang="answer.from" /></strong>, which differs from your
          term in {{ differencesInWords(variant.differences) }}.
        </p>
        <p v-else-if="proposal" class="verdict muted small">
          <span v-if="isOpenSense(row)">If this is meant:</span>
          <ConfidenceMeter :confidence="proposal.confidence" :warnings="proposal.warnings" />
          <span v-if="proposal.tier === 'entry'">From your term base.</span>
          <span v-else-if="holders">From {{ holders }}, not from your term base.</span>
          <span v-if="doubtful && holders">Check that it suits your text.</span>
          <span v-else-if="doubtful">More likely wrong than right. Check another source.</span>
          <span v-else-if="isModelAlone">Only the language model says so. Check another source.</span>
          <span v-else-if="!holders && proposal.tier !== 'entry'"
            >A proposal, not yet in your term base.</span
          >
          <span v-if="suggested" title="Edit the proposal to change it.">
            Will be saved as: {{ suggested }}.
          </span>
        </p>
        <p v-else-if="row.kind === 'near'" class="muted">
          Translates the similar term
          <strong><TermText :text="row.pair.source" :lang="answer.from" /></strong>, not yours.
          <template v-if="row.pair.reference">From {{ row.pair.reference }}.</template>
        </p>
        <p v-else-if="row.kind === 'rejected'" class="muted">
          Rejected, so it is no longer proposed for {{ quoted(answer.term) }}.
        </p>
      </div>
      <SilenceNote v-else :answer="answer" />
      <WarningList
        v-if="proposal"
        :warnings="proposal.warnings"
        :confidence="variant ? undefined : proposal.confidence"
      />
      <p v-if="row?.kind === 'forbidden'" class="notice danger">
        <strong>Do not use.</strong> Your term base marks this translation as deprecated.
      </p>
      <div class="row">
        <AppButton
          v-for="(action, place) in actions"
          :key="action.name"
          :variant="place === 0 && recommends ? 'primary' : 'plain'"
          :keys="action.keys"
          @click="action.run"
        >
          {{ action.label }}
        </AppButton>
      </div>
    </header>

    <SenseList
      :senses="senses"
      :from="answer.from"
      :to="answer.to"
      choosable
      :class="{ late: senses[0]?.kind === 'definition' }"
      @choose="$emit('sense', $event)"
    />
    <p v-if="untranslated && (proposal || !row)" class="notice">
      Your term base has this term, but no translation of it. The one that you accept joins its entry.
    </p>
    <section
      v-if="answer.closestSegment && (proposal || !row)"
      class="closest"
      :class="{ late: proposal && !doubtful }"
    >
      <h3 class="eyebrow">
        Closest in your translation memory: {{ percent(answer.closestSegment.similarity) }} match
      </h3>
      <p v-if="answer.closestSegment.sourceMarks.length > 0" class="muted small">
        The marked words differ from yours.
      </p>
      <SegmentPair :segment="answer.closestSegment" :from="answer.from" :to="answer.to" />
    </section>
    <EvidenceList v-if="evidence.length > 0" :evidence="evidence" :from="answer.from" :to="answer.to" />
    <EntryDetail
      v-if="row && 'entry' in row && row.entry && row.term"
      :entry="row.entry"
      :term="row.term"
      :from="answer.from"
      :to="answer.to"
    />
    <TermDivision v-if="(proposal && !variant && !sense) || !row" :proposal="proposal" :answer="answer" />
    <p
      v-for="limit in proposal?.tier === 'proposal' ? answer.unchecked : []"
      :key="limit"
      class="muted small"
    >
      {{ limit }}
    </p>
    <p v-if="proposal && answer.training && answer.model === 'none'" class="muted small">
      Termwright is still learning. More and better proposals will appear when it has finished.
    </p>
  </section>
</template>

<style scoped>
.detail {
  display: flex;
  flex-direction: column;
  gap: 1.25rem;
  padding: var(--space-4) clamp(1rem, 2.2vw, 2.5rem) 4rem;
}

.detail:only-child {
  padding-inline: max(1.5rem, 50% - 18rem);
  padding-top: 9vh;
}

header {
  gap: 0.6rem;
}

h2 {
  font-size: 1.7rem;
  font-weight: 500;
  line-height: 1.25;
}

h2.long {
  font-size: 1.2rem;
}

h2:is(.forbidden, .rejected) {
  color: var(--ink-muted);
  text-decoration: line-through 1px;
}

.closest {
  display: grid;
  gap: var(--space-1);
}

/* A real segment is worth more than a doubtful proposal's evidence, and less than a sound one's. Definitions come last too. */
.late {
  order: 1;
}

.verdict {
  display: flex;
  flex-wrap: wrap;
  column-gap: var(--space-2);
  margin-top: 0.15rem;
}

.verdict > :first-child {
  font-weight: 600;
}
</style>
