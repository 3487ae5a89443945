<script setup lang="ts">
/** A list box or grid of equally high rows, of which only those in sight exist. The owner moves the cursor. */
import { computed, onBeforeUnmount, onMounted, ref, useId, useTemplateRef, watch } from 'vue';
import { clampOffset, offsetShowing, rowsAt, scaleOf, scrollRange } from './row-geometry.ts';

const props = defineProps<{
  label: string;
  count: number;
  /** The row that the keys act on; -1 for none. */
  cursor: number;
  /** Without it, rows have room for two lines. */
  rowRem?: number;
  /** A grid has a `header` slot, and its slots hold cells. */
  grid?: boolean;
  /** Which row looks chosen, where that can differ from the cursor. */
  chosen?: number;
}>();
const emit = defineEmits<{
  move: [index: number, event: KeyboardEvent | MouseEvent];
  reach: [start: number, end: number];
}>();

const TWO_LINES_REM = 3.2;

const id = useId();
const scroller = useTemplateRef('scroller');
const body = useTemplateRef('body');
const ruler = useTemplateRef('ruler');
const size = ref({ viewport: 0, rowHeight: 1 });
const wanted = ref(0);

const geometry = computed(() => ({ count: props.count, ...size.value }));
const offset = computed(() => clampOffset(geometry.value, wanted.value));
const inSight = computed(() => rowsAt(geometry.value, offset.value));
const indices = computed(() =>
  Array.from({ length: inSight.value.end - inSight.value.start }, (_, n) => inSight.value.start + n),
);

/** Where the scroll bar was last put by us. Its own event must not round the offset to a step of the bar. */
let placedAt = 0;

function scrollTo(next: number): void {
  if (!scroller.value) return;
  wanted.value = clampOffset(geometry.value, next);
  scroller.value.scrollTop = wanted.value / scaleOf(geometry.value);
  placedAt = scroller.value.scrollTop;
}

function onScroll(): void {
  if (!scroller.value || scroller.value.scrollTop === placedAt) return;
  placedAt = scroller.value.scrollTop;
  wanted.value = placedAt * scaleOf(geometry.value);
}

/** Left to the scaled scroll bar, one notch of the wheel would jump over rows. */
function onWheel(event: WheelEvent): void {
  if (event.ctrlKey || scaleOf(geometry.value) === 1) return;
  event.preventDefault();
  scrollTo(
    offset.value + event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : size.value.rowHeight),
  );
}

function onKey(event: KeyboardEvent): void {
  const page = Math.max(1, indices.value.length - 2);
  const { cursor, count } = props;
  const places: Record<string, number | undefined> = {
    ArrowUp: cursor - 1,
    ArrowDown: cursor + 1,
    PageUp: cursor - page,
    PageDown: cursor + page,
    Home: 0,
    End: count - 1,
  };
  const place = places[event.key];
  if (place === undefined || event.altKey || count === 0) return;
  event.preventDefault();
  emit('move', Math.min(count - 1, Math.max(0, place)), event);
}

function showCursor(): void {
  scrollTo(props.cursor < 0 ? offset.value : offsetShowing(geometry.value, offset.value, props.cursor));
}

const observer = new ResizeObserver(() => {
  if (!body.value || !ruler.value) return;
  size.value = {
    viewport: body.value.clientHeight,
    rowHeight: ruler.value.offsetHeight || 1,
  };
});
onMounted(() => [body, ruler].forEach(({ value }) => value && observer.observe(value)));
onBeforeUnmount(() => observer.disconnect());

watch([() => props.cursor, size], showCursor, { flush: 'post' });
watch(
  () => props.count,
  () => scrollTo(offset.value),
  { flush: 'post' },
);
watch(inSight, ({ start, end }) => emit('reach', start, end));

defineExpose({ focus: () => scroller.value?.focus(), showCursor });
</script>

<template>
  <div
    ref="scroller"
    class="rows scroll"
    tabindex="0"
    :role="grid ? 'grid' : 'listbox'"
    :aria-label="label"
    :aria-rowcount="grid ? count + 1 : undefined"
    :aria-activedescendant="indices.includes(cursor) ? `${id}-${cursor}` : undefined"
    @scroll="onScroll"
    @wheel="onWheel"
    @keydown="onKey"
  >
    <div class="pane">
      <div v-if="grid" role="row" aria-rowindex="1"><slot name="header" /></div>
      <div ref="body" class="body">
        <div ref="ruler" class="ruler" :style="{ height: `${rowRem ?? TWO_LINES_REM}rem` }" />
        <div
          v-for="index in indices"
          :id="`${id}-${index}`"
          :key="index"
          class="line"
          :class="{ selected: index === (chosen ?? cursor), cursor: index === cursor }"
          :style="{ height: `${size.rowHeight}px`, top: `${index * size.rowHeight - offset}px` }"
          :aria-selected="index === (chosen ?? cursor)"
          v-bind="
            grid
              ? { role: 'row', 'aria-rowindex': index + 2 }
              : { role: 'option', 'aria-posinset': index + 1, 'aria-setsize': count }
          "
          @click="emit('move', index, $event)"
        >
          <slot :index="index" />
        </div>
      </div>
    </div>
    <div :style="{ height: `${scrollRange(geometry)}px` }" />
  </div>
</template>

<style scoped>
.rows {
  overflow-x: hidden;
  overflow-anchor: none;
  user-select: none;
}

.pane {
  position: sticky;
  top: 0;
  display: flex;
  flex-direction: column;
  height: 100%;
}

.body {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: clip;
}

.ruler,
.line {
  position: absolute;
  inset-inline: 0;
}

.line {
  border-bottom: 1px solid var(--line);
}

.line:hover:not(.selected) {
  background: var(--surface-sunken);
}

/* The focus is shown on the row that the keys act on, where there is one in sight. */
.rows[aria-activedescendant]:focus-visible {
  outline: none;
}

.rows:focus-visible .cursor {
  outline: 1px solid var(--accent);
  outline-offset: -1px;
}
</style>
