<script setup lang="ts">
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import type { BulkPreview } from '../../src-main/termbase/queue/items.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ConfidenceMeter from '../components/ConfidenceMeter.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import TermText from '../components/TermText.vue';
import { useTask } from '../components/use-task.ts';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import SourceBadges from '../library/SourceBadges.vue';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { counted, formatNumber } from '../wording/format.ts';
import { useQueue } from './queue.ts';

/** Wrong about one time in ten at the worst. */
const USUAL_PERCENT = 90;
/** Below this a proposal is more often wrong than right, which is no case for accepting unread. */
const LOWEST_PERCENT = 50;
const HIGHEST_PERCENT = 99;
/** Rows wrap, so that nothing is accepted half seen; they are added this many at a time. */
const ROWS = 200;

const emit = defineEmits<{ close: [] }>();
const pair = usePair();
const loading = useTask();
const accepting = useTask();
const threshold = ref(USUAL_PERCENT);
const preview = shallowRef<BulkPreview | null>(null);
const leftOut = reactive(new Set<number>());
const shown = ref(ROWS);

const rows = computed(() => preview.value?.items.toSorted((a, b) => a.confidence - b.confidence) ?? []);
const ticked = computed(() => rows.value.filter(({ id }) => !leftOut.has(id)));
const expectedErrors = computed(() =>
  Math.round(ticked.value.reduce((sum, { confidence }) => sum + 1 - confidence, 0)),
);

async function load(): Promise<void> {
  const input = { ...pair.direction, threshold: threshold.value / 100, job: useQueue().job };
  const fresh = await loading.run(({ signal }) => bridge.call('previewBulkAccept', input, { signal }));
  if (fresh || loading.error) preview.value = fresh ?? null;
}

async function accept(): Promise<void> {
  if (loading.running || accepting.running || ticked.value.length === 0) return;
  const items = ticked.value.map(({ id, target }) => ({ id, target }));
  const result = await accepting.run((options) =>
    bridge.call('bulkAccept', { ...pair.direction, items }, options),
  );
  if (!result) return;
  emit('close');
  const left = items.length - result.accepted;
  const rest =
    left > 0
      ? `. Left out ${formatNumber(left)}: decided meanwhile, or another spelling with another translation.`
      : '';
  useTermBase().announce(
    `Accepted ${counted(result.accepted, 'term')}${rest}`,
    result.accepted > 0 ? undefined : null,
  );
}

function step(event: KeyboardEvent, sibling: 'nextElementSibling' | 'previousElementSibling'): void {
  if (event.target instanceof Element) event.target.closest('tr')?.[sibling]?.querySelector('input')?.focus();
}

watch(threshold, load, { immediate: true });
useShortcuts('Accept in bulk', [
  { keys: 'Mod+Enter', label: 'Accept the ticked terms', inDialog: true, run: accept },
]);
</script>

<template>
  <AppDialog title="Accept in bulk" wide @close="accepting.running ? accepting.cancel() : emit('close')">
    <div class="row">
      <label class="row">
        Lowest confidence
        <input
          v-model.number="threshold"
          type="range"
          autofocus
          :min="LOWEST_PERCENT"
          :max="HIGHEST_PERCENT"
          :aria-valuetext="`${threshold}%`"
        />
      </label>
      <strong class="number">{{ threshold }}%</strong>
      <span v-if="preview" class="push muted small" role="status">
        <template v-if="preview.withWarnings > 0"
          >{{ formatNumber(preview.withWarnings) }} left out for a warning.
        </template>
        <template v-if="preview.pending > 0">
          {{ formatNumber(preview.pending) }} not ready yet.
          <button type="button" class="link" @click="load">Look again</button>
        </template>
      </span>
    </div>
    <ErrorNotice :message="loading.error ?? accepting.error" />
    <div class="preview">
      <table v-if="rows.length > 0" class="table" aria-label="Terms to accept">
        <thead>
          <tr>
            <th scope="col"><span class="visually-hidden">Accept</span></th>
            <th scope="col">Term</th>
            <th scope="col">Translation</th>
            <th scope="col">Least sure first</th>
          </tr>
        </thead>
        <tbody
          @keydown.down.prevent="step($event, 'nextElementSibling')"
          @keydown.up.prevent="step($event, 'previousElementSibling')"
        >
          <tr
            v-for="({ id, term, target, confidence, reference }, index) in rows.slice(0, shown)"
            :key="id"
            :class="{ muted: leftOut.has(id) }"
          >
            <td>
              <input
                type="checkbox"
                :aria-label="term"
                :tabindex="index === 0 ? 0 : -1"
                :checked="!leftOut.has(id)"
                @change="leftOut.delete(id) || leftOut.add(id)"
              />
            </td>
            <td><TermText :text="term" :lang="pair.from" /></td>
            <td>
              <TermText class="serif" :text="target" :lang="pair.to" />
              <SourceBadges v-if="reference" :names="[reference]" />
            </td>
            <td><ConfidenceMeter :confidence="confidence" /></td>
          </tr>
        </tbody>
      </table>
      <p v-else-if="preview" class="padded muted">
        No proposal without a warning reaches {{ threshold }}%. Lower the confidence, or review the terms one
        by one.
      </p>
      <p v-if="rows.length > shown" class="padded">
        <AppButton @click="shown += ROWS"
          >Show more of the {{ formatNumber(rows.length - shown) }} surer ones</AppButton
        >
      </p>
    </div>
    <ProgressBar
      v-if="accepting.running"
      :progress="accepting.progress"
      cancellable
      @cancel="accepting.cancel"
    />
    <template #actions>
      <span v-if="ticked.length > 0" class="muted small">
        {{
          expectedErrors > 0
            ? `Expect about ${formatNumber(expectedErrors)} to differ from your own choice.`
            : ''
        }}
        One undo takes them all back.
      </span>
      <AppButton class="push" @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" keys="Mod+Enter" :disabled="ticked.length === 0" @click="accept"
        >Accept {{ counted(ticked.length, 'term') }}</AppButton
      >
    </template>
  </AppDialog>
</template>

<style scoped>
input[type='range'] {
  width: 12rem;
}

.preview {
  position: relative;
  height: min(28rem, 100vh - 16rem);
  overflow: auto;
  border-block: 1px solid var(--line);
  scroll-padding-top: 2.5rem;
}

th {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--surface-sunken);
  white-space: nowrap;
}

td:is(:nth-child(2), :nth-child(3)) {
  width: 42%;
}

td :deep(.source) {
  margin-inline-start: 0.5rem;
}

tr:focus-within {
  background: var(--accent-tint);
}
</style>
