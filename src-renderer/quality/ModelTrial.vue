<script setup lang="ts">
/** How the language model fares on entries that are set aside. Showing it lets the trial go on. */
import { computed, onUnmounted, shallowRef, watch } from 'vue';
import type { TrialReport } from '../../src-main/features/second-opinion/calls.ts';
import { bridge } from '../bridge/index.ts';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useTask } from '../components/use-task.ts';
import { useLanguageModel } from '../stores/language-model.ts';
import { usePair } from '../stores/pair.ts';
import { counted, withoutFlags } from '../wording/format.ts';
import ShareFigures from './ShareFigures.vue';

const pair = usePair();
const languageModel = useLanguageModel();
const task = useTask();
const report = shallowRef<TrialReport | null>(null);

async function load(): Promise<void> {
  const found = await task.run(({ signal }) => bridge.call('languageModelTrial', pair.direction, { signal }));
  if (found !== undefined) report.value = found;
}

watch(() => [pair.direction, languageModel.current], load, { immediate: true });
onUnmounted(bridge.on('trial', load));

const shares = computed(() => {
  const { name, right } = report.value ?? {};
  return right
    ? [
        { name: `${name} alone`, share: right.model },
        { name: 'Termwright alone', share: right.termwright },
        { name: 'Both', share: right.both },
      ]
    : [];
});
</script>

<template>
  <section v-if="report" class="stack" aria-label="The language model’s trial">
    <h2 class="serif">The language model’s trial</h2>
    <ErrorNotice :message="task.error" />
    <p v-if="report.terms === 0" class="muted">
      There are no entries to try {{ report.name }} on yet. Get the library, or import a glossary.
    </p>
    <template v-else>
      <p class="muted lead">
        {{ report.name }} is asked about {{ counted(report.terms, 'entry', 'entries') }} of your term base or
        references without being shown them, and is trusted as far as it gets them right.
        <template v-if="report.right">
          How often the first translation was right, of the {{ counted(report.answered, 'term') }} that it has
          answered:
        </template>
        <template v-else-if="report.asked === report.terms"
          >It answered none, which says nothing against it.</template
        >
      </p>
      <ShareFigures v-if="report.right" :figures="shares" :terms="report.answered" />
      <p v-if="languageModel.current?.failure" class="notice caution">
        {{ withoutFlags(languageModel.current.failure) }}
      </p>
      <ProgressBar
        v-else-if="report.asked < report.terms"
        :progress="{
          stage: `${report.asked} of ${report.terms} asked`,
          fraction: report.asked / report.terms,
        }"
      />
    </template>
    <p class="muted lead">
      {{
        report.trust.isBorneOut
          ? 'Its word alone has been right often enough to be called “Likely”.'
          : 'Its word alone is never called “Likely”, since its trial has not borne that out.'
      }}
    </p>
  </section>
</template>

<style scoped>
h2 {
  font-size: var(--text-xl);
  font-weight: 500;
}

.lead {
  max-width: 46rem;
}
</style>
