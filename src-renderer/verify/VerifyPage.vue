<script setup lang="ts">
import { computed, nextTick, toRef, useTemplateRef, watch } from 'vue';
import { FAULT_NAMES } from '../../src-main/core/findings.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import EmptyState from '../components/EmptyState.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import KindBadge from '../consistency/KindBadge.vue';
import KindFilter from '../consistency/KindFilter.vue';
import { arrowKeys, useShortcuts } from '../keyboard/shortcuts.ts';
import ListAndDetail from '../rows/ListAndDetail.vue';
import TwoLineRow from '../rows/TwoLineRow.vue';
import VirtualRows from '../rows/VirtualRows.vue';
import { usePair } from '../stores/pair.ts';
import { counted, formatMoment, formatNumber, languageName } from '../wording/format.ts';
import SegmentDetail from './SegmentDetail.vue';
import { useVerification } from './store.ts';
import VerifyNotices from './VerifyNotices.vue';

const pair = usePair();
const verification = useVerification();
const { task } = verification;
const list = useTemplateRef('list');
const isPartial = computed(() =>
  Boolean(verification.result?.skipped.length || verification.result?.unchecked.length),
);

async function onDrop({ dataTransfer }: DragEvent): Promise<void> {
  const [file] = await bridge.dropFiles([...(dataTransfer?.files ?? [])].slice(0, 1));
  if (file) await verification.open(file);
}

watch([list, () => verification.result], () => nextTick(() => list.value?.focus()));

useShortcuts('Verify', [
  { keys: 'O', label: 'Open a translated file', run: verification.pick },
  { keys: 'C', label: 'Check the file again', when: () => !task.running, run: verification.again },
  {
    keys: 'R',
    label: 'Export a report',
    when: () => verification.result !== null,
    run: verification.exportReport,
  },
  { keys: 'Escape', label: 'Cancel the check', when: () => task.running, run: task.cancel },
  arrowKeys('Next or previous finding', () => verification.listed.length, toRef(verification, 'cursor')),
]);
</script>

<template>
  <div class="view" @dragover.prevent @drop.prevent="onDrop">
    <template v-if="verification.result">
      <div class="toolbar">
        <h2 class="truncate" :title="verification.result.file">{{ verification.result.file }}</h2>
        <span class="muted small" role="status">
          {{ counted(verification.result.segments, 'segment') }} checked<template
            v-if="verification.all.length > 0"
            >, {{ formatNumber(verification.standing.length) }} of
            {{ counted(verification.all.length, 'finding') }} left</template
          >
        </span>
        <span class="muted small">{{ formatMoment(verification.result.at) }}</span>
        <ProgressBar
          v-if="task.running"
          class="push"
          :progress="task.progress"
          cancellable
          @cancel="task.cancel"
        />
        <div v-else class="row push">
          <AppButton keys="R" @click="verification.exportReport">Export report…</AppButton>
          <AppButton variant="quiet" keys="C" @click="verification.again">Check again</AppButton>
          <AppButton variant="quiet" keys="O" @click="verification.pick">Open…</AppButton>
        </div>
      </div>
      <ErrorNotice :message="task.error" />
      <VerifyNotices :skipped="verification.result.skipped" :warnings="verification.result.warnings" />
      <ListAndDetail v-if="verification.all.length > 0" list-width="clamp(18rem, 34%, 32rem)">
        <template #list>
          <KindFilter v-model="verification.kind" :names="FAULT_NAMES" :findings="verification.all" />
          <VirtualRows
            ref="list"
            v-slot="{ index }"
            label="Findings"
            :count="verification.listed.length"
            :cursor="verification.cursor"
            @move="verification.cursor = $event"
          >
            <TwoLineRow
              :source="verification.listed[index].source"
              :target="verification.listed[index].target"
              v-bind="verification.result.direction"
            >
              <span v-if="verification.isDismissed(verification.listed[index])" class="badge good"
                >Dismissed</span
              >
              <KindBadge v-else :kind="verification.listed[index].kind" />
              <span class="muted number">{{ verification.listed[index].segment }}</span>
            </TwoLineRow>
          </VirtualRows>
        </template>
        <SegmentDetail
          v-if="verification.current"
          :finding="verification.current"
          v-bind="verification.result.direction"
          @ruled="list?.focus()"
        />
      </ListAndDetail>
      <div v-else class="scroll">
        <EmptyState :title="isPartial ? 'No findings in what was checked' : 'No findings'">
          <p v-if="verification.result.skipped.length > 0">
            {{ counted(verification.result.skipped.length, 'part') }} of the file could not be checked: see
            the list above.
          </p>
          <p v-if="verification.result.unchecked.length > 0">
            Not looked for: {{ verification.result.unchecked.join('; ') }}.
          </p>
          <p>
            That does not prove the translation right. Termwright compares terms, quantities and some words
            that change the meaning. It misses errors even among those, and does not read the sentence. A drug
            that has become another is often missed unless your term base has it.
          </p>
        </EmptyState>
      </div>
    </template>
    <div v-else class="scroll">
      <EmptyState title="Verify a translation before you deliver it">
        <p>
          Open or drop a file translated from {{ languageName(pair.from) }} into {{ languageName(pair.to) }}.
          Termwright lists the segments where a dose, a unit or a time differs, a negation is lost, a side or
          a route has changed, something is left out, or a term goes against your term base. What may harm a
          patient comes first. Put the job’s drugs into the term base: others are checked only roughly.
        </p>
        <p>
          It reads XLIFF, Trados packages, TMX, PO, and tables with a column for each language. The file is
          not changed, and Termwright sends it nowhere. The job keeps the segments that have findings.
        </p>
        <ErrorNotice :message="task.error" />
        <ProgressBar v-if="task.running" :progress="task.progress" cancellable @cancel="task.cancel" />
        <template v-if="!task.running" #actions>
          <AppButton variant="primary" keys="O" @click="verification.pick">Open a translated file…</AppButton>
        </template>
      </EmptyState>
    </div>
  </div>
</template>
