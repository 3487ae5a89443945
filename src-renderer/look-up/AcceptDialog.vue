<script setup lang="ts">
import { computed, reactive, ref, useTemplateRef } from 'vue';
import type { GrammarSuggestion } from '../../src-main/features/decisions/calls.ts';
import type { Proposal } from '../../src-main/engine/proposal.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import TermText from '../components/TermText.vue';
import { useJob } from '../components/use-job.ts';
import { matches } from '../keyboard/keys.ts';
import { languageName } from '../wording/format.ts';
import { GENDERS, PARTS_OF_SPEECH } from '../wording/grammar.ts';
import AssessmentPanel from './AssessmentPanel.vue';
import type { Acceptance } from './decisions.ts';
import HomeChoice from './HomeChoice.vue';
import { type Home, likeliestHome, placementIn } from './homes.ts';
import { useGrammar } from './use-grammar.ts';

const {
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

const job = useJob();
const awaiting = reactive({ ticked: asking, note: '' });
const target = ref(proposal?.text ?? '');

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
/** A translation that the entry has already keeps its grammar. */
const isHeld = computed(() => home.value?.translations.includes(target.value.trim()));
const suggested = useGrammar(
  () => target.value,
  () => to,
  () => proposal,
);
const picked = reactive<GrammarSuggestion>({});
const grammar = computed(() => ({ ...suggested.value, ...picked }));

function pick(name: keyof GrammarSuggestion, event: Event): void {
  picked[name] = (event.target as HTMLSelectElement).value;
}

async function submit(): Promise<void> {
  if (job.running) return;
  const placement = homes.length > 0 && placementIn(home.value);
  await job.run(() =>
    save({
      target: target.value,
      proposal,
      awaiting: awaiting.ticked ? awaiting.note : undefined,
      ...placement,
      ...(!isHeld.value && grammar.value),
    }),
  );
  if (job.error) return;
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
  if (event.isComposing) return;
  event.preventDefault();
  if (assessing && !matches('Mod+Enter', event)) return;
  (event.target as HTMLTextAreaElement).form?.requestSubmit();
}
</script>

<template>
  <AppDialog
    :title="assessing ? 'Assess a translation' : proposal ? 'Edit and accept' : 'Your own translation'"
    medium
    class="anchored"
    @close="emit('close')"
    @submit="submit"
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
        @keydown.enter="onEnter"
      />
    </label>
    <HomeChoice v-if="homes.length > 0" v-model="concept" :homes="homes" :from="from" :to="to" />
    <AssessmentPanel
      v-if="assessing || !isHeld || proposal?.warnings.length"
      v-bind="{ term, target, from, to, proposal }"
      @take="take"
    />
    <div v-if="!isHeld" class="grammar">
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
    <label class="choice"><input v-model="awaiting.ticked" type="checkbox" /> Awaiting the client</label>
    <label v-if="awaiting.ticked" class="field">
      <span>Note for the query sheet</span>
      <input v-model="awaiting.note" type="text" autofocus dir="auto" />
    </label>
    <ErrorNotice :message="job.error" />
    <template #actions>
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

.grammar {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3);
}
</style>
