<script setup lang="ts">
import { nextTick, onUnmounted, useTemplateRef } from 'vue';
import { bridge } from '../bridge/index.ts';
import ErrorNotice from '../components/ErrorNotice.vue';
import KeyHint from '../components/KeyHint.vue';
import WarningList from '../components/WarningList.vue';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useToasts } from '../stores/toasts.ts';
import { languageName } from '../wording/format.ts';
import { useKeepFresh } from './keep-fresh.ts';
import ModelNote from './ModelNote.vue';
import ResultList from './ResultList.vue';
import { isAnswer } from './rows.ts';
import { silenceOf } from './silence.ts';
import { useLookUp } from './store.ts';
import TermField from './TermField.vue';

const lookUp = useLookUp();
const pair = usePair();
const termBase = useTermBase();
const toasts = useToasts();
const field = useTemplateRef('field');

document.title = 'Quick look-up';
useKeepFresh();
onUnmounted(
  bridge.quickLookUp.onText((text) => {
    void lookUp.lookUp(text.replace(/\s+/g, ' ').trim());
    void nextTick(() => field.value?.focus());
  }),
);

async function copyAndClose(): Promise<void> {
  // Nothing is copied that the user has not seen.
  if (!lookUp.current) return lookUp.refresh();
  const row = lookUp.chosen;
  if (!row) return;
  if (row.kind === 'forbidden' || row.kind === 'rejected')
    return toasts.show('That one is not to be used. Choose another.');
  await bridge.copyText(row.text);
  await bridge.quickLookUp.close();
}

useShortcuts('Quick look-up', [
  { keys: 'Enter', label: 'Copy and close', inField: true, run: copyAndClose },
  { keys: 'Escape', label: 'Close', inField: true, run: () => bridge.quickLookUp.close() },
  { keys: 'ArrowDown', label: 'Next translation', inField: true, run: () => lookUp.move(1) },
  { keys: 'ArrowUp', label: 'Previous translation', inField: true, run: () => lookUp.move(-1) },
  { keys: 'Mod+Shift+S', label: 'Swap the languages', run: pair.swap },
]);
</script>

<template>
  <main class="view">
    <h1 class="visually-hidden">Quick look-up</h1>
    <TermField ref="field" />
    <ErrorNotice :message="lookUp.task.error" />
    <template v-if="lookUp.answer">
      <p v-if="!lookUp.rows.some(isAnswer)" class="padded muted">
        {{ silenceOf(lookUp.answer).why }}
        {{ lookUp.answer.silence || lookUp.answer.wrongDirection ? silenceOf(lookUp.answer).remedy : '' }}
      </p>
      <ResultList v-if="lookUp.rows.length > 0" :answer="lookUp.answer" @activate="copyAndClose" />
      <WarningList
        v-if="lookUp.chosen?.kind === 'proposal'"
        :warnings="lookUp.chosen.proposal.warnings"
        :confidence="lookUp.chosen.proposal.confidence"
        class="small"
      />
    </template>
    <ModelNote />
    <p v-if="termBase.info.sample" class="sample badge caution">Model-written sample: not for clinical use</p>
    <footer class="row muted small">
      <button type="button" title="Swap the languages" @click="pair.swap">
        {{ languageName(pair.from) }} → {{ languageName(pair.to) }}
      </button>
      <span class="push"><KeyHint keys="Enter" /> copy and close</span>
      <span><KeyHint keys="Escape" /> close</span>
    </footer>
  </main>
</template>

<style scoped>
.notice,
.sample {
  padding-inline: var(--space-4);
  border-radius: 0;
}

.sample,
:not(.sample) + footer {
  margin-top: auto;
}

footer {
  column-gap: var(--space-4);
  padding: 0.35rem var(--space-4);
  border-top: 1px solid var(--line);
  background: var(--surface-sunken);
}
</style>
