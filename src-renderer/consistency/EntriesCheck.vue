<script setup lang="ts">
import { computed, nextTick, toRef, useTemplateRef, watch } from 'vue';
import { DISAGREEMENT_NAMES } from '../../src-main/core/findings.ts';
import AppButton from '../components/AppButton.vue';
import EmptyState from '../components/EmptyState.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { arrowKeys, useShortcuts } from '../keyboard/shortcuts.ts';
import ListAndDetail from '../rows/ListAndDetail.vue';
import TwoLineRow from '../rows/TwoLineRow.vue';
import VirtualRows from '../rows/VirtualRows.vue';
import { usePair } from '../stores/pair.ts';
import { counted, formatMoment, formatNumber, languageName } from '../wording/format.ts';
import FindingDetail from './FindingDetail.vue';
import { type Ruling, useFindings } from './findings.ts';
import KindBadge from './KindBadge.vue';
import KindFilter from './KindFilter.vue';

const RULING_NAMES: Record<Ruling, string> = { keep: 'Kept', replace: 'Replaced', add: 'Added' };

const pair = usePair();
const findings = useFindings();
const list = useTemplateRef('list');
const badges = computed(() =>
  findings.all.map(findings.rulingOn).map((ruling) => ruling && RULING_NAMES[ruling]),
);
const checked = computed(() => counted(findings.check?.checked ?? 0, 'translation'));

watch(list, () => nextTick(() => list.value?.focus()));

useShortcuts('Consistency', [
  { keys: 'C', label: 'Check the term base', when: () => !findings.task.running, run: () => findings.run() },
  {
    keys: 'Escape',
    label: 'Cancel the check',
    when: () => findings.task.running,
    run: () => findings.task.cancel(),
  },
  arrowKeys('Next or previous entry', () => findings.all.length, toRef(findings, 'cursor')),
]);
</script>

<template>
  <div class="view">
    <template v-if="findings.check && findings.all.length > 0">
      <div class="toolbar">
        <h2 role="status">
          {{ formatNumber(findings.open) }} of {{ counted(findings.all.length, 'doubt') }} left
        </h2>
        <ProgressBar
          v-if="findings.task.running"
          class="push"
          :progress="findings.task.progress"
          cancellable
          @cancel="findings.task.cancel"
        />
        <template v-else>
          <span class="muted small">{{ checked }} checked, {{ formatMoment(findings.check.at) }}</span>
          <AppButton class="push" variant="quiet" keys="C" @click="findings.run()">Check again</AppButton>
        </template>
      </div>
      <ErrorNotice :message="findings.task.error" />
      <ListAndDetail list-width="clamp(17rem, 32%, 30rem)">
        <template #list>
          <KindFilter
            v-model="findings.kind"
            :names="DISAGREEMENT_NAMES"
            :findings="findings.check.disagreements"
          />
          <VirtualRows
            ref="list"
            v-slot="{ index }"
            label="Entries in doubt"
            :count="findings.all.length"
            :cursor="findings.cursor"
            @move="findings.cursor = $event"
          >
            <TwoLineRow
              :source="findings.all[index].source"
              :target="findings.all[index].target"
              v-bind="pair.direction"
            >
              <span v-if="badges[index]" class="badge good">{{ badges[index] }}</span>
              <KindBadge v-else :kind="findings.all[index].kind" />
            </TwoLineRow>
          </VirtualRows>
        </template>
        <FindingDetail
          v-if="findings.current"
          :key="`${findings.check.at} ${findings.kind} ${findings.cursor}`"
          :finding="findings.current"
          @ruled="list?.focus()"
        />
      </ListAndDetail>
    </template>
    <div v-else class="scroll">
      <EmptyState
        :title="findings.check ? 'Nothing stands out' : 'Find entries that break your own patterns'"
      >
        <template v-if="findings.check">
          <p>{{ checked }} checked. The other entries contradict none of them with any confidence.</p>
          <p>
            That does not prove them right. A term with no close relatives in the term base cannot be judged,
            and in a small term base most terms have none.
          </p>
        </template>
        <template v-else>
          <p>
            Each {{ languageName(pair.from) }} term is translated into {{ languageName(pair.to) }} again, from
            the other entries alone. Where they confidently predict something else, you see both wordings and
            the evidence, and you decide.
          </p>
          <p>
            Changed numbers and opposites come first, then slipped rows, then uneven wording. It changes
            nothing by itself. A large term base takes some minutes, and you can work on meanwhile.
          </p>
        </template>
        <ErrorNotice :message="findings.task.error" />
        <ProgressBar
          v-if="findings.task.running"
          :progress="findings.task.progress"
          cancellable
          @cancel="findings.task.cancel"
        />
        <template v-if="!findings.task.running" #actions>
          <AppButton variant="primary" keys="C" @click="findings.run()">{{
            findings.check ? 'Check again' : 'Check the term base'
          }}</AppButton>
        </template>
      </EmptyState>
    </div>
  </div>
</template>
