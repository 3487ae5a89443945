import { defineStore } from 'pinia';
import { ref, shallowReactive, watch } from 'vue';
import type { OutputOf } from '../../src-main/features/index.ts';
import { bridge } from '../bridge/index.ts';
import { oneAtATime } from '../rows/one-at-a-time.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';

/** The first proposals of the rows that are on the screen. */
export const useFirstProposals = defineStore('first-proposals', () => {
  const pair = usePair();
  const termBase = useTermBase();
  const found = shallowReactive(new Map<string, OutputOf<'firstProposals'>[number]>());
  /** Goes up when they may have changed. The rows then ask again, and show the old ones meanwhile. */
  const era = ref(0);
  const [asked, wanted] = [new Set<string>(), new Set<string>()];

  const load = oneAtATime(async () => {
    const [terms, began] = [[...wanted], era.value];
    wanted.clear();
    const proposals =
      terms.length > 0 ? await bridge.call('firstProposals', { ...pair.direction, terms }) : [];
    if (began === era.value) terms.forEach((term, at) => found.set(term, proposals[at]));
  });

  function want(term: string): void {
    if (asked.has(term)) return;
    asked.add(term);
    wanted.add(term);
    // Without its proposal a row shows its sentence, and a look-up says what is wrong.
    load().catch(() => asked.delete(term));
  }

  function outdate(): void {
    asked.clear();
    era.value++;
  }

  watch(
    () => [termBase.id, pair.from, pair.to],
    () => {
      found.clear();
      outdate();
    },
  );
  bridge.on('changed', ({ concepts, tables }) => {
    if (concepts.length > 0 || tables.some((table) => table !== 'jobs' && table !== 'queue')) outdate();
  });
  bridge.on('training', ({ state }) => state === 'done' && outdate());

  return { found, era, want };
});
