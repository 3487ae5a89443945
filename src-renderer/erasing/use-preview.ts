import { reactive } from 'vue';
import { type JobOptions, useJob } from '../components/use-job.ts';

/** What erasing would take, asked for once. */
export function usePreview<Preview>(ask: (options: JobOptions) => Promise<Preview>): {
  shown?: Preview;
  error: string | null;
} {
  const job = useJob();
  const preview = reactive({ error: null }) as { shown?: Preview; error: string | null };
  void job.run(ask).then((shown) => Object.assign(preview, { shown, error: job.error }));
  return preview;
}
