<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import type { GrammarSuggestion } from '../../src-main/features/decisions/calls.ts';
import type { Proposal } from '../../src-main/engine/proposal.ts';
import type { KnownEntry } from '../../src-main/features/look-up/calls.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import TermText from '../components/TermText.vue';
import WarningList from '../components/WarningList.vue';
import { useJob } from '../components/use-job.ts';
import { languageName } from '../wording/format.ts';
import { GENDERS, PARTS_OF_SPEECH } from '../wording/grammar.ts';
import type { Acceptance } from './decisions.ts';
import { useGrammar } from './use-grammar.ts';

const {
  to,
  proposal,
  homonyms = [],
  save,
} = defineProps<{
  term: string;
  from: string;
  to: string;
  proposal?: Proposal;
  /** The entries that have the term. Where there are several, the user says which is meant. */
  homonyms?: KnownEntry[];
  save: (acceptance: Acceptance) => Promise<void>;
}>();
const emit = defineEmits<{ close: []; accepted: [] }>();

const GRAMMAR = [
  { name: 'partOfSpeech', label: 'Part of speech', values: PARTS_OF_SPEECH },
  { name: 'gender', label: 'Gender', values: GENDERS },
] as const;

const job = useJob();
const target = ref(proposal?.text ?? '');

const concept = ref(homonyms.at(0)?.concept);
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
  await job.run(() => save({ target: target.value, proposal, concept: concept.value, ...grammar.value }));
  if (job.error) return;
  emit('close');
  emit('accepted');
}

function caretToEnd({ target: box }: FocusEvent): void {
  (box as HTMLTextAreaElement).setSelectionRange(target.value.length, target.value.length);
}

function onEnter(event: KeyboardEvent): void {
  if (event.isComposing) return;
  event.preventDefault();
  (event.target as HTMLTextAreaElement).form?.requestSubmit();
}
</script>

<template>
  <AppDialog
    :title="proposal ? 'Edit and accept' : 'Your own translation'"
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
        v-model="target"
        class="serif"
        autofocus
        required
        :lang="to"
        dir="auto"
        spellcheck="false"
        @focus.once="caretToEnd"
        @keydown.enter="onEnter"
      />
    </label>
    <WarningList v-if="proposal?.text === target" :warnings="proposal.warnings" />
    <div class="grammar">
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
    <fieldset v-if="homonyms.length > 1">
      <legend>Several entries have this term. Which one do you mean?</legend>
      <label v-for="entry in homonyms" :key="entry.concept" class="choice listed">
        <input v-model="concept" type="radio" name="concept" :value="entry.concept" />
        <TermText :text="entry.translations.at(0)?.text ?? entry.source.text" :lang="to" class="serif" />
        <span class="muted truncate" dir="auto">{{ entry.subject ?? entry.definition }}</span>
      </label>
    </fieldset>
    <ErrorNotice :message="job.error" />
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" type="submit" keys="Enter">Accept</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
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
