export interface Progress {
  /** What is being done, in a translator's words. */
  stage: string;
  /** From 0 to 1 over the whole work, or null while its size is unknown. */
  fraction: number | null;
}

/** Long work calls this often. To cancel the work, it throws a `cancelled` Problem. */
export type OnProgress = (progress: Progress) => void;

/** For a stage that takes from `start` to `end` of the whole work. */
export function within(onProgress: OnProgress, start: number, end: number): OnProgress {
  return ({ stage, fraction }) =>
    onProgress({ stage, fraction: fraction === null ? null : start + fraction * (end - start) });
}
