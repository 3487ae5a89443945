import { computed, reactive, ref, shallowRef, watch } from 'vue';
import type { GrammarSuggestion } from '../../src-main/features/decisions/calls.ts';
import type { Proposal } from '../../src-main/engine/proposal.ts';
import type { Sense } from '../../src-main/engine/senses/sense.ts';
import type { QueueItem } from '../../src-main/termbase/queue/items.ts';
import { bridge } from '../bridge/index.ts';
import { useTask } from '../components/use-task.ts';
import type { Acceptance } from '../look-up/decisions.ts';
import { useGrammar } from '../look-up/use-grammar.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { quoted } from '../wording/format.ts';
import { useQueue } from './queue.ts';

/** One for each digit key. */
const MOST_PROPOSALS = 9;

export interface Review {
  /** Null until those of the current term are there. Nothing can be accepted or rejected unseen. */
  proposals: Proposal[] | null;
  chosen: Proposal | undefined;
  /** What the term may mean. They come a moment after the proposals. */
  senses: Sense[];
  grammar: GrammarSuggestion;
  error: string | null;
  choose: (index: number) => void;
  acceptAs: (id: number, acceptance: Acceptance) => Promise<void>;
  accept: (proposal: Proposal | undefined) => Promise<void>;
  reject: (moveOn: boolean) => Promise<void>;
  skip: () => Promise<unknown>;
  remove: () => Promise<unknown>;
  ignore: () => Promise<unknown>;
  correct: (id: number, term: string) => Promise<void>;
}

/** The proposals for the term under review, and the decisions on them. */
export function useReview(): Review {
  const queue = useQueue();
  const pair = usePair();
  const termBase = useTermBase();
  const task = useTask();
  const loaded = shallowRef<{ id: number; proposals: Proposal[] } | null>(null);
  const chosenText = ref<string>();

  const proposals = computed(() =>
    loaded.value && loaded.value.id === queue.current?.id ? loaded.value.proposals : null,
  );
  const chosen = computed(() => proposals.value?.find(({ text }) => text === chosenText.value));
  const grammar = useGrammar(
    () => chosen.value?.text,
    () => pair.to,
    () => chosen.value,
  );

  async function load(): Promise<void> {
    const id = queue.current?.id;
    const all = await task.run(async ({ signal }) =>
      id === undefined ? undefined : bridge.call('queuedProposals', { id }, { signal }),
    );
    if (!all || id === undefined) return;
    const shown = all.slice(0, MOST_PROPOSALS);
    // What the reviewer is reading stays chosen when a refresh puts another proposal first.
    const stays = loaded.value?.id === id && shown.some(({ text }) => text === chosenText.value);
    if (!stays) chosenText.value = shown.at(0)?.text;
    loaded.value = { id, proposals: shown };
  }

  watch(() => JSON.stringify([queue.current?.id, queue.current?.pending, queue.current?.best]), load, {
    immediate: true,
  });

  const [senses, seeking] = [shallowRef<Sense[]>([]), useTask()];
  watch(
    () => queue.current?.id,
    async () => {
      senses.value = [];
      const { term, context } = queue.current ?? {};
      const input = term && { term, ...pair.direction, context: context ?? undefined };
      const found = await seeking.run(async ({ signal }) =>
        input ? bridge.call('senses', input, { signal }) : [],
      );
      if (found) senses.value = found;
    },
    { immediate: true },
  );

  /** `rejected` is a proposal that was first, and that an undo would put first again. */
  const isBack =
    (rejected?: string) =>
    (item: QueueItem): boolean =>
      rejected === undefined || (!item.pending && item.best?.text === rejected);

  async function acceptAs(id: number, acceptance: Acceptance): Promise<void> {
    const { target, partOfSpeech, gender, synonymOf, newConcept, sense, awaiting } = acceptance;
    const call = async (): Promise<void> => {
      await bridge.call('acceptQueued', {
        id,
        target,
        partOfSpeech,
        gender,
        synonymOf,
        newConcept,
        sense,
        awaiting,
      });
      termBase.announce(`Accepted ${quoted(target)}${awaiting === undefined ? '' : ', awaiting the client'}`);
    };
    await queue.decide(call, {
      moveOn: id === queue.current?.id,
      undone: id === queue.current?.id ? isBack() : undefined,
    });
  }

  async function accept(proposal: Proposal | undefined): Promise<void> {
    if (!proposal || !queue.current) return;
    // Only grammar that was on screen is saved.
    await acceptAs(queue.current.id, {
      target: proposal.text,
      ...(proposal === chosen.value && grammar.value),
    });
  }

  async function reject(moveOn: boolean): Promise<void> {
    const target = chosen.value?.text;
    if (target === undefined) return;
    const call = async ({ id }: QueueItem): Promise<void> => {
      await bridge.call('rejectQueued', { id, target });
      loaded.value = null;
      termBase.announce(`Rejected ${quoted(target)}`);
    };
    if (await queue.decide(call, { moveOn, undone: isBack(target) })) await load();
  }

  function skip(): Promise<boolean> {
    const wasSkipped = queue.current?.skipped;
    const call = async ({ id, term }: QueueItem): Promise<void> => {
      await bridge.call('skipQueued', { id, skipped: !wasSkipped, undoable: true });
      termBase.announce(`${wasSkipped ? 'Brought back' : 'Skipped'} ${quoted(term)}`);
    };
    return queue.decide(call, { moveOn: !wasSkipped, undone: ({ skipped }) => skipped === wasSkipped });
  }

  function remove(): Promise<boolean> {
    const call = async ({ id, term }: QueueItem): Promise<void> => {
      await bridge.call('removeQueued', { ...pair.direction, ids: [id] });
      termBase.announce(`Took ${quoted(term)} off the queue`);
    };
    return queue.decide(call, { moveOn: true, undone: isBack() });
  }

  function ignore(): Promise<boolean> {
    const call = async ({ term }: QueueItem): Promise<void> => {
      const { change } = await bridge.call('ignorePhrases', { ...pair.direction, phrases: [term] });
      termBase.announce(`No scan will list ${quoted(term)} again.`, change);
    };
    return queue.decide(call, { moveOn: true, undone: isBack() });
  }

  async function correct(id: number, wording: string): Promise<void> {
    const call = async (): Promise<void> => {
      const { id: corrected, term } = await bridge.call('correctQueued', { id, term: wording });
      queue.expect(corrected);
      termBase.announce(
        corrected === null
          ? `Your term base translates ${quoted(term)} already, so it left the queue.`
          : `Corrected to ${quoted(term)}`,
      );
    };
    await queue.decide(call, { moveOn: false, undone: isBack() });
  }

  function choose(index: number): void {
    chosenText.value = proposals.value?.[index]?.text ?? chosenText.value;
  }

  return reactive({
    proposals,
    chosen,
    senses,
    grammar,
    error: computed(() => task.error),
    choose,
    acceptAs,
    accept,
    reject,
    skip,
    remove,
    ignore,
    correct,
  });
}
