<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import AppButton from '../components/AppButton.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import KeyHint from '../components/KeyHint.vue';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useTermBase } from '../stores/term-base.ts';
import { counted } from '../wording/format.ts';
import AcceptDialog from './AcceptDialog.vue';
import { useKeepFresh } from './keep-fresh.ts';
import LookUpWelcome from './LookUpWelcome.vue';
import ModelNote from './ModelNote.vue';
import ResultDetail from './ResultDetail.vue';
import ResultList from './ResultList.vue';
import { isAnswer } from './rows.ts';
import { useLookUp } from './store.ts';
import TermField from './TermField.vue';
import { useActions } from './use-actions.ts';

const lookUp = useLookUp();
const navigation = useNavigation();
const termBase = useTermBase();
const field = useTemplateRef('field');
const list = useTemplateRef('list');

/** Until something is typed again, the undo key in the text box means the decision, not the text. */
let decidedLast = false;
watch(
  () => lookUp.query,
  () => (decidedLast = false),
);

function onDecided(name: string): void {
  decidedLast = true;
  if (name === 'accept') void nextTick(() => field.value?.focus());
}

const { actions, grammar, draft, assess, editSense } = useActions(onDecided);
useKeepFresh();

watch(
  () => navigation.requestedTerm,
  async (request) => {
    if (request === null) return;
    navigation.requestedTerm = null;
    await lookUp.lookUp(request.term, request.context);
    field.value?.focus();
  },
  { immediate: true },
);

// Whoever asks for this view is about to type, and outside the text box letters are decisions.
watch(
  () => navigation.returns,
  () => field.value?.focus(),
);

// A dialog that made another term base current has no control left to hand the focus back to.
watch(
  () => navigation.dialog,
  (dialog) => dialog ?? (document.activeElement === document.body && field.value?.focus()),
  { flush: 'post' },
);

async function submit(): Promise<void> {
  field.value?.focus();
  await lookUp.lookUp(lookUp.query, lookUp.context);
}

/** The first press leaves the text box for the row already chosen. */
async function down({ target }: KeyboardEvent): Promise<void> {
  if (!lookUp.current) await lookUp.refresh();
  if (!(target instanceof HTMLTextAreaElement && lookUp.chosen)) lookUp.move(1);
  await nextTick();
  (list.value?.$el as HTMLElement | undefined)?.focus();
}

function up(): void {
  if (lookUp.chosen === lookUp.rows[0]) field.value?.focus();
  else lookUp.move(-1);
}

const within = (selector: string) => (): boolean => document.activeElement?.matches(selector) ?? false;
const inSearch = within('[role=search] textarea');
// The arrows are left to the evidence, to scroll it, and to the language pickers.
const choosing = within('body, nav button, [role=search] textarea, [role=listbox]');

useShortcuts('Look up', [
  { keys: 'Enter', label: 'Look up', inField: true, when: inSearch, run: submit },
  { keys: 'ArrowDown', label: 'Next translation', inField: true, when: choosing, run: down },
  { keys: 'ArrowUp', label: 'Previous translation', when: choosing, run: up },
  { keys: ['Mod+K', 'K'], label: 'Assess a translation from elsewhere', run: assess },
  { keys: ['Escape', 'Mod+L'], label: 'Back to the text box', run: () => field.value?.focus() },
  {
    keys: 'Mod+Z',
    label: 'Undo the decision',
    inField: true,
    when: () => decidedLast,
    run: () => termBase.undo(),
  },
  { keys: 'Mod+Shift+Z', label: 'Redo it', inField: true, when: () => decidedLast, run: termBase.redo },
]);

const summary = computed(() => {
  const answers = lookUp.rows.filter(isAnswer);
  if (!lookUp.answer) return '';
  return answers.length > 0
    ? `${counted(answers.length, 'translation')}. First: ${answers[0].text}`
    : 'No translation';
});
</script>

<template>
  <div class="view">
    <TermField ref="field">
      <span v-if="lookUp.rows.length > 1" class="roomy muted small" aria-hidden="true"
        ><KeyHint keys="ArrowDown" /> to choose</span
      >
      <AppButton v-if="lookUp.answer" class="roomy" small keys="Mod+K" @click="assess"
        >Assess a translation</AppButton
      >
    </TermField>
    <p class="visually-hidden" aria-live="polite">{{ summary }}</p>
    <div v-if="lookUp.answer" class="panes" :aria-busy="!lookUp.current">
      <ResultList v-if="lookUp.rows.length > 0" ref="list" class="list" :answer="lookUp.answer" />
      <ResultDetail
        :answer="lookUp.answer"
        :row="lookUp.chosen"
        :actions="actions"
        :grammar="grammar"
        @sense="editSense"
      />
    </div>
    <div v-else-if="lookUp.task.error" class="padded"><ErrorNotice :message="lookUp.task.error" /></div>
    <div v-else class="scroll"><LookUpWelcome /></div>
    <ModelNote />
    <AcceptDialog v-if="draft" v-bind="draft" @close="draft = null" @accepted="onDecided('accept')" />
  </div>
</template>

<style scoped>
.panes {
  display: flex;
  flex: 1;
  min-height: 0;
}

/* Late, so that a quick look-up does not flicker. */
.panes[aria-busy='true'] {
  opacity: 0.5;
  transition: opacity 0.2s 0.5s;
}

.panes > .list {
  flex: 0 0 clamp(16rem, 35%, 30rem);
  border-inline-end: 1px solid var(--line);
}

@container window (width < 40rem) {
  .panes {
    flex: none;
    flex-direction: column;
  }

  .panes > .list {
    flex: none;
    max-height: 12rem;
    border-inline-end: 0;
    border-bottom: 1px solid var(--line);
  }

  .panes > :last-child {
    flex: none;
  }

  .roomy :deep(.hint),
  span.roomy {
    display: none;
  }
}
</style>
