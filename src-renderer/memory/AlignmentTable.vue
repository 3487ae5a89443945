<script setup lang="ts">
import { computed, onMounted, ref, shallowRef, useId, useTemplateRef, watch } from 'vue';
import AppButton from '../components/AppButton.vue';
import TermText from '../components/TermText.vue';
import { type Shortcut, useShortcuts } from '../keyboard/shortcuts.ts';
import { formatNumber, languageName } from '../wording/format.ts';
import {
  type CheckedRow,
  confirm,
  type Correction,
  isPaired,
  join,
  leaveOut,
  pullUp,
  pushDown,
  type Side,
  split,
} from './aligning.ts';

const { from, to } = defineProps<{ from: string; to: string }>();
const rows = defineModel<CheckedRow[]>({ required: true });

/** So many rows are in the page at a time. */
const PAGE = 200;
const SIDES: Side[] = ['source', 'target'];

const id = useId();
const grid = useTemplateRef('grid');
const cursor = ref(0);
const earlier = shallowRef<{ rows: CheckedRow[]; cursor: number }[]>([]);
const first = computed(() => cursor.value - (cursor.value % PAGE));
const shown = computed(() => rows.value.slice(first.value, first.value + PAGE));
const languages = computed(() => ({ source: from, target: to }));

const corrections = computed((): { keys: string; label: string; title?: string; correct: Correction }[] => [
  { keys: 'A', label: 'Right', correct: confirm },
  { keys: 'J', label: 'Join with next', correct: join },
  { keys: 'S', label: 'Split', correct: split },
  ...SIDES.flatMap((side, at) => {
    const name = languageName(languages.value[side]);
    return [
      {
        keys: ['Q', 'O'][at],
        label: `${name} up`,
        title: `Take the next ${name} sentence into this row`,
        correct: pullUp(side),
      },
      {
        keys: ['W', 'P'][at],
        label: `${name} down`,
        title: `Move this row’s last ${name} sentence into the next`,
        correct: pushDown(side),
      },
    ];
  }),
  { keys: 'X', label: rows.value[cursor.value].leftOut ? 'Keep' : 'Leave out', correct: leaveOut },
]);

function move(place: number): void {
  cursor.value = Math.max(0, Math.min(rows.value.length - 1, place));
  grid.value?.focus();
}

function apply(correct: Correction): void {
  const corrected = correct(rows.value, cursor.value);
  if (!corrected) return;
  earlier.value = [...earlier.value, { rows: rows.value, cursor: cursor.value }];
  cursor.value = Math.min(cursor.value, corrected.length - 1);
  rows.value = corrected;
  grid.value?.focus();
}

function undo(): void {
  const last = earlier.value.at(-1);
  if (!last) return;
  [earlier.value, rows.value] = [earlier.value.slice(0, -1), last.rows];
  // The rows come back with the next render, and until then the cursor must stay among the present ones.
  watch(rows, () => move(last.cursor), { once: true });
}

function nextDoubt(): void {
  const later = rows.value.findIndex(({ doubtful }, at) => doubtful && at > cursor.value);
  const place = later < 0 ? rows.value.findIndex(({ doubtful }) => doubtful) : later;
  if (place >= 0) move(place);
}

const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, Home: -Infinity, End: Infinity };
useShortcuts(
  'Alignment',
  [
    ...Object.entries(steps).map(([keys, step]): Shortcut => ({
      keys,
      run: () => move(cursor.value + step),
    })),
    ...corrections.value.map(({ keys, correct }): Shortcut => ({ keys, run: () => apply(correct) })),
    { keys: 'N', run: nextDoubt },
    { keys: 'Mod+Z', run: undo },
  ].map((shortcut) => ({ ...shortcut, inDialog: true })),
);

watch(
  () => rows.value.length,
  (length) => (cursor.value = Math.min(cursor.value, length - 1)),
  { flush: 'sync' },
);
watch(cursor, () => grid.value?.querySelector('.selected')?.scrollIntoView({ block: 'nearest' }), {
  flush: 'post',
});
onMounted(() => grid.value?.focus());
</script>

<template>
  <div class="row" role="toolbar" aria-label="Corrections">
    <AppButton small keys="N" :disabled="!rows.some(({ doubtful }) => doubtful)" @click="nextDoubt"
      >Next in doubt</AppButton
    >
    <AppButton
      v-for="{ keys, label, title, correct } in corrections"
      :key="keys"
      small
      :keys="keys"
      :title="title"
      @click="apply(correct)"
      >{{ label }}</AppButton
    >
    <AppButton small keys="Mod+Z" variant="quiet" :disabled="earlier.length === 0" @click="undo"
      >Undo</AppButton
    >
  </div>
  <div
    ref="grid"
    class="rows scroll"
    role="grid"
    tabindex="0"
    aria-label="Matched sentences"
    :aria-rowcount="rows.length"
    :aria-activedescendant="`${id}-${cursor}`"
  >
    <div
      v-for="(row, at) in shown"
      :id="`${id}-${first + at}`"
      :key="first + at"
      role="row"
      :class="{ selected: first + at === cursor, muted: !isPaired(row), struck: row.leftOut }"
      :aria-rowindex="first + at + 1"
      :aria-selected="first + at === cursor"
      @click="move(first + at)"
    >
      <div v-for="side in SIDES" :key="side" role="gridcell" :class="{ serif: side === 'target' }">
        <p v-for="(sentence, place) in row[side]" :key="place">
          <TermText :text="sentence" :lang="languages[side]" />
        </p>
      </div>
      <div role="gridcell">
        <span v-if="row.leftOut" class="badge">Left out</span>
        <span v-else-if="!isPaired(row)" class="badge" :class="{ caution: row.doubtful }">No match</span>
        <span v-else-if="row.doubtful" class="badge caution">In doubt</span>
      </div>
    </div>
  </div>
  <div v-if="rows.length > PAGE" class="row small muted number">
    Rows {{ formatNumber(first + 1) }} to {{ formatNumber(first + shown.length) }} of
    {{ formatNumber(rows.length) }}
    <AppButton small variant="quiet" :disabled="first === 0" @click="move(first - 1)">Earlier</AppButton>
    <AppButton small variant="quiet" :disabled="first + PAGE >= rows.length" @click="move(first + PAGE)"
      >Later</AppButton
    >
  </div>
</template>

<style scoped>
.rows {
  flex: 1 1 60vh;
  min-height: 6rem;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

[role='row'] {
  display: grid;
  grid-template-columns: 1fr 1fr 4.6rem;
  gap: var(--space-3);
  padding: var(--space-1) var(--space-3);
  border-bottom: 1px solid var(--line);
}

[role='gridcell'] {
  min-width: 0;
}

p + p {
  border-top: 1px dotted var(--line-strong);
}

.struck p {
  text-decoration: line-through 1px;
}
</style>
