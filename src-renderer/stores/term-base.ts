import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { ReferenceSummary } from '../../src-main/core/library.ts';
import type { Stats, TermBaseInfo } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';
import { useSettings } from './settings.ts';
import { attempt, useToasts } from './toasts.ts';
import { type PageStep, UndoOrder } from './undo-order.ts';

export const useTermBase = defineStore('term-base', () => {
  const toasts = useToasts();
  const settings = useSettings();

  /** Goes up whenever a term base is opened or restored; 0 until the first is. */
  const id = ref(0);
  /** Goes up after every change, those of other programs included. */
  const revision = ref(0);
  /** Goes up after each undo and redo in this window. */
  const undos = ref(0);
  let order = new UndoOrder();
  const info = shallowRef<TermBaseInfo>({ id: '', name: '', path: '', sample: false, readOnly: false });
  const stats = shallowRef<Stats>({ concepts: 0, terms: 0, languages: {} });
  const languages = computed(() => Object.keys(stats.value.languages));

  const references = shallowRef<ReferenceSummary[]>([]);
  const referenceLanguages = computed(() => [...new Set(references.value.flatMap((each) => each.languages))]);

  async function listReferences(): Promise<void> {
    references.value = (await bridge.call('listReferences', {})).references;
  }

  async function recount(): Promise<void> {
    stats.value = await bridge.call('stats', {});
  }

  async function adopt(opened: TermBaseInfo): Promise<void> {
    await Promise.all([recount(), listReferences(), settings.load()]);
    toasts.withdrawUndo();
    order = new UndoOrder();
    info.value = opened;
    id.value++;
  }

  bridge.on('opened', (opened) => {
    // The first term base is adopted by the call that opens it.
    if (id.value > 0) void attempt(() => adopt(opened));
  });
  bridge.on('changed', ({ concepts, tables }) => {
    revision.value++;
    if (tables.includes('reference')) void attempt(listReferences);
    if (concepts === 'all' || concepts.length > 0) void attempt(recount);
  });
  bridge.on('workerRestarted', ({ message }) => toasts.fail(message));

  // Warnings stay on screen until they are dismissed. Some are given while the term base opens, before the page is there.
  const warnings = ref<string[]>([]);
  const warn = (...messages: string[]): void =>
    void (warnings.value = [...new Set([...warnings.value, ...messages])]);
  bridge.on('warning', ({ message }) => warn(message));
  void attempt(async () => warn(...(await bridge.call('warnings', {}))));

  /** Undoes the change named, or else the last thing done. */
  async function undo(change?: number): Promise<void> {
    toasts.show(await order.undo(change));
    undos.value++;
  }

  async function redo(): Promise<void> {
    toasts.show(await order.redo());
    undos.value++;
  }

  /** Tells of a change, by default the one just made, and offers to undo it. Null means that nothing had to be changed. */
  function announce(message: string, change?: number | null): void {
    if (change === null) return toasts.show(message);
    // Asked now, so that the button still means this change after another.
    const id = change ?? attempt(async () => (await bridge.call('undoState', {})).undo?.id);
    toasts.show(message, { undo: async () => undo(await id) });
  }

  /** Gives something that was done in the page alone its place in the order of undo. */
  function recordStep(step: PageStep): void {
    // The button of a message also stands for the key, which now means this step.
    toasts.withdrawUndo();
    void attempt(() => order.record(step));
  }

  function closeSteps(owner: PageStep['owner']): void {
    void order.close(owner);
  }

  return {
    id,
    revision,
    undos,
    info,
    stats,
    languages,
    references,
    referenceLanguages,
    warnings,
    recount,
    adopt,
    undo,
    redo,
    announce,
    recordStep,
    closeSteps,
  };
});
