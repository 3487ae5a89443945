<script setup lang="ts">
import { computed } from 'vue';
import type { AnalogyEvidence, DerivedEvidence } from '../../src-main/engine/proposal.ts';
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
    whole: long ? { title: `${analogy.source[place]}\n${analogy.target[place]}` } : {},
  }));
});

/** About how many letters wide the analogy is on one line. A Han or kana character takes the room of two. */
const length = computed(() => {
  const width = (text: string): number => text.replace(/[\u2e80-\ud7af]/g, '..').length;
  const letters = analogy.source.reduce(
    (sum, term, place) => sum + Math.max(width(term), width(analogy.target[place])),
    0,
  );
  return letters <= 52 ? 'short' : letters <= 84 ? 'medium' : letters <= 120 ? 'long' : 'longest';
});
</script>

<template>
  <figure class="frame">
    <div class="analogy" :class="length">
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
          <span v-if="cell.concept === null && analogy.kind === 'derived'" class="badge">
            {{ analogy.via === 'recursion' ? 'worked out' : 'part of an entry' }}
          </span>
        </component>
      </template>
    </div>
  </figure>
</template>

<style scoped>
.frame {
  container-type: inline-size;
}

/* Two lines of two, so that what changes lines up both ways; one line of four where there is room. */
.analogy {
  --one-line: auto max-content auto max-content auto max-content auto minmax(0, max-content);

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

@container (width > 34rem) {
  .short {
    grid-template-columns: var(--one-line);
  }
}

@container (width > 50rem) {
  .medium {
    grid-template-columns: var(--one-line);
  }
}

@container (width > 68rem) {
  .long {
    grid-template-columns: var(--one-line);
  }
}
</style>
