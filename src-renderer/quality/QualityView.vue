<script setup lang="ts">
import { computed, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import type { QualityReport } from '../../src-main/features/quality/calls.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import EmptyState from '../components/EmptyState.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useTask } from '../components/use-task.ts';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { counted, languageName } from '../wording/format.ts';
import { decisionFigure, growthFigure } from './activity-figures.ts';
import FigureBlock from './FigureBlock.vue';
import { calibrationFigure, precisionFigure, recallFigure } from './held-out-figures.ts';
import HeldOutSummary from './HeldOutSummary.vue';
import ModelTrial from './ModelTrial.vue';

const pair = usePair();
const termBase = useTermBase();
const navigation = useNavigation();
const task = useTask();
const page = useTemplateRef('page');
const report = shallowRef<QualityReport | null>(null);

/** The sample was written to be regular, so a score on it would flatter. */
const heldOut = computed(() => (termBase.info.sample ? null : report.value?.heldOut));
const trials = computed(() =>
  [recallFigure, precisionFigure, calibrationFigure].flatMap((figure) =>
    heldOut.value ? [figure(heldOut.value)] : [],
  ),
);
const history = computed(() =>
  [growthFigure, decisionFigure].map((figure) => figure(report.value?.activity ?? [])),
);

async function measure(): Promise<void> {
  report.value =
    (await task.run((options) => bridge.call('quality', pair.direction, options))) ?? report.value;
}

watch(
  () => `${pair.from} ${pair.to}`,
  () => {
    report.value = null;
    return measure();
  },
  { immediate: true },
);
watch(() => termBase.revision, measure);
onMounted(() => page.value?.focus());

useShortcuts('Quality', [
  { keys: 'Escape', label: 'Cancel measuring', when: () => task.running, run: task.cancel },
]);
</script>

<template>
  <div class="view">
    <div ref="page" class="scroll page" tabindex="0" role="region" aria-label="Quality report">
      <EmptyState v-if="!report" title="How good are the proposals on this term base?">
        <p>
          Termwright finds out by hiding some of your translations from itself and trying to work them out
          again.
        </p>
        <ProgressBar v-if="task.running" :progress="task.progress" cancellable @cancel="task.cancel" />
        <ErrorNotice :message="task.error" />
        <template v-if="!task.running" #actions
          ><AppButton variant="primary" @click="measure">Measure now</AppButton></template
        >
      </EmptyState>
      <div v-else class="report stack">
        <h2 class="serif">Proposals from {{ languageName(pair.from) }} into {{ languageName(pair.to) }}</h2>
        <ErrorNotice :message="task.error" />
        <HeldOutSummary v-if="heldOut" :quality="heldOut" />
        <div v-else class="notice row">
          <p v-if="termBase.info.sample">
            The sample gets no score. It is model-written and unusually regular, so its figures would say
            nothing about your own terms.
          </p>
          <p v-else>
            With {{ counted(report.pairs, 'translation') }}, there are too few to set some aside for a test.
            Until there are more, go by each proposal’s evidence rather than its percentage.
          </p>
          <AppButton @click="navigation.openDialog('import')">Import a glossary…</AppButton>
        </div>
        <div v-if="heldOut" class="figures">
          <FigureBlock v-for="figure in trials" :key="figure.title" :figure="figure" />
        </div>
        <ModelTrial v-if="!termBase.info.sample" />
        <h2 class="serif">Your work over time</h2>
        <div class="figures">
          <FigureBlock v-for="figure in history" :key="figure.title" :figure="figure" />
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.page:focus-visible {
  outline-color: var(--line);
}

.report {
  max-width: 84rem;
  margin-inline: auto;
  padding: var(--space-4) var(--space-5);
}

h2 {
  font-size: var(--text-xl);
  font-weight: 500;
}

.notice p {
  flex: 1 1 20rem;
}

.figures {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 22rem), 1fr));
  column-gap: 2rem;
}
</style>
