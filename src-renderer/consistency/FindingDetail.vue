<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { StoredEntry } from '../../src-main/core/term-base.ts';
import type { Disagreement } from '../../src-main/engine/evaluation/consistency.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import ConfidenceMeter from '../components/ConfidenceMeter.vue';
import TermText from '../components/TermText.vue';
import WarningList from '../components/WarningList.vue';
import EvidenceList from '../evidence/EvidenceList.vue';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { verdictOf } from '../wording/confidence.ts';
import { doubtedTerm } from './correction.ts';
import { differingWords } from './differing-words.ts';
import { type Ruling, useFindings } from './findings.ts';
import { toneOf } from './tone.ts';

const { finding } = defineProps<{ finding: Disagreement }>();
const emit = defineEmits<{ ruled: [] }>();
const pair = usePair();
const termBase = useTermBase();
const navigation = useNavigation();
const findings = useFindings();
/** Undefined until it has been read. */
const entry = shallowRef<StoredEntry | null>();

const OUTCOMES: Record<Ruling, string> = {
  keep: 'You kept your translation. Later checks will not raise this again.',
  replace: 'You replaced the translation with the expected one.',
  add: 'You added the expected translation as a synonym.',
};

/** As against the entry's own wording, put right. */
const isProposed = computed(() => finding.expected.evidence.length > 0);
const outcome = computed(() => {
  const ruling = findings.rulingOn(finding);
  if (ruling) return OUTCOMES[ruling];
  const gone = entry.value !== undefined && !doubtedTerm(entry.value, finding, pair.to);
  return gone ? 'The entry no longer has this translation.' : null;
});
const usable = computed(() => outcome.value === null && !finding.incomplete);

watch(
  () => termBase.revision,
  async () => (entry.value = await bridge.call('getEntry', { id: finding.concept })),
  { immediate: true },
);

async function rule(ruling: Ruling): Promise<void> {
  emit('ruled');
  await findings.rule(ruling);
}

useShortcuts('Consistency', [
  { keys: 'K', label: 'Keep my translation', run: () => rule('keep') },
  {
    keys: 'A',
    label: 'Use the expected translation instead',
    run: () => rule('replace'),
  },
  {
    keys: 'S',
    label: 'Add the expected translation as a synonym',
    run: () => rule('add'),
  },
  { keys: ['E', 'Enter'], label: 'Open the entry', run: () => navigation.openConcept(finding.concept) },
]);
</script>

<template>
  <div class="toolbar">
    <AppButton keys="K" :disabled="outcome !== null" @click="rule('keep')">Keep mine</AppButton>
    <AppButton keys="A" :disabled="!usable" @click="rule('replace')">Use expected</AppButton>
    <AppButton keys="S" :disabled="!usable" @click="rule('add')">Add as synonym</AppButton>
    <AppButton
      keys="E"
      :variant="finding.incomplete && !outcome ? 'plain' : 'quiet'"
      @click="navigation.openConcept(finding.concept)"
      >Open entry</AppButton
    >
  </div>
  <div class="scroll padded stack" tabindex="0" role="region" aria-label="Entry in doubt">
    <h2><TermText :text="finding.source" :lang="pair.from" :marks="finding.sourceMarks" /></h2>
    <dl>
      <dt class="muted small">Your entry</dt>
      <dd>
        <TermText
          class="serif wording"
          :text="finding.target"
          :lang="pair.to"
          :marks="
            finding.targetMarks.length > 0
              ? finding.targetMarks
              : differingWords(finding.target, finding.expected.text)
          "
        />
      </dd>
      <dt class="muted small">{{ finding.incomplete ? 'Hint' : 'Expected' }}</dt>
      <dd class="row">
        <TermText
          class="serif wording"
          :text="finding.expected.text"
          :lang="pair.to"
          :marks="differingWords(finding.expected.text, finding.target)"
        />
        <ConfidenceMeter
          v-if="isProposed"
          :confidence="finding.expected.confidence"
          :warnings="finding.expected.warnings"
        />
      </dd>
    </dl>
    <p v-if="outcome" class="notice good">{{ outcome }}</p>
    <p v-else-if="finding.kind !== 'wording'" class="notice" :class="toneOf(finding.kind)">
      {{ finding.message }}
    </p>
    <p v-else-if="verdictOf(finding.expected.confidence).tone === 'doubt'" class="muted small">
      The exact wording is uncertain, but the other entries agree on a word that yours lacks. To word it
      yourself, open the entry.
    </p>
    <p v-if="!outcome && finding.incomplete" class="small">
      The hint cannot be used as it stands. {{ finding.incomplete }} Open the entry to word it yourself.
    </p>
    <p v-else-if="!outcome && !isProposed" class="muted small">
      Expected is your own wording with that one change. Read it over before you use it.
    </p>
    <p v-if="entry?.definition" class="muted small" dir="auto">{{ entry.definition }}</p>
    <WarningList :warnings="finding.expected.warnings" :confidence="finding.expected.confidence" />
    <EvidenceList v-if="isProposed" :evidence="finding.expected.evidence" v-bind="pair.direction" />
  </div>
</template>

<style scoped>
h2,
.wording {
  font-size: var(--text-lg);
}

dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: baseline;
  gap: var(--space-2) var(--space-4);
  padding-bottom: var(--space-3);
  border-bottom: 1px solid var(--line);
}

.row {
  align-items: baseline;
  gap: 0 var(--space-3);
}
</style>
