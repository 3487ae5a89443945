import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { ReferenceSummary } from '../../src-main/core/library.ts';
import type { Stats, TermBaseInfo } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';
import { useSettings } from './settings.ts';
import { attempt, useToasts } from './toasts.ts';

export const useTermBase = defineStore('term-base', () => {
  const toasts = useToasts();
  const settings = useSettings();

  /** Goes up whenever a term base is opened or restored; 0 until the first is. */
  const id = ref(0);
  /** Goes up after every change, those of other programs included. */
  const revision = ref(0);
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

  /** Undoes the change named, or else the last one. */
  async function undo(change?: number): Promise<void> {
    const undone = await bridge.call('undo', { change });
    toasts.show(undone ? `Undone: ${undone.label}` : 'There is nothing to undo.');
  }

  async function redo(): Promise<void> {
    const redone = await bridge.call('redo', {});
    toasts.show(redone ? `Redone: ${redone.label}` : 'There is nothing to redo.');
  }

  /** Tells of a change and offers to undo it. A null `change` means that nothing had to be changed. */
  function announce(message: string, change?: number | null): void {
    toasts.show(message, change === null ? {} : { undo: () => undo(change) });
  }

  return {
    id,
    revision,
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
  };
});
