<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import type { Share } from '../../../src-main/core/language-model.ts';
import AppButton from '../../components/AppButton.vue';
import ErrorNotice from '../../components/ErrorNotice.vue';
import { useLanguageModel } from '../../stores/language-model.ts';
import { usePair } from '../../stores/pair.ts';
import { useTermBase } from '../../stores/term-base.ts';
import { attempt } from '../../stores/toasts.ts';
import DownloadNote from './DownloadNote.vue';
import ModelDownload from './ModelDownload.vue';
import OfferedModelRow from './OfferedModelRow.vue';
import TestResult from './TestResult.vue';
import { actionFor, canGet, useModelOffer } from './use-model-offer.ts';
import { useModelTest } from './use-model-test.ts';

defineEmits<{ choose: [] }>();

const SHARED: Record<Share, string> = {
  terms: 'your terms',
  entries: 'your terms, with similar entries and forbidden wordings',
  sentences: 'your terms, with their sentences, similar entries and forbidden wordings',
};

const pair = usePair();
const termBase = useTermBase();
const model = useLanguageModel();
const offer = useModelOffer(() => pair.direction);
/** One whose download was begun comes first. */
const offered = computed(
  () =>
    offer.value?.models.find((each) => each.servesPair && each.bytesToFetch < each.bytes) ??
    offer.value?.models[0],
);
const test = useModelTest();
watch(() => model.current?.name, test.clear);

// Each state replaces the button that had the focus.
const root = useTemplateRef('root');
watch([() => model.download.running, () => model.current === null], async () => {
  await nextTick();
  if (document.activeElement === document.body)
    root.value?.querySelector<HTMLElement>('button:enabled')?.focus();
});

// The command line may have changed it.
void attempt(model.load);
</script>

<template>
  <section ref="root" aria-labelledby="language-model-heading">
    <h3 id="language-model-heading">
      Language model
      <span class="muted"
        >for <bdi>{{ termBase.info.name }}</bdi></span
      >
      <span class="badge" :class="{ good: model.current }">{{ model.current ? 'On' : 'Off' }}</span>
    </h3>
    <template v-if="model.current">
      <p v-if="model.current.kind === 'file'">
        <strong>{{ model.current.name }}</strong> runs inside Termwright. Nothing leaves this computer.
      </p>
      <p v-else>
        <strong>{{ model.current.name }}</strong> at {{ model.current.address }} is sent
        {{ SHARED[model.current.share] }}.
      </p>
      <p v-if="model.current.kind === 'address' && model.current.key === 'memory'" class="muted small">
        No key store could take its key, so enter the key again after each start.
      </p>
      <ErrorNotice v-if="!test.task.running && !test.task.error" :message="model.current.failure ?? null" />
      <TestResult :test="test" />
    </template>
    <template v-else-if="offer && offered">
      <p>
        A language model knows many everyday terms that your term base lacks. It can also be fluent and wrong,
        so its answers are checked like any proposal.
      </p>
      <div>
        <OfferedModelRow :offer="offer" :model="offered" />
        <DownloadNote :offer="offer" :model="offered" />
      </div>
    </template>
    <ErrorNotice :message="model.download.error" />
    <ModelDownload v-if="model.download.running" />
    <div v-else-if="model.current" class="row">
      <AppButton @click="test.run()">Test</AppButton>
      <AppButton @click="$emit('choose')">Change…</AppButton>
      <AppButton @click="attempt(() => model.set({ off: true }))">Turn the model off</AppButton>
    </div>
    <div v-else-if="offer && offered" class="row">
      <AppButton :disabled="!canGet(offer, offered)" @click="model.get(offered)">{{
        actionFor(offered)
      }}</AppButton>
      <AppButton @click="$emit('choose')">Another model, a file or an address…</AppButton>
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
  padding-top: var(--space-3);
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}

h3 > span {
  margin-inline-start: var(--space-1);
}

h3 .muted {
  font-weight: 400;
}
</style>
