<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import type { Proposal } from '../../src-main/engine/proposal.ts';
import type { Sense } from '../../src-main/engine/senses/sense.ts';
import type { QueueItem, QueueOrigin } from '../../src-main/termbase/queue/items.ts';
import AppButton from '../components/AppButton.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import TermText from '../components/TermText.vue';
import WarningList from '../components/WarningList.vue';
import WarningReminder from '../components/WarningReminder.vue';
import EntryLink from '../evidence/EntryLink.vue';
import EvidenceList from '../evidence/EvidenceList.vue';
import { markOf } from '../evidence/mark-of.ts';
import { keyName } from '../keyboard/keys.ts';
import { type Shortcut, useShortcuts } from '../keyboard/shortcuts.ts';
import AcceptDialog from '../look-up/AcceptDialog.vue';
import { type Acceptance, copy } from '../look-up/decisions.ts';
import { type Home, homesOf, needsAsking } from '../look-up/homes.ts';
import { acceptable, proposalOfSense } from '../look-up/sense-draft.ts';
import SenseList from '../look-up/SenseList.vue';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { verdictOf } from '../wording/confidence.ts';
import { holdersOf } from '../wording/sources.ts';
import CorrectTermDialog from './CorrectTermDialog.vue';
import ProposalChoice from './ProposalChoice.vue';
import { useQueue } from './queue.ts';
import { useReview } from './review.ts';

const { item } = defineProps<{ item: QueueItem }>();
const emit = defineEmits<{ acted: [] }>();
const pair = usePair();
const navigation = useNavigation();
const queue = useQueue();
const review = useReview();
const editing = shallowRef<{
  term: string;
  proposal?: Proposal;
  homes: Home[];
  asking: boolean;
  save: (acceptance: Acceptance) => Promise<void>;
} | null>(null);
const warningsHidden = ref(false);
const correcting = shallowRef<QueueItem | null>(null);

const ORIGINS: Partial<Record<QueueOrigin, string>> = {
  scan: 'From a scan',
  memory: 'From your memory',
  extract: 'From past translations',
};

const place = computed(() => (review.chosen ? (review.proposals?.indexOf(review.chosen) ?? 0) : 0));
const grammar = computed(() =>
  [review.grammar.partOfSpeech, review.grammar.gender].filter(Boolean).join(', '),
);
const doubtful = computed(() => review.chosen && verdictOf(review.chosen.confidence).tone === 'doubt');

const homes = computed(() => homesOf(review.proposals ?? []));

function edit(proposal = review.chosen, asking = false): void {
  if (queue.deciding) return;
  const { id, term } = item;
  editing.value = {
    term,
    proposal,
    homes: homes.value,
    asking,
    save: (acceptance) => review.acceptAs(id, acceptance),
  };
}

function editSense(sense: Sense): void {
  if (queue.deciding) return;
  const { id, term } = item;
  editing.value = {
    term: sense.kind === 'abbreviation' ? sense.meaning : term,
    proposal: proposalOfSense(sense),
    homes: [],
    asking: false,
    save: (acceptance) => review.acceptAs(id, { ...acceptance, sense: acceptable(sense) }),
  };
}

function accept(proposal: Proposal | undefined): unknown {
  return proposal && needsAsking(homes.value, proposal.text) ? edit(proposal) : review.accept(proposal);
}

/** The focus goes back to the list, so that Enter and the arrows keep their meaning after a click. */
function act(action: () => unknown): unknown {
  emit('acted');
  return action();
}

function acting(keys: string | string[], label: string, action: (event: KeyboardEvent) => unknown): Shortcut {
  return { keys, label, run: (event) => act(() => action(event)) };
}

useShortcuts('Queue', [
  acting(['A', 'Enter'], 'Accept the chosen proposal', () => accept(review.chosen)),
  acting([...'123456789'], 'Accept the proposal with that number', (event) =>
    accept(review.proposals?.[Number(keyName(event)) - 1]),
  ),
  {
    keys: 'ArrowRight',
    label: 'Choose the next proposal, and see its evidence',
    run: () => review.choose(place.value + 1),
  },
  { keys: 'ArrowLeft', label: 'Choose the proposal before', run: () => review.choose(place.value - 1) },
  acting(['E', 'F2'], 'Edit and accept', () => edit()),
  acting('W', 'Accept as awaiting the client, with a note', () => edit(review.chosen, true)),
  { ...acting('T', 'Correct the term', () => (correcting.value = item)), when: () => item.concept === null },
  { ...acting('X', 'Ignore the phrase for good', review.ignore), when: () => item.concept === null },
  acting('R', 'Reject the proposal and move on', () => review.reject(true)),
  acting('Shift+R', 'Reject the proposal and stay', () => review.reject(false)),
  acting('S', 'Skip the term, or bring it back', review.skip),
  acting(['Delete', 'Mod+Backspace'], 'Take the term off the queue', review.remove),
  acting('C', 'Copy the proposal', () => review.chosen && copy(review.chosen.text)),
  acting('L', 'Look the term up, with similar entries', () =>
    navigation.lookUp(item.term, item.context ?? undefined),
  ),
]);
</script>

<template>
  <div class="toolbar">
    <AppButton
      keys="A"
      :variant="doubtful || review.chosen?.warnings.length ? 'plain' : 'primary'"
      :disabled="review.proposals?.length === 0"
      @click="act(() => accept(review.chosen))"
      >Accept</AppButton
    >
    <AppButton keys="E" @click="act(edit)">{{
      review.proposals?.length === 0 ? 'Translate' : 'Edit'
    }}</AppButton>
    <AppButton
      keys="W"
      title="Accept as awaiting the client, with a note"
      @click="act(() => edit(review.chosen, true))"
      >Ask client</AppButton
    >
    <AppButton keys="R" :disabled="review.proposals?.length === 0" @click="act(() => review.reject(true))"
      >Reject</AppButton
    >
    <AppButton keys="S" @click="act(review.skip)">{{ item.skipped ? 'Bring back' : 'Skip' }}</AppButton>
    <AppButton keys="Delete" variant="quiet" class="push" @click="act(review.remove)">Remove</AppButton>
  </div>
  <WarningReminder v-if="warningsHidden && review.chosen" :warnings="review.chosen.warnings" />
  <section :key="item.id" class="review" aria-label="Term under review">
    <div class="question">
      <header>
        <h2>
          <TermText :text="item.term" :lang="pair.from" />
        </h2>
        <EntryLink v-if="item.concept !== null" :concept="item.concept" class="small"
          ><span class="link">Fills a gap in an entry</span></EntryLink
        >
        <span v-else class="row">
          <span v-if="ORIGINS[item.origin]" class="muted small">{{ ORIGINS[item.origin] }}</span>
          <AppButton keys="T" variant="quiet" small @click="act(() => (correcting = item))"
            >Correct term</AppButton
          >
          <AppButton
            keys="X"
            variant="quiet"
            small
            title="It is no term: no scan will list it again"
            @click="act(review.ignore)"
            >Ignore</AppButton
          >
        </span>
      </header>
      <ProposalChoice
        v-if="review.proposals?.length"
        :proposals="review.proposals"
        :chosen="place"
        :language="pair.to"
        @choose="review.choose"
      />
    </div>
    <div :key="place" class="scroll stack grounds" tabindex="0" role="region" aria-label="Evidence">
      <ErrorNotice :message="review.error" />
      <WarningList
        v-if="review.chosen"
        :warnings="review.chosen.warnings"
        :confidence="review.chosen.confidence"
        @hidden="warningsHidden = $event"
      />
      <blockquote v-if="item.context" class="muted" dir="auto">
        <TermText :text="item.context" :lang="pair.from" :marks="markOf(item.context, item.term)" />
      </blockquote>
      <SenseList
        :senses="review.senses"
        v-bind="pair.direction"
        :choosable="item.concept === null"
        :class="{ late: review.senses[0]?.kind === 'definition' }"
        @choose="act(() => editSense($event))"
      />
      <template v-if="review.chosen">
        <p v-if="doubtful && holdersOf(review.chosen).length === 0" class="muted small">
          More likely wrong than right. Check another source.
        </p>
        <EvidenceList :evidence="review.chosen.evidence" v-bind="pair.direction" />
        <p v-if="grammar" class="muted small">Will be saved as: {{ grammar }}.</p>
      </template>
      <p v-else-if="review.proposals" class="muted">
        Nothing to propose: no entries are close enough to this term, or you have rejected what they suggest.
        Translate it yourself, or skip it. It gets another try when you accept a related term.
      </p>
    </div>
  </section>
  <AcceptDialog v-if="editing" v-bind="{ ...editing, ...pair.direction }" @close="editing = null" />
  <CorrectTermDialog v-if="correcting" :item="correcting" :save="review.correct" @close="correcting = null" />
</template>

<style scoped>
.late {
  order: 1;
}

.review {
  display: grid;
  flex: 1;
  grid-template: fit-content(58%) minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 0;
}

.question {
  display: flex;
  flex-direction: column;
  min-height: 0;
  border-bottom: 1px solid var(--line);
}

header {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  justify-content: space-between;
  column-gap: var(--space-3);
  padding: var(--space-2) var(--space-4) var(--space-1);
}

h2 {
  font-size: var(--text-lg);
  line-height: 1.3;
}

blockquote {
  margin: 0;
  padding-inline-start: var(--space-3);
  border-inline-start: 2px solid var(--line);
}

/* The foot leaves room for the message that follows each decision. */
.grounds {
  padding: var(--space-3) var(--space-4) 4rem;
}
</style>
