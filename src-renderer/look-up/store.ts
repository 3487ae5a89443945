import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Direction } from '../../src-main/core/languages.ts';
import type { LookUpResult } from '../../src-main/features/look-up/calls.ts';
import { bridge, isQuickLookUp } from '../bridge/index.ts';
import { useTask } from '../components/use-task.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { isAnswer, type Row, rowsAfter } from './rows.ts';

/** A result, with the question that it answers: the text box and the pair may have moved on since. */
export type Answer = LookUpResult & Direction & { query: string };

/** Longer than the gap between a typist's keys, so that half-typed words are not translated. */
export const PAUSE_MS = 220;

/** A question costs seconds or money, so the language model is asked only after a longer one. */
const MODEL_PAUSE_MS = 700;

export const useLookUp = defineStore('look-up', () => {
  const pair = usePair();
  const termBase = useTermBase();
  const [task, asking] = [useTask(), useTask()];
  const channel = isQuickLookUp ? 'quick' : 'main';

  const query = ref('');
  /** The sentence that the term came from, until another is typed. */
  const context = ref<string>();
  const answer = shallowRef<Answer | null>(null);
  const chosenKey = ref<string | null>(null);
  const unfolded = ref(false);
  /** The keys of the rows down to the chosen one, as they stood when the language model's answer came. */
  const held = shallowRef<string[]>([]);
  const rows = computed(() => (answer.value ? rowsAfter(held.value, answer.value, unfolded.value) : []));
  const chosen = computed(
    () => rows.value.find(({ key }) => key === chosenKey.value) ?? rows.value.find(isAnswer),
  );

  /** Whether what is shown answers what is typed. Nothing may be decided otherwise. */
  const current = computed(
    () =>
      answer.value?.query === query.value && answer.value.from === pair.from && answer.value.to === pair.to,
  );

  let pause: ReturnType<typeof setTimeout> | undefined;
  let modelPause: ReturnType<typeof setTimeout> | undefined;
  /** Stands for the question under way about what is typed now. */
  let question: object | undefined;
  let typedAt = -Infinity;

  /** What comes next joins below the row that the user is on, so that no key acts on a row that they have not seen. */
  function holdRows(): void {
    const down = chosen.value ? rows.value.indexOf(chosen.value) + 1 : 0;
    [chosenKey.value, held.value] = [
      chosen.value?.key ?? null,
      rows.value.slice(0, down).map(({ key }) => key),
    ];
  }

  async function askModel(): Promise<void> {
    if (!current.value || answer.value?.languageModel?.state !== 'unasked') return;
    if (question) return;
    const [term, { direction }] = [query.value, pair];
    const input = { term, ...direction, channel: `${channel} model`, askModel: true, context: context.value };
    const mine = (question = {});
    const result = await asking.run(({ signal }) => bridge.call('lookUp', input, { signal }));
    if (question !== mine) return;
    question = undefined;
    if (!result) return;
    holdRows();
    answer.value = { ...result, ...direction, query: term };
  }

  watch(
    () => [query.value, pair.from, pair.to, termBase.id],
    () => {
      question = undefined;
      asking.cancel();
    },
    { flush: 'sync' },
  );

  async function refresh(): Promise<void> {
    clearTimeout(pause);
    const [term, { direction }] = [query.value, pair];
    const result = await task.run(async ({ signal }) =>
      term.trim() === ''
        ? null
        : bridge.call('lookUp', { term, ...direction, channel, context: context.value }, { signal }),
    );
    if (result === undefined && !task.error) return;
    if (!current.value) [chosenKey.value, unfolded.value, held.value] = [null, false, []];
    answer.value = result ? { ...result, ...direction, query: term } : null;
    clearTimeout(modelPause);
    modelPause = setTimeout(askModel, Math.max(0, typedAt + MODEL_PAUSE_MS - performance.now()));
  }

  function lookUp(term: string, sentence?: string): Promise<void> {
    [query.value, context.value] = [term, sentence];
    typedAt = -Infinity;
    if (held.value.length > 0) [chosenKey.value, held.value] = [null, []];
    return refresh();
  }

  function type(text: string): void {
    [query.value, context.value] = [text, undefined];
    typedAt = performance.now();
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
    () => ([answer.value, context.value] = [null, undefined]),
    { flush: 'sync' },
  );

  return {
    query,
    context,
    answer,
    rows,
    chosen,
    current,
    task,
    asking,
    refresh,
    holdRows,
    lookUp,
    type,
    choose,
    move,
  };
});
