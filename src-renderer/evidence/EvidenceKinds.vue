<script setup lang="ts">
import { computed } from 'vue';
import { differencesInWords } from '../../src-main/core/differences.ts';
import type { Evidence } from '../../src-main/engine/proposal.ts';
import AnalogyFigure from './AnalogyFigure.vue';
import EvidenceSection from './EvidenceSection.vue';
import InflectionNote from './InflectionNote.vue';
import PairLink from './PairLink.vue';
import PartsTable from './PartsTable.vue';
import ReferenceEntry from './ReferenceEntry.vue';
import SegmentPair from './SegmentPair.vue';

const { evidence } = defineProps<{ evidence: readonly Evidence[]; from: string; to: string }>();

const hasAnalogy = computed(() => evidence.some(({ kind }) => kind === 'analogy'));
const kinds = computed(() => ({
  entries: evidence.filter((item) => item.kind === 'entry'),
  variants: evidence.filter((item) => item.kind === 'variant'),
  references: evidence.filter((item) => item.kind === 'reference'),
  // The entry under another spelling has said it already.
  inflections: evidence
    .filter((item) => item.kind === 'inflection')
    .filter(() => evidence[0].kind !== 'variant'),
  analogies: evidence.filter((item) => item.kind === 'analogy'),
  // A guessed spelling that an analogy bears out is no longer a guess.
  parts: evidence
    .filter((item) => item.kind === 'parts')
    .filter(({ parts }) => !(hasAnalogy.value && parts.every(({ basis }) => basis === 'guessed')))
    // A single part would only repeat the reference's entry.
    .filter(({ parts }) => parts.length > 1 || !evidence.some(({ kind }) => kind === 'reference')),
  derived: evidence.filter((item) => item.kind === 'derived'),
  models: evidence.filter((item) => item.kind === 'language-model'),
  segments: evidence.filter((item) => item.kind === 'memory'),
}));
</script>

<template>
  <div class="kinds">
    <EvidenceSection v-slot="{ item }" title="In your term base" :items="kinds.entries">
      <PairLink :pair="item" :from="from" :to="to" class="link" />
    </EvidenceSection>
    <EvidenceSection v-slot="{ item }" title="Spelled differently" :items="kinds.variants">
      <PairLink :pair="item" :from="from" :to="to" class="link" />
      <p class="muted small">
        {{ item.reference ? 'A reference’s entry' : 'Your own entry' }}. It differs from this term in
        {{ differencesInWords(item.differences) }}.
      </p>
    </EvidenceSection>
    <EvidenceSection v-slot="{ item }" title="In your references" :items="kinds.references">
      <ReferenceEntry :entry="item" :from="from" :to="to" />
    </EvidenceSection>
    <EvidenceSection v-slot="{ item }" title="Inflected form" :items="kinds.inflections" :first="1">
      <InflectionNote :inflection="item" :from="from" :to="to" />
    </EvidenceSection>
    <EvidenceSection
      v-slot="{ item }"
      :title="
        kinds.analogies.some(({ references }) => references?.some(Boolean))
          ? 'By analogy'
          : 'By analogy with your entries'
      "
      note="The first is to the second as the third is to your term. The shaded parts make the proposal."
      :items="kinds.analogies"
    >
      <AnalogyFigure :analogy="item" :from="from" :to="to" />
    </EvidenceSection>
    <EvidenceSection v-slot="{ item }" title="Part by part" :items="kinds.parts" :first="1">
      <PartsTable :parts="item.parts" :from="from" :to="to" />
    </EvidenceSection>
    <EvidenceSection
      v-slot="{ item }"
      title="By indirect analogy"
      note="Weaker evidence: not every step is a whole entry."
      :items="kinds.derived"
      :first="2"
    >
      <AnalogyFigure :analogy="item" :from="from" :to="to" />
    </EvidenceSection>
    <EvidenceSection v-slot="{ item }" title="In your translation memory" :items="kinds.segments">
      <SegmentPair :segment="item" :from="from" :to="to" />
    </EvidenceSection>
    <EvidenceSection v-slot="{ item }" title="From the language model" :items="kinds.models">
      <p class="muted">
        <bdi>{{ item.name }}</bdi> gave this translation. A language model can be fluent and wrong, and gives
        no reasons.
      </p>
    </EvidenceSection>
  </div>
</template>

<style scoped>
.kinds {
  display: flex;
  flex-direction: column;
  gap: 1.25rem;
}
</style>
