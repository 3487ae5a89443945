import { reactive, shallowRef } from 'vue';
import type { ModelTest } from '../../../src-main/core/language-model.ts';
import { languagesMatch } from '../../../src-main/core/languages.ts';
import { bridge } from '../../bridge/index.ts';
import { type Task, useTask } from '../../components/use-task.ts';
import { usePair } from '../../stores/pair.ts';

export interface Test {
  task: Task;
  result: ModelTest | undefined;
  /** Without an address, of the model that is set. */
  run: (at?: { address: string; name: string; key?: string }) => Promise<void>;
  /** For when it no longer tells of what is on the screen. */
  clear: () => void;
}

/** The example is English, and goes into a language that the user can judge. */
export function useModelTest(): Test {
  const pair = usePair();
  const task = useTask();
  const result = shallowRef<ModelTest>();

  function clear(): void {
    task.cancel();
    task.error = null;
    result.value = undefined;
  }

  async function run(at = {}): Promise<void> {
    const to = [pair.to, pair.from].find((tag) => !languagesMatch(tag, 'en'));
    clear();
    result.value = await task.run(({ signal }) =>
      bridge.call('testLanguageModel', { ...at, to }, { signal }),
    );
  }

  return reactive({ task, result, run, clear });
}
