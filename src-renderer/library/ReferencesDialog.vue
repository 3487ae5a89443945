<script setup lang="ts">
import { nextTick, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import { megabytes, type ReferenceSummary } from '../../src-main/core/library.ts';
import type { RecentTermBase } from '../../src-main/core/term-base.ts';
import type { ImportReport } from '../../src-main/core/exchange.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { type TaskOptions, useTask } from '../components/use-task.ts';
import EraseReferenceDialog from '../erasing/EraseReferenceDialog.vue';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { counted, languageName } from '../wording/format.ts';
import OfferList from './OfferList.vue';
import ReferenceRow from './ReferenceRow.vue';
import { useOffer } from './use-offer.ts';

const emit = defineEmits<{ close: [] }>();

const ELSEWHERE = '*';
const navigation = useNavigation();
const pair = usePair();
const termBase = useTermBase();
const offer = useOffer(() => pair.direction);
const task = useTask();
const main = useTemplateRef('main');
const others = shallowRef<RecentTermBase[]>([]);
const warnings = shallowRef<string[]>([]);
const doomed = shallowRef<ReferenceSummary | null>(null);

onMounted(async () => {
  const recent = await bridge.call('recentTermBases', {});
  others.value = recent.filter(({ id, missing }) => !missing && id !== termBase.info.id);
});

function focusMain(): void {
  void nextTick(() => (main.value?.$el as HTMLElement | undefined)?.focus());
}
watch(() => task.running, focusMain);

async function add(work: (options: TaskOptions) => Promise<ImportReport>): Promise<void> {
  const report = await task.run(work);
  warnings.value = report?.warnings ?? [];
  if (report)
    termBase.announce(`Added a reference of ${counted(report.concepts, 'entry', 'entries')}`, report.change);
}

async function addTermBase({ target }: Event): Promise<void> {
  const select = target as HTMLSelectElement;
  const id = select.value;
  select.value = '';
  if (id !== ELSEWHERE) return add((options) => bridge.call('consultTermBase', { id }, options));
  const file = await bridge.pickTermBase();
  if (file) await add((options) => bridge.call('addReference', { sources: [{ file: file.token }] }, options));
}

async function addPublishedFiles(): Promise<void> {
  const files = await bridge.pickFiles('glossary', { several: true });
  const sources = files.map(({ token }) => ({ file: token, ...pair.direction }));
  if (sources.length > 0) await add((options) => bridge.call('addReference', { sources }, options));
}

function fetchAgain({ id, lacking }: ReferenceSummary): Promise<void> {
  return task.run(async (options) => {
    for (const languages of lacking) {
      // Files from a disk may have given it more languages than a download does.
      const [from, to] = languages.length === 2 ? languages : [pair.from, pair.to];
      await bridge.call('getReferences', { from, to, ids: [id] }, options);
    }
  });
}

async function move(id: string, place: number): Promise<void> {
  const button = document.activeElement as HTMLElement;
  termBase.references = (await bridge.call('moveReference', { id, place })).references;
  // A row loses the focus when it is moved in the page.
  await nextTick(() => button.focus());
}

async function remove({ id, name }: ReferenceSummary): Promise<void> {
  await bridge.call('removeReference', { id });
  termBase.announce(`Removed ${name}`);
  focusMain();
}
</script>

<template>
  <AppDialog title="References" medium @close="task.running ? task.cancel() : emit('close')">
    <ErrorNotice :message="task.error" />
    <p v-for="warning in warnings" :key="warning" class="notice caution">{{ warning }}</p>
    <fieldset class="parts" :disabled="task.running">
      <section>
        <p class="muted">
          <bdi>{{ termBase.info.name }}</bdi>
          {{
            termBase.references.length > 0 ? 'consults these, in this order.' : 'consults no references yet.'
          }}
          Its own wording always comes first, and nothing of a reference is exported unless you accept it.
        </p>
        <ol v-if="termBase.references.length > 0" aria-label="References consulted">
          <ReferenceRow
            v-for="(reference, place) in termBase.references"
            :key="reference.id"
            :reference="reference"
            :first="place === 0"
            :last="place === termBase.references.length - 1"
            @switch="bridge.call('switchReference', { id: reference.id, enabled: $event })"
            @move="move(reference.id, place + $event)"
            @remove="remove(reference)"
            @erase="doomed = reference"
            @fetch="fetchAgain(reference)"
          />
        </ol>
      </section>
      <section v-if="offer.references.length > 0 || !offer.served">
        <h3 class="eyebrow">The library for {{ languageName(pair.from) }} and {{ languageName(pair.to) }}</h3>
        <OfferList :offer="offer" />
        <div v-if="offer.served" class="row">
          <AppButton variant="primary" :disabled="offer.chosen.length === 0" @click="task.run(offer.get)">{{
            offer.bytes > 0 ? `Download and add (${megabytes(offer.bytes)})` : 'Add'
          }}</AppButton>
          <AppButton variant="quiet" @click="addPublishedFiles">Add their files from a disk…</AppButton>
        </div>
      </section>
      <section>
        <h3 class="eyebrow">Your own</h3>
        <div class="row">
          <AppButton @click="navigation.openDialog('import-reference')">Add a file…</AppButton>
          <select aria-label="Add another term base" @change="addTermBase">
            <option value="">Add another term base…</option>
            <option v-for="{ id, name } in others" :key="id" :value="id">{{ name }}</option>
            <option :value="ELSEWHERE">Choose its file…</option>
          </select>
          <span class="muted small"
            >Such as your licensed MeSH, your master glossary, the EMEA corpus or the Ding dictionary.</span
          >
        </div>
      </section>
    </fieldset>
    <template #actions>
      <template v-if="task.running">
        <ProgressBar class="grow" :progress="task.progress" />
        <AppButton ref="main" @click="task.cancel">Cancel</AppButton>
      </template>
      <AppButton v-else ref="main" autofocus @click="emit('close')">Done</AppButton>
    </template>
  </AppDialog>
  <EraseReferenceDialog v-if="doomed" :reference="doomed" @close="doomed = null" @erased="focusMain" />
</template>

<style scoped>
.parts {
  display: grid;
  gap: var(--space-4);
}

section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.4rem;
}

ol {
  margin: 0;
  padding: 0;
}

select {
  max-width: 14rem;
}
</style>
