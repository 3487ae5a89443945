import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { InputOf, OutputOf } from '../../src-main/features/index.ts';
import type { QueueItem, QueuePage } from '../../src-main/termbase/queue/items.ts';
import { bridge } from '../bridge/index.ts';
import { oneAtATime } from '../rows/one-at-a-time.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';

export type QueueOrder = NonNullable<InputOf<'listQueue'>['sort']>;

/** The list is read again after every decision, so only its head is held; more comes as the reviewer nears the end. */
const BATCH = 500;

/** The waiting terms and the one under review, which stays the same however the list is sorted around it. */
export const useQueue = defineStore('queue', () => {
  const pair = usePair();
  const termBase = useTermBase();
  const order = ref<QueueOrder>('confidence');
  /** Keeps the list to the terms of one job. */
  const job = ref<number>();
  const page = shallowRef<OutputOf<'listQueue'> | null>(null);
  const currentId = ref<number | null>(null);
  let limit = BATCH;
  /** Goes up whenever a list that is on its way can no longer be trusted. */
  let era = 0;
  const deciding = ref(false);
  /** How to tell, for each term decided, that the decision has been undone, so that the review goes back to it. */
  const decided = new Map<number, (item: QueueItem) => boolean>();

  const items = computed(() => page.value?.items ?? []);
  const cursor = computed(() => items.value.findIndex((item) => item.id === currentId.value));
  const current = computed<QueueItem | undefined>(() => items.value[cursor.value]);

  function nextCurrent({ items: fresh, pending }: QueuePage): QueueItem | undefined {
    const back = fresh.filter((item) => decided.get(item.id)?.(item));
    for (const { id } of back) decided.delete(id);
    if (back.length > 0) return back[0];
    // Until the proposals are in, the first by confidence is not known, and no term may be swapped under a reader.
    if (!current.value)
      return pending > 0 && ['confidence', 'doubt'].includes(order.value) ? undefined : fresh[0];
    return (
      fresh.find((item) => item.id === currentId.value) ?? fresh[Math.min(cursor.value, fresh.length - 1)]
    );
  }

  const reload = oneAtATime(async () => {
    const asked = era;
    const fresh = await bridge.call('listQueue', {
      ...pair.direction,
      sort: order.value,
      limit,
      job: job.value,
    });
    if (asked !== era || deciding.value) return;
    currentId.value = nextCurrent(fresh)?.id ?? null;
    page.value = fresh;
  });

  async function reach(_start: number, end: number): Promise<void> {
    if (end < limit - BATCH / 5 || limit >= (page.value?.total ?? 0)) return;
    limit += BATCH;
    await reload();
  }

  function moveTo(index: number): void {
    currentId.value = items.value[Math.max(0, index)]?.id ?? currentId.value;
  }

  /** The term after the current one; from the last, or from the last that is not skipped, back to the first. */
  function following(): QueueItem | undefined {
    const next = items.value.at(cursor.value + 1);
    const first = items.value.find((item) => item.id !== currentId.value);
    return next && (!next.skipped || first?.skipped) ? next : first;
  }

  /** One decision at a time. `undone` tells from a later list that the reviewer has taken it back. */
  async function decide(
    call: (item: QueueItem) => Promise<unknown>,
    { moveOn, undone }: { moveOn: boolean; undone?: (item: QueueItem) => boolean },
  ): Promise<boolean> {
    const item = current.value;
    if (!item || deciding.value) return false;
    deciding.value = true;
    try {
      await call(item);
      if (undone) decided.set(item.id, undone);
      if (moveOn && current.value === item) currentId.value = following()?.id ?? item.id;
      return true;
    } finally {
      era++;
      deciding.value = false;
      await reload();
    }
  }

  /** The next list that holds this term moves to it. */
  function expect(id: number | null): void {
    if (id !== null) decided.set(id, () => true);
  }

  function startOver(): void {
    era++;
    limit = BATCH;
    currentId.value = null;
    decided.clear();
  }

  watch([order, job], startOver, { flush: 'sync' });
  watch(
    () => `${termBase.id} ${pair.from} ${pair.to}`,
    () => {
      job.value = undefined;
      startOver();
      page.value = null;
    },
    { flush: 'sync' },
  );

  return { order, job, page, items, cursor, current, deciding, reload, reach, moveTo, decide, expect };
});
