<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, nextTick, onMounted, onUnmounted, useTemplateRef, watch } from 'vue';
import type { Span } from '../../src-main/engine/proposal.ts';
import type { Scan } from '../../src-main/engine/scan/findings.ts';
import { type Block, blocksOf, type Finding, isKnown, type Mark, type Run, runsOf } from './marks.ts';
import { spanIn } from './span-in.ts';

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
  /** The use of the current term, or the selected words, to bring into sight. */
  span?: Span;
}>();
const emit = defineEmits<{ choose: [mark: Mark]; select: [span: Span | null] }>();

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
  return runsOf(
    scan.text,
    {
      ...block,
      marks: block.marks.filter((mark) => doubtful || mark.kind !== 'doubtful'),
    },
    span,
  );
}

/** The name of the file that begins with this block, in a job of several. */
function fileAt(index: number): string | undefined {
  return scan.files.length > 1
    ? scan.files.find(({ start }) => start === blocks.value[index].start)?.name
    : undefined;
}

function measure(element: unknown): void {
  if (element instanceof HTMLElement) virtualizer.value.measureElement(element);
}

function isShown({ start }: Run): boolean {
  return span !== undefined && span[0] <= start && start < span[1];
}

function classesOf(run: Run): unknown[] {
  const [{ marks }, shown] = [run, isShown(run)];
  return [marks.map((mark) => mark.kind), { current: marks.some((mark) => mark.finding === current), shown }];
}

function titleOf({ marks }: Run): string | undefined {
  const finding = marks.at(0)?.finding;
  if (!finding) return undefined;
  if (!isKnown(finding)) return `New term: ${finding.term}`;
  return finding.deprecated
    ? `Do not use: ${finding.term}`
    : [finding.term, ...finding.translations].join(' → ');
}

/** What the mouse button went down on: a marked run, or null for the rest of the document. */
let pressed: Run | null | undefined;

/** The browser's selection is taken over when the button comes up, wherever that is, and drawn as whole words. */
function onMouseUp(): void {
  if (pressed === undefined) return;
  const [selection, mark] = [getSelection(), pressed?.marks.at(0)];
  pressed = undefined;
  if (!selection || selection.isCollapsed) return mark ? emit('choose', mark) : emit('select', null);
  const range = selection.getRangeAt(0);
  for (const paragraph of scroller.value?.querySelectorAll<HTMLElement>('p[data-index]') ?? []) {
    const [first, last] = spanIn(paragraph, range);
    if (first === last) continue;
    const { start } = blocks.value[Number(paragraph.dataset.index)];
    selection.removeAllRanges();
    return emit('select', [start + first, start + last]);
  }
}

onMounted(() => addEventListener('mouseup', onMouseUp));
onUnmounted(() => removeEventListener('mouseup', onMouseUp));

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
  <div
    ref="scroller"
    class="scroll document"
    tabindex="0"
    role="region"
    aria-label="Document"
    @mousedown.left="pressed ??= null"
  >
    <div :style="{ height: `${virtualizer.getTotalSize()}px` }">
      <div :style="{ transform: `translateY(${inSight[0]?.start ?? 0}px)` }">
        <div v-for="{ index } in inSight" :key="index" :ref="measure" :data-index="index">
          <h3 v-if="fileAt(index)" class="small muted">{{ fileAt(index) }}</h3>
          <p :data-index="index" :lang="lang" dir="auto" class="serif">
            <template v-for="run in runsIn(blocks[index])" :key="run.start">
              <mark
                v-if="run.marks.length > 0 || isShown(run)"
                :class="classesOf(run)"
                :title="titleOf(run)"
                @mousedown.left="pressed = run"
                v-text="run.text"
              />
              <template v-else>{{ run.text }}</template>
            </template>
          </p>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.document {
  padding-bottom: var(--space-4);
  overflow-anchor: none;
}

h3 {
  border-bottom: 1px solid var(--line);
}

h3,
p {
  user-select: text;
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
