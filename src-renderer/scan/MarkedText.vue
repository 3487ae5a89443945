<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import type { Span } from '../../src-main/engine/proposal.ts';
import type { Scan } from '../../src-main/engine/scan/findings.ts';
import { type Block, blocksOf, type Finding, isKnown, type Mark, type Run, runsOf } from './marks.ts';

const {
  scan,
  doubtful,
  current = undefined,
  span = undefined,
} = defineProps<{
  scan: Scan;
  lang: string;
  /** Whether the less likely candidates are marked too. */
  doubtful: boolean;
  current?: Finding;
  /** The use of the current term to bring into sight. */
  span?: Span;
}>();
defineEmits<{ choose: [mark: Mark] }>();

/** A first guess at the height of a block, until it has been drawn and measured. */
const LINE = { characters: 90, pixels: 27 };

const scroller = useTemplateRef('scroller');
const blocks = computed(() => blocksOf(scan));
const virtualizer = useVirtualizer(
  computed(() => ({
    count: blocks.value.length,
    getScrollElement: () => scroller.value,
    estimateSize: (index: number) =>
      (1 + (blocks.value[index].end - blocks.value[index].start) / LINE.characters) * LINE.pixels,
    overscan: 4,
  })),
);
const inSight = computed(() => virtualizer.value.getVirtualItems());

function runsIn(block: Block): Run[] {
  return runsOf(scan.text, {
    ...block,
    marks: block.marks.filter((mark) => doubtful || mark.kind !== 'doubtful'),
  });
}

function measure(element: unknown): void {
  if (element instanceof HTMLElement) virtualizer.value.measureElement(element);
}

function classesOf({ marks, start }: Run): unknown[] {
  const shown = span !== undefined && span[0] <= start && start < span[1];
  return [marks.map((mark) => mark.kind), { current: marks.some((mark) => mark.finding === current), shown }];
}

function titleOf({ finding }: Mark): string {
  if (!isKnown(finding)) return `New term: ${finding.term}`;
  return finding.deprecated
    ? `Do not use: ${finding.term}`
    : [finding.term, ...finding.translations].join(' → ');
}

/** Scrolls by hand: the virtualiser's own scrolling holds on to the top of a block, which may be taller than the pane. */
async function showSpan(): Promise<void> {
  await nextTick();
  const pane = scroller.value;
  if (!span || !pane) return;
  if (!pane.querySelector('.shown')) {
    const [start] = span;
    const index = blocks.value.findLastIndex((block) => block.start <= start);
    pane.scrollTop = virtualizer.value.getOffsetForIndex(index, 'start')?.[0] ?? 0;
    // One frame draws the block, and the next measures it.
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
  }
  pane.querySelector('.shown')?.scrollIntoView({ block: 'nearest' });
}

watch(() => span, showSpan, { immediate: true });
</script>

<template>
  <div ref="scroller" class="scroll document" tabindex="0" role="region" aria-label="Document">
    <div :style="{ height: `${virtualizer.getTotalSize()}px` }">
      <div :style="{ transform: `translateY(${inSight[0]?.start ?? 0}px)` }">
        <p
          v-for="{ index } in inSight"
          :key="index"
          :ref="measure"
          :data-index="index"
          :lang="lang"
          dir="auto"
          class="serif"
        >
          <template v-for="run in runsIn(blocks[index])" :key="run.start">
            <mark
              v-if="run.marks.length > 0"
              :class="classesOf(run)"
              :title="titleOf(run.marks[0])"
              @click="$emit('choose', run.marks[0])"
              v-text="run.text"
            />
            <template v-else>{{ run.text }}</template>
          </template>
        </p>
      </div>
    </div>
  </div>
</template>

<style scoped>
.document {
  padding-bottom: var(--space-4);
  overflow-anchor: none;
}

p {
  max-width: 52rem;
  margin-inline: auto;
  padding: var(--space-3) var(--space-5) 0;
  line-height: 1.75;
  overflow-wrap: anywhere;
}

mark {
  cursor: pointer;
  scroll-margin-block: 6rem;
}
</style>
