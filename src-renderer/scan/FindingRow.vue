<script setup lang="ts">
import { Square, SquareCheck } from '@lucide/vue';
import { computed, watch } from 'vue';
import { GUESS } from '../../src-main/core/confidence.ts';
import WarningMark from '../queue/WarningMark.vue';
import TwoLineRow from '../rows/TwoLineRow.vue';
import { usePair } from '../stores/pair.ts';
import { verdictOf } from '../wording/confidence.ts';
import { formatNumber } from '../wording/format.ts';
import { type Finding, isKnown } from './marks.ts';
import { useFirstProposals } from './proposals.ts';
import { useScan } from './store.ts';

const { finding } = defineProps<{ finding: Finding }>();
const pair = usePair();
const scan = useScan();

/** A row is narrow, so its context starts a few words before the term. */
const LEAD_IN = 20;

const proposals = useFirstProposals();
const isOpen = computed(() => !finding.translations?.length && !(isKnown(finding) && finding.deprecated));
const proposal = computed(() => {
  const first = isOpen.value ? proposals.found.get(finding.term) : undefined;
  return first && first.confidence >= GUESS
    ? { ...first, ...verdictOf(first.confidence, first.warnings) }
    : undefined;
});
watch(
  () => [finding.term, isOpen.value, proposals.era],
  () => isOpen.value && proposals.want(finding.term),
  { immediate: true },
);

const second = computed(() => {
  if (finding.fullForm && !isKnown(finding)) return { text: `= ${finding.fullForm}`, language: pair.from };
  if (proposal.value) return { text: proposal.value.text, language: pair.to };
  if (finding.translations) return { text: finding.translations.join('; '), language: pair.to };
  const { context, term } = finding;
  const at = context.toLowerCase().indexOf(term.toLowerCase());
  const lead = context.slice(at - LEAD_IN, at).replace(/^\S* /, '');
  return { text: at > LEAD_IN ? `… ${lead}${context.slice(at)}` : context, language: pair.from };
});
const ticked = computed(() => scan.ticked.has(finding.term));
</script>

<template>
  <div class="finding">
    <span v-if="scan.canQueue" class="tick" :class="{ ticked }" @click="scan.toggle(finding)">
      <component :is="ticked ? SquareCheck : Square" aria-hidden="true" />
      <span v-if="ticked" class="visually-hidden">Ticked</span>
    </span>
    <TwoLineRow
      :source="finding.term"
      :target="second.text"
      :from="pair.from"
      :to="second.language"
      :reference="isKnown(finding) || finding.fullForm ? undefined : finding.references?.[0]"
      placeholder="No translation yet"
    >
      <template v-if="proposal?.text === second.text">
        <WarningMark :warnings="proposal.warnings" />
        <span class="badge number" :class="proposal.tone" :title="proposal.label">{{ proposal.figure }}</span>
      </template>
      <span v-if="isOpen && scan.asked.has(finding.term)" class="badge caution">Asked</span>
      <span v-if="scan.queued.has(finding.term)" class="badge good">Queued</span>
      <template v-if="isKnown(finding)">
        <span v-if="finding.deprecated" class="badge danger">Do not use</span>
        <span v-else-if="finding.awaiting" class="badge caution">Awaiting</span>
        <span v-else-if="finding.variants" class="badge">Other spelling</span>
        <span v-else-if="finding.inflected.length > 0" class="badge">Inflected</span>
      </template>
      <span class="number muted">{{ formatNumber(finding.count) }}×</span>
    </TwoLineRow>
  </div>
</template>

<style scoped>
.finding {
  display: flex;
  height: 100%;
}

.finding > :last-child {
  flex: 1;
  min-width: 0;
}

.tick {
  display: flex;
  z-index: 1;
  align-items: center;
  margin-inline-end: calc(-1 * var(--space-4));
  padding-inline: var(--space-4) var(--space-3);
  color: var(--ink-muted);
  cursor: pointer;
}

.ticked {
  color: var(--accent);
}
</style>
