import { reactive } from 'vue';
import type { ImportReport } from '../../src-main/core/exchange.ts';
import { bridge } from '../bridge/index.ts';
import { type Task, type TaskOptions, useTask } from '../components/use-task.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useToasts } from '../stores/toasts.ts';
import { createTermBase, DEFAULT_NAME } from '../term-bases/switching.ts';

export interface Import {
  task: Task;
  /** For the term base that is made first while the sample is open. */
  newName: string;
  report: ImportReport | null;
  /** Null until an import has changed something. */
  undo: (() => Promise<void>) | null;
  run: (work: (options: TaskOptions) => Promise<ImportReport>) => Promise<void>;
}

/** The course of one import, from a file or a public term base: a place for it, the work, the report, the way back. */
export function useImport(): Import {
  const termBase = useTermBase();
  const pair = usePair();
  const toasts = useToasts();
  const task = useTask();

  const memories = async (): Promise<number[]> => (await bridge.call('listMemories', {})).map(({ id }) => id);

  async function removeMemories(ids: number[]): Promise<void> {
    for (const id of ids) await bridge.call('removeMemory', { id });
    toasts.show('The translation memory was removed again.');
  }

  async function run(work: (options: TaskOptions) => Promise<ImportReport>): Promise<void> {
    await task.run(async (options) => {
      if (termBase.info.sample && !(await createTermBase(state.newName.trim() || DEFAULT_NAME))) return;
      const memoriesBefore = await memories();
      const report = await work(options);
      const { change } = report;
      const added = (await memories()).filter((id) => !memoriesBefore.includes(id));
      await termBase.recount();
      if (added.length > 0) state.undo = () => removeMemories(added);
      else state.undo = change === null ? null : () => termBase.undo(change);
      state.report = report;
      await pair.follow(Object.keys(report.languages));
    });
  }

  const state = reactive<Import>({ task, newName: '', report: null, undo: null, run });
  return state;
}
