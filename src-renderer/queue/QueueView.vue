<script setup lang="ts">
import { computed, nextTick, onMounted, onUnmounted, ref, useTemplateRef, watch } from 'vue';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import EmptyState from '../components/EmptyState.vue';
import { openDialogs } from '../components/open-dialogs.ts';
import ProgressBar from '../components/ProgressBar.vue';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import ListAndDetail from '../rows/ListAndDetail.vue';
import VirtualRows from '../rows/VirtualRows.vue';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { attempt } from '../stores/toasts.ts';
import { counted, formatNumber, languageName } from '../wording/format.ts';
import AddTermsDialog from './AddTermsDialog.vue';
import AskingNote from './AskingNote.vue';
import BulkAcceptDialog from './BulkAcceptDialog.vue';
import JobFilter from './JobFilter.vue';
import OtherQueues from './OtherQueues.vue';
import { type QueueOrder, useQueue } from './queue.ts';
import QueueRow from './QueueRow.vue';
import ReviewPane from './ReviewPane.vue';

const ORDERS: Record<QueueOrder, string> = {
  confidence: 'Most confident first',
  doubt: 'Least confident first',
  added: 'In the order added',
  term: 'A to Z',
};

const pair = usePair();
const termBase = useTermBase();
const queue = useQueue();
const list = useTemplateRef('list');
/** The text that the dialog for adding terms starts with; null while it is closed. */
const adding = ref<string | null>(null);
const bulk = ref(false);

const progress = computed(() => {
  const { total = 0, pending = 0 } = queue.page ?? {};
  return { stage: `${counted(pending, 'term')} to go`, fraction: total > 0 ? 1 - pending / total : null };
});

async function clear(): Promise<void> {
  const { removed } = await bridge.call('removeQueued', { ...pair.direction, job: queue.job });
  termBase.announce(`Took ${counted(removed, 'term')} off the queue`, removed > 0 ? undefined : null);
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain');
  if (!text || openDialogs.value.length > 0) return;
  event.preventDefault();
  adding.value = text;
}

/** Not while a dialog has the focus. */
async function focusList(): Promise<void> {
  await nextTick();
  if (openDialogs.value.length === 0) list.value?.focus();
}

watch(
  () => [pair.from, pair.to, queue.order, queue.job, termBase.revision],
  () => queue.reload(),
  { immediate: true },
);
watch([list, adding, bulk], focusList);
onMounted(() => document.addEventListener('paste', onPaste));
onUnmounted(() => document.removeEventListener('paste', onPaste));
onUnmounted(bridge.on('queueChanged', () => void attempt(queue.reload)));

useShortcuts('Queue', [
  { keys: 'ArrowDown', label: 'Next term', run: () => queue.moveTo(queue.cursor + 1) },
  { keys: 'ArrowUp', label: 'Term before', run: () => queue.moveTo(queue.cursor - 1) },
  { keys: 'N', label: 'Add terms', run: () => (adding.value = '') },
  { keys: 'Mod+V', label: 'Add the list on the clipboard' },
  { keys: 'B', label: 'Accept in bulk', when: () => queue.items.length > 0, run: () => (bulk.value = true) },
]);
</script>

<template>
  <div class="view">
    <div v-if="queue.page?.total === 0" class="scroll">
      <EmptyState :title="queue.job ? 'No terms of this job are waiting' : 'No terms are waiting'">
        <p v-if="queue.job"><JobFilter /></p>
        <OtherQueues :key="`${pair.from} ${pair.to}`" />
        <p>
          Queue the {{ languageName(pair.from) }} terms that you need in {{ languageName(pair.to) }}.
          Termwright works out proposals in the background, and you decide on each with one key. Every term
          that you accept helps those still waiting.
        </p>
        <p>
          Paste a list here, or take terms from a file, a document, the gaps in your term base or your
          translation memory.
        </p>
        <template #actions
          ><AppButton variant="primary" keys="N" @click="adding = ''">Add terms…</AppButton></template
        >
      </EmptyState>
    </div>
    <template v-else-if="queue.page">
      <div class="toolbar">
        <h2 class="number">{{ counted(queue.page.total, 'term') }} waiting</h2>
        <span v-if="queue.page.skipped > 0" class="muted small"
          >{{ formatNumber(queue.page.skipped) }} skipped</span
        >
        <span v-if="queue.page.pending > 0 && queue.current" class="muted small"
          >{{ formatNumber(queue.page.pending) }} being worked out</span
        >
        <span class="push"><JobFilter /></span>
        <select v-model="queue.order" aria-label="Order">
          <option v-for="(name, order) in ORDERS" :key="order" :value="order">{{ name }}</option>
        </select>
        <AppButton variant="quiet" keys="N" @click="adding = ''">Add terms…</AppButton>
        <AppButton variant="quiet" keys="B" @click="bulk = true">Accept in bulk…</AppButton>
        <AppButton variant="quiet" @click="clear">Clear</AppButton>
      </div>
      <ListAndDetail list-width="clamp(17rem, 30%, 30rem)">
        <template #list>
          <VirtualRows
            ref="list"
            v-slot="{ index }"
            label="Waiting terms"
            :count="queue.items.length"
            :cursor="queue.cursor"
            @move="queue.moveTo"
            @reach="queue.reach"
          >
            <QueueRow :item="queue.items[index]" />
          </VirtualRows>
        </template>
        <ReviewPane v-if="queue.current" :item="queue.current" @acted="list?.focus()" />
        <EmptyState v-else title="Working out proposals">
          <p>
            The review begins as soon as they can be put in order. To begin at once, press ↓ or choose a term.
          </p>
          <ProgressBar :progress="progress" />
        </EmptyState>
      </ListAndDetail>
      <AskingNote v-if="queue.page.asking" :asking="queue.page.asking" />
    </template>
    <AddTermsDialog v-if="adding !== null" :pasted="adding" @close="adding = null" />
    <BulkAcceptDialog v-if="bulk" @close="bulk = false" />
  </div>
</template>
