import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Direction } from '../../src-main/core/languages.ts';
import type { LookUpResult } from '../../src-main/features/look-up/calls.ts';
import { bridge, isQuickLookUp } from '../bridge/index.ts';
import { useJob } from '../components/use-job.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { isAnswer, type Row, rowsOf } from './rows.ts';

/** A result, with the question that it answers: the text box and the pair may have moved on since. */
export type Answer = LookUpResult & Direction & { query: string };

/** Longer than the gap between a typist's keys, so that half-typed words are not translated. */
export const PAUSE_MS = 220;

export const useLookUp = defineStore('look-up', () => {
  const pair = usePair();
  const termBase = useTermBase();
  const job = useJob();

  const query = ref('');
  const answer = shallowRef<Answer | null>(null);
  const chosenKey = ref<string | null>(null);
  const unfolded = ref(false);
  const rows = computed(() => (answer.value ? rowsOf(answer.value, unfolded.value) : []));
  const chosen = computed(
    () => rows.value.find(({ key }) => key === chosenKey.value) ?? rows.value.find(isAnswer),
  );

  /** Whether what is shown answers what is typed. Nothing may be decided otherwise. */
  const current = computed(
    () =>
      answer.value?.query === query.value && answer.value.from === pair.from && answer.value.to === pair.to,
  );

  let pause: ReturnType<typeof setTimeout> | undefined;

  async function refresh(): Promise<void> {
    clearTimeout(pause);
    const [term, { direction }] = [query.value, pair];
    const channel = isQuickLookUp ? 'quick' : 'main';
    const result = await job.run(async ({ signal }) =>
      term.trim() === '' ? null : bridge.call('lookUp', { term, ...direction, channel }, { signal }),
    );
    if (result === undefined && !job.error) return;
    if (!current.value) [chosenKey.value, unfolded.value] = [null, false];
    answer.value = result ? { ...result, ...direction, query: term } : null;
  }

  function lookUp(term: string): Promise<void> {
    query.value = term;
    return refresh();
  }

  function type(text: string): void {
    query.value = text;
    clearTimeout(pause);
    pause = setTimeout(refresh, PAUSE_MS);
  }

  function choose(row: Row | undefined): void {
    unfolded.value ||= row?.kind === 'more';
    chosenKey.value = row?.kind === 'more' ? row.first : (row?.key ?? null);
  }

  function move(step: 1 | -1): void {
    const place = chosen.value ? rows.value.indexOf(chosen.value) : -1;
    choose(rows.value[Math.max(0, Math.min(rows.value.length - 1, place + step))]);
  }

  watch(
    () => termBase.id,
    () => (answer.value = null),
    { flush: 'sync' },
  );

  return { query, answer, rows, chosen, current, job, refresh, lookUp, type, choose, move };
});
