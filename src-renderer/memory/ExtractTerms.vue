<script setup lang="ts">
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useTask } from '../components/use-task.ts';
import { summaryOf } from '../queue/filling.ts';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useToasts } from '../stores/toasts.ts';
import { withoutFlags } from '../wording/format.ts';

defineProps<{ hasMemories: boolean }>();

const navigation = useNavigation();
const pair = usePair();
const termBase = useTermBase();
const toasts = useToasts();
const task = useTask();

async function extract(files?: string[]): Promise<void> {
  const found = await task.run((options) =>
    bridge.call('extractPairs', { ...pair.direction, files, queue: true }, options),
  );
  if (!found?.queued) return;
  const summary = summaryOf(found.queued) ?? 'No new term was found with a translation that is sure enough.';
  toasts.show([summary, ...found.warnings.map(withoutFlags)].join(' '));
  if (found.queued.added > 0) await navigation.go('queue');
}

async function fromFiles(): Promise<void> {
  const files = await bridge.pickFiles('memory', { several: true });
  if (files.length > 0) await extract(files.map(({ token }) => token));
}
</script>

<template>
  <section v-if="!termBase.info.sample" class="stack" aria-label="Make a glossary">
    <p class="small muted">
      Make a glossary of past work: its terms and their translations go to the queue, where you decide on
      each.
    </p>
    <ErrorNotice :message="task.error && withoutFlags(task.error)" />
    <template v-if="task.running">
      <ProgressBar :progress="task.progress" class="small" />
      <AppButton @click="task.cancel">Cancel</AppButton>
    </template>
    <template v-else>
      <AppButton v-if="hasMemories" @click="extract()">Extract terms from these memories</AppButton>
      <AppButton @click="fromFiles">Extract terms from files…</AppButton>
    </template>
  </section>
</template>
