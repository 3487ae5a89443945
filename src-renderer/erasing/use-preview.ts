import { reactive } from 'vue';
import { type TaskOptions, useTask } from '../components/use-task.ts';

/** What erasing would take, asked for once. */
export function usePreview<Preview>(ask: (options: TaskOptions) => Promise<Preview>): {
  shown?: Preview;
  error: string | null;
} {
  const task = useTask();
  const preview = reactive({ error: null }) as { shown?: Preview; error: string | null };
  void task.run(ask).then((shown) => Object.assign(preview, { shown, error: task.error }));
  return preview;
}
