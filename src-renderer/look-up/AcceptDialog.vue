<script setup lang="ts">
import { computed, onUnmounted, reactive, ref, useTemplateRef } from 'vue';
import type { GrammarSuggestion } from '../../src-main/features/decisions/calls.ts';
import type { Proposal } from '../../src-main/engine/proposal.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import TermText from '../components/TermText.vue';
import WarningReminder from '../components/WarningReminder.vue';
import { useTask } from '../components/use-task.ts';
import { matches } from '../keyboard/keys.ts';
import { languageName } from '../wording/format.ts';
import { GENDERS, PARTS_OF_SPEECH } from '../wording/grammar.ts';
import { referencesBehind } from '../wording/sources.ts';
import AssessmentPanel from './AssessmentPanel.vue';
import type { Acceptance } from './decisions.ts';
import HomeChoice from './HomeChoice.vue';
import { type Home, likeliestHome, placementIn } from './homes.ts';
import { isGrave, useAssessment } from './use-assessment.ts';
import { useGrammar } from './use-grammar.ts';

const {
  term,
  from,
  to,
  proposal,
  homes = [],
  assessing,
  asking,
  save,
} = defineProps<{
  term: string;
  from: string;
  to: string;
  proposal?: Proposal;
  homes?: Home[];
  /** The user came to have a translation judged, so that Enter must not accept it. */
  assessing?: boolean;
  /** The user came to mark it as awaiting the client. */
  asking?: boolean;
  save: (acceptance: Acceptance) => Promise<void>;
}>();
const emit = defineEmits<{ close: []; accepted: [] }>();

const GRAMMAR = [
  { name: 'partOfSpeech', label: 'Part of speech', values: PARTS_OF_SPEECH },
  { name: 'gender', label: 'Gender', values: GENDERS },
] as const;

const task = useTask();
const target = ref(proposal?.text ?? '');
const assessment = useAssessment({ term, from, to, proposal }, () => target.value.trim());
const warningsHidden = ref(false);
/** Wording that a reference holds brings its credit and grammar, however it came into the text box. */
const basis = computed<Proposal | undefined>(() => {
  if (!assessment.current || referencesBehind(assessment.current).length === 0) return proposal;
  const { text, tier, confidence, warnings, evidence } = assessment.current;
  return { text, tier, confidence, warnings, evidence };
});

/** Until the user chooses, the entry follows the wording. */
const chosenConcept = ref<number | null>();
const concept = computed({
  get: () =>
    chosenConcept.value === undefined
      ? (likeliestHome(homes, target.value)?.concept ?? null)
      : chosenConcept.value,
  set: (chosen) => (chosenConcept.value = chosen),
});
const home = computed(() => homes.find((each) => each.concept === concept.value));
/** As the entry spells it, where it has this translation already. It then keeps its grammar, and its note. */
const held = computed(() => {
  const own = assessment.current?.evidence.find((evidence) => evidence.kind === 'entry')?.target;
  return home.value?.translations.find((text) => text === target.value.trim() || text === own);
});
const heldNote = computed(() => home.value?.awaiting?.get(held.value ?? ''));
const marked = reactive<{ ticked?: boolean; note?: string }>(asking ? { ticked: true } : {});
const ticked = computed({
  get: () => marked.ticked ?? heldNote.value !== undefined,
  set: (on) => (marked.ticked = on),
});
const note = computed({
  get: () => marked.note ?? heldNote.value ?? '',
  set: (text) => (marked.note = text),
});
const suggested = useGrammar(
  () => target.value.trim(),
  () => to,
  () => basis.value,
);
const picked = reactive<GrammarSuggestion>({});
const grammar = computed(() => ({ ...suggested.value, ...picked }));

function pick(name: keyof GrammarSuggestion, event: Event): void {
  picked[name] = (event.target as HTMLSelectElement).value;
}

/** The wording whose acceptance waits for its assessment. */
const waiting = ref<string>();
/** The wording that was not accepted, because its warnings had not been read. */
const stopped = ref<string>();
/** The user may not have read what they pasted, so any warning counts. */
const pasted = ref(false);
onUnmounted(() => (waiting.value = undefined));

/** Nothing is saved before its warnings could be read. */
async function submit(): Promise<void> {
  const text = target.value;
  if (waiting.value === text) return;
  waiting.value = text;
  await assessment.finish();
  if (waiting.value !== text) return;
  waiting.value = undefined;
  if (target.value !== text || assessment.stale) return;
  if (assessment.unreadWarnings().some((warning) => pasted.value || isGrave(warning))) stopped.value = text;
  else await accept();
}

async function accept(): Promise<void> {
  if (task.running) return;
  waiting.value = undefined;
  const placement = homes.length > 0 && placementIn(home.value);
  await task.run(() =>
    save({
      target: target.value,
      proposal: basis.value,
      awaiting: ticked.value ? note.value : undefined,
      ...placement,
      ...(!held.value && grammar.value),
    }),
  );
  if (task.error) return;
  emit('close');
  emit('accepted');
}

const box = useTemplateRef('box');

/** The button that offered the wording goes, and the focus must not go with it. */
function take(text: string): void {
  target.value = text;
  box.value?.focus();
}

function caretToEnd(): void {
  box.value?.setSelectionRange(target.value.length, target.value.length);
}

function onEnter(event: KeyboardEvent): void {
  const sure = matches('Mod+Enter', event);
  if (event.isComposing || !(sure || (event.target as Element).matches('textarea, input'))) return;
  event.preventDefault();
  if (sure || !assessing) box.value?.form?.requestSubmit();
}
</script>

<template>
  <AppDialog
    :title="assessing ? 'Assess a translation' : proposal ? 'Edit and accept' : 'Your own translation'"
    medium
    class="anchored"
    @close="emit('close')"
    @submit="submit"
    @keydown.enter="onEnter"
  >
    <p class="field">
      <span>{{ languageName(from) }}</span>
      <TermText :text="term" :lang="from" />
    </p>
    <label class="field">
      <span>Translation into {{ languageName(to) }}</span>
      <textarea
        ref="box"
        v-model="target"
        class="serif"
        :autofocus="!asking || !proposal"
        required
        :lang="to"
        dir="auto"
        spellcheck="false"
        @focus.once="caretToEnd"
        @paste="pasted = true"
        @drop="pasted = true"
      />
    </label>
    <HomeChoice v-if="homes.length > 0" v-model="concept" :homes="homes" :from="from" :to="to" />
    <AssessmentPanel
      v-if="assessing || !held || assessment.verdict?.warnings.length"
      v-bind="{ assessment, from, to }"
      @take="take"
      @warnings-hidden="warningsHidden = $event"
    />
    <div v-if="!held" class="grammar">
      <label v-for="{ name, label, values } in GRAMMAR" :key="name" class="field">
        <span>{{ label }}{{ suggested[name] && !(name in picked) ? ' (suggested)' : '' }}</span>
        <select :value="grammar[name] ?? ''" @change="pick(name, $event)">
          <option value="">Not given</option>
          <option
            v-for="value in new Set([...values, suggested[name] ?? values[0]])"
            :key="value"
            :value="value"
          >
            {{ value === 'properNoun' ? 'proper noun' : value }}
          </option>
        </select>
      </label>
    </div>
    <label class="choice"><input v-model="ticked" type="checkbox" /> Awaiting the client</label>
    <label v-if="ticked" class="field">
      <span>Note for the query sheet</span>
      <input v-model="note" type="text" :autofocus="asking" dir="auto" />
    </label>
    <ErrorNotice :message="task.error" />
    <template #notice>
      <WarningReminder v-if="warningsHidden && assessment.verdict" :warnings="assessment.verdict.warnings" />
    </template>
    <template #actions>
      <template v-if="waiting === target">
        <span class="why delayed muted small" role="status">Checking it first…</span>
        <AppButton class="delayed" @click="accept">Accept unchecked</AppButton>
      </template>
      <span v-else-if="stopped === target" class="why small" role="alert">
        <strong>Not accepted yet.</strong> Read the warning, and accept again if it is right.
      </span>
      <AppButton @click="emit('close')">{{ assessing ? 'Close' : 'Cancel' }}</AppButton>
      <AppButton
        :variant="assessing ? 'plain' : 'primary'"
        type="submit"
        :keys="assessing ? 'Mod+Enter' : 'Enter'"
        >Accept</AppButton
      >
    </template>
  </AppDialog>
</template>

<style scoped>
/* Not centred, so that the text box stays where it is while the assessment grows. */
.anchored {
  margin-top: 8vh;
}

.anchored :deep(form) {
  max-height: 88vh;
}

textarea {
  field-sizing: content;
  padding-block: 0.35rem;
  font-size: var(--text-lg);
  resize: none;
}

.why {
  flex: 1 1 12rem;
}

.grammar {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3);
}
</style>
