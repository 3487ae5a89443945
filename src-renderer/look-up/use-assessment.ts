import { computed, onUnmounted, reactive, shallowRef, watch } from 'vue';
import type { Direction } from '../../src-main/core/languages.ts';
import type { Proposal, Warning } from '../../src-main/engine/proposal.ts';
import type { Verdict } from '../../src-main/features/look-up/calls.ts';
import { bridge } from '../bridge/index.ts';
import { type Task, useTask } from '../components/use-task.ts';
import { PAUSE_MS } from './store.ts';

export interface Assessment {
  task: Task;
  /** The last that came. It is about other wording while `stale`. */
  verdict: Verdict | undefined;
  stale: boolean;
  /** The verdict on the present wording, once it is there. */
  current: Verdict | undefined;
  /** Ends the pause for typing. Settles when the wording has been judged, cannot be, or has changed. */
  finish: () => Promise<void>;
  /** The present wording's warnings, where they came too lately to have been read. */
  unreadWarnings: () => Warning[];
}

/** A key pressed sooner than this after a warning appeared was already on its way. */
const REACTION_MS = 500;

/** Capitals, but for a Roman numeral. */
const ACRONYM = /^(?![IVX]+$)\p{Lu}{2,}$/u;

/**
 * The other warnings meet most words that the entries lack, and most acronyms are translated. To stop every typist for
 * them would only teach pressing twice.
 */
export function isGrave({ kind, text }: Warning): boolean {
  return kind === 'opposite' || kind === 'deprecated' || (kind === 'number' && !ACRONYM.test(text));
}

/** Judges a translation as it is typed. The wording of `proposal` has been judged, and seen, already. */
export function useAssessment(
  { term, from, to, proposal }: Direction & { term: string; proposal?: Proposal },
  target: () => string,
): Assessment {
  const task = useTask();
  const judged = shallowRef<{ target: string; verdict: Verdict; at: number }>();
  let pause: ReturnType<typeof setTimeout> | undefined;
  let running: Promise<void> | undefined;

  const stale = computed(() => target() !== (judged.value?.target ?? '') && !task.error);
  const current = computed(() => (judged.value?.target === target() ? judged.value.verdict : undefined));

  async function assess(text: string): Promise<void> {
    const verdict = await task.run((options) =>
      bridge.call('assess', { source: term, target: text, from, to }, options),
    );
    if (verdict) judged.value = { target: text, verdict, at: performance.now() };
  }

  async function finish(): Promise<void> {
    clearTimeout(pause);
    if (!stale.value) return;
    const run = (running ??= assess(target()));
    await run;
    if (running === run) running = undefined;
  }

  watch(
    target,
    (text) => {
      clearTimeout(pause);
      running = undefined;
      task.cancel();
      task.error = null;
      if (text === '') judged.value = undefined;
      else if (text === proposal?.text)
        judged.value = { target: text, verdict: { ...proposal, best: null, unchecked: [] }, at: -Infinity };
      else pause = setTimeout(finish, PAUSE_MS);
    },
    { immediate: true, flush: 'sync' },
  );
  onUnmounted(() => clearTimeout(pause));

  return reactive({
    task,
    verdict: computed(() => judged.value?.verdict),
    stale,
    current,
    finish,
    unreadWarnings: () =>
      (performance.now() - (judged.value?.at ?? 0) < REACTION_MS && current.value?.warnings) || [],
  });
}
