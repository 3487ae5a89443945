<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, useTemplateRef } from 'vue';
import type { AnalogyEvidence, DerivedEvidence } from '../../src-main/engine/proposal.ts';
import SourceBadges from '../library/SourceBadges.vue';
import { abridge } from './abridge.ts';
import EntryLink from './EntryLink.vue';
import { factorRuns } from './factor-runs.ts';
import FactoredTerm from './FactoredTerm.vue';

const { analogy } = defineProps<{ analogy: AnalogyEvidence | DerivedEvidence; from: string; to: string }>();

const SIGNS = [
  { sign: ':', spoken: 'is to' },
  { sign: '::', spoken: 'as' },
  { sign: ':', spoken: 'is to' },
];

/** At this length four whole titles and their translations no longer fit a small window. */
const ABRIDGE_FROM = 70;

const cells = computed(() => {
  const long = analogy.source[3].length >= ABRIDGE_FROM;
  const [source, target] = [analogy.factors.source, analogy.factors.target].map((factors) =>
    factorRuns(factors).map((runs) => (long ? abridge(runs) : runs)),
  );
  return source.map((runs, place) => ({
    source: runs,
    target: target[place],
    concept: analogy.concepts.at(place),
    reference: analogy.references?.at(place),
    whole: long ? { title: `${analogy.source[place]}\n${analogy.target[place]}` } : {},
  }));
});

/** A letter of the serif face, on the wide side, and the signs and padding between the four terms. */
const LETTER_REM = 0.5;
const SPACING_REM = 9;

/** The room that the analogy needs on one line. A Han or kana character takes that of two letters. */
const neededRem = computed(() => {
  const width = (text: string): number => text.replace(/[\u2e80-\ud7af]/g, '..').length;
  const letters = analogy.source.reduce(
    (sum, term, place) =>
      sum + Math.max(...[term, analogy.target[place], analogy.references?.at(place) ?? ''].map(width)),
    0,
  );
  return letters * LETTER_REM + SPACING_REM;
});

const figure = useTemplateRef('figure');
const roomRem = ref(0);
function measure(): void {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  roomRem.value = (figure.value?.clientWidth ?? 0) / rem;
}
// A frame later, since the new layout changes the size being observed.
const resizes = new ResizeObserver(() => requestAnimationFrame(measure));
onMounted(() => {
  measure();
  if (figure.value) resizes.observe(figure.value);
});
onUnmounted(() => resizes.disconnect());
</script>

<template>
  <figure ref="figure">
    <div class="analogy" :class="{ 'one-line': neededRem <= roomRem }">
      <template v-for="(cell, place) in cells" :key="place">
        <span v-if="place === 0" class="indent" />
        <span v-else class="sign">
          <span aria-hidden="true">{{ SIGNS[place - 1].sign }}</span>
          <span class="visually-hidden">{{ SIGNS[place - 1].spoken }}</span>
        </span>
        <component
          :is="cell.concept == null ? 'div' : EntryLink"
          class="cell"
          :class="{ answer: cell.concept === undefined }"
          :concept="cell.concept"
          v-bind="cell.whole"
        >
          <FactoredTerm :runs="cell.source" :lang="from" />
          <FactoredTerm :runs="cell.target" :lang="to" class="target" />
          <SourceBadges v-if="cell.reference" :names="[cell.reference]" />
          <span v-else-if="cell.concept && analogy.references?.some(Boolean)" class="badge"
            >Your term base</span
          >
          <span v-if="cell.concept === null && analogy.kind === 'derived'" class="badge">
            {{ analogy.via === 'recursion' ? 'worked out' : 'part of an entry' }}
          </span>
        </component>
      </template>
    </div>
  </figure>
</template>

<style scoped>
/* Two lines of two, so that what changes lines up both ways; one line of four where there is room. */
.analogy {
  display: grid;
  grid-template-columns: auto minmax(0, max-content) auto minmax(0, max-content);
  justify-content: start;
  gap: var(--space-1) 0.45rem;
}

.cell {
  padding: 0.2rem 0.45rem 0.3rem;
  border: 1px solid transparent;
  border-radius: var(--radius);
}

.answer {
  border-color: var(--line-strong);
  background: var(--surface-raised);
}

.target {
  font-family: var(--font-serif);
}

.sign {
  position: relative;
  align-self: center;
  color: var(--ink-muted);
  font-size: var(--text-lg);
  font-weight: 700;
}

.one-line {
  grid-template-columns: repeat(4, auto minmax(0, max-content));
}
</style>
