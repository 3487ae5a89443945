<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { OfferedModel } from '../../src-main/core/language-model.ts';
import { type Direction, languagesMatch } from '../../src-main/core/languages.ts';
import { LIBRARY_LANGUAGES } from '../../src-main/core/library.ts';
import type { GrantedFile } from '../../src-main/features/call.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import LanguageSelect from '../components/LanguageSelect.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useTask } from '../components/use-task.ts';
import FirstStartModel from '../settings/language-model/FirstStartModel.vue';
import { useLanguageModel } from '../stores/language-model.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useToasts } from '../stores/toasts.ts';
import { leaveSample, nameForPair } from '../term-bases/switching.ts';
import OfferList from './OfferList.vue';
import { useOffer } from './use-offer.ts';

/** A glossary goes on to the import dialog, since its columns may need the user's eye. */
const emit = defineEmits<{ close: []; glossary: [files: GrantedFile[]] }>();

const termBase = useTermBase();
const direction = ref({ ...usePair().direction });
const glossary = shallowRef<GrantedFile[]>([]);
const name = ref('');
const languageModel = shallowRef<OfferedModel>();
const offer = useOffer(() => direction.value);
const task = useTask();
const main = useTemplateRef('main');
const action = computed(() => {
  if (offer.bytes === 0) return 'Start';
  return task.error ? 'Try again' : 'Get the library and start';
});

/** Choosing the language of the other side swaps the two. */
function choose(side: keyof Direction, language: string): void {
  const { from, to } = direction.value;
  const next = { from, to, [side]: language };
  direction.value = languagesMatch(next.from, next.to) ? { from: to, to: from } : next;
}

async function pick(): Promise<void> {
  const files = await bridge.pickFiles('glossary', { several: true });
  if (files.length > 0) glossary.value = files;
}

async function onDrop({ dataTransfer }: DragEvent): Promise<void> {
  if (dataTransfer?.files.length && !task.running)
    glossary.value = await bridge.dropFiles(dataTransfer.files);
}

async function start(withLibrary: boolean): Promise<void> {
  if (task.running || !offer.ready) return;
  const started = await task.run(async (options) => {
    if (!(await leaveSample(direction.value, name.value.trim()))) return false;
    if (withLibrary) await offer.get(options);
    return true;
  });
  if (!started) return;
  if (languageModel.value) void useLanguageModel().get(languageModel.value);
  if (glossary.value.length > 0) return emit('glossary', glossary.value);
  emit('close');
  useToasts().show(`${termBase.info.name} is ready. Look a term up.`);
}

// Each stage replaces the control that had the focus.
watch(
  () => task.running,
  () => nextTick(() => (main.value?.$el as HTMLElement | undefined)?.focus()),
);
</script>

<template>
  <AppDialog
    title="Get started"
    medium
    @close="task.running ? task.cancel() : emit('close')"
    @submit="start(true)"
    @dragover.prevent
    @drop.prevent="onDrop"
  >
    <ErrorNotice :message="task.error" />
    <fieldset class="steps" :disabled="task.running">
      <section>
        <h3>Your languages</h3>
        <div class="row">
          <LanguageSelect
            label="I translate from"
            :offered="LIBRARY_LANGUAGES"
            :model-value="direction.from"
            @update:model-value="choose('from', $event)"
          />
          <ArrowRight class="muted" aria-hidden="true" />
          <LanguageSelect
            label="I translate into"
            :offered="LIBRARY_LANGUAGES"
            :model-value="direction.to"
            @update:model-value="choose('to', $event)"
          />
        </div>
      </section>
      <section>
        <h3>Your glossary <span class="muted">if you have one</span></h3>
        <p v-if="glossary.length > 0" class="zone row">
          <strong class="truncate" dir="auto">{{ glossary.map((file) => file.name).join(', ') }}</strong>
          <span class="muted small">You check its columns next.</span>
          <AppButton class="push" variant="quiet" small @click="glossary = []">Leave it out</AppButton>
        </p>
        <p v-else class="zone row">
          <span class="muted">Drop a workbook, TBX or CSV file here. Its wording always comes first.</span>
          <AppButton class="push" small @click="pick">Choose files…</AppButton>
        </p>
      </section>
      <section>
        <h3>The library <span class="muted">consulted, but never mixed with your terms</span></h3>
        <OfferList :offer="offer" />
      </section>
      <section>
        <h3>
          A language model
          <span class="muted">good at everyday terms, though it can be fluent and wrong</span>
        </h3>
        <FirstStartModel :direction="direction" @chosen="languageModel = $event" />
      </section>
    </fieldset>
    <template #actions>
      <template v-if="task.running">
        <ProgressBar class="grow" :progress="task.progress" />
        <AppButton ref="main" @click="task.cancel">Cancel</AppButton>
      </template>
      <template v-else>
        <label
          v-if="termBase.info.sample"
          class="grow into"
          title="Your terms are never mixed with the sample"
        >
          <span class="muted small">New term base</span>
          <input v-model="name" dir="auto" maxlength="80" :placeholder="nameForPair(direction)" />
        </label>
        <p v-else class="grow muted truncate">
          For <bdi>{{ termBase.info.name }}</bdi>
        </p>
        <AppButton v-if="offer.bytes > 0" @click="start(false)">Skip the library</AppButton>
        <AppButton ref="main" variant="primary" type="submit" :disabled="!offer.ready">{{
          action
        }}</AppButton>
      </template>
    </template>
  </AppDialog>
</template>

<style scoped>
.steps {
  display: grid;
  gap: var(--space-4);
  counter-reset: step;
}

section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.35rem;
}

h3 {
  font-size: var(--text-md);
}

h3::before {
  margin-inline-end: 0.4rem;
  color: var(--accent);
  content: counter(step) '.';
  counter-increment: step;
}

h3 span {
  margin-inline-start: var(--space-1);
  font-weight: 400;
}

.zone {
  padding: var(--space-2) var(--space-3);
  border: 1px dashed var(--line-strong);
  border-radius: var(--radius);
}
</style>
