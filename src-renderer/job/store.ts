import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { JobSummary } from '../../src-main/core/jobs.ts';
import type { InputOf } from '../../src-main/features/index.ts';
import type { JobState } from '../../src-main/features/jobs/calls.ts';
import { bridge } from '../bridge/index.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { attempt, messageOf } from '../stores/toasts.ts';

type Parts = Omit<InputOf<'updateJob'>, 'id'>;

const NOTHING_DONE: JobState = { ticked: [], asked: [], verification: null, dismissed: [] };

/** The jobs of the term base, and the one that is shown. The scan and the verification keep their state in it. */
export const useJobs = defineStore('jobs', () => {
  const pair = usePair();
  const termBase = useTermBase();
  const all = shallowRef<JobSummary[]>([]);
  const current = shallowRef<JobSummary | null>(null);
  /** What had been done in the job when it was shown. It is another object for each, and the pages start afresh from it. */
  const opened = shallowRef({ ...NOTHING_DONE });
  const page = ref<'terms' | 'verify'>('terms');
  /** Why the latest work is in the window only. */
  const unsaved = ref<string | null>(null);
  /** Each part as it was last written, in JSON. */
  let written = new Map<string, string>();
  let turn: Promise<unknown> = Promise.resolve();

  async function list(): Promise<void> {
    all.value = await bridge.call('listJobs', {});
  }

  /** Writes keep their order. One that fails must not cost the user the work on the screen. */
  function inTurn(write: () => Promise<unknown>): Promise<unknown> {
    return (turn = turn.then(write).catch((error: unknown) => {
      written = new Map();
      unsaved.value = messageOf(error);
    }));
  }

  function adopt(job: (JobSummary & JobState) | null): void {
    written = new Map(
      Object.entries(job ?? NOTHING_DONE).map(([part, value]) => [part, JSON.stringify(value)]),
    );
    unsaved.value = null;
    current.value = job;
    opened.value = { ...(job ?? NOTHING_DONE) };
  }

  function changed(parts: Parts): Parts {
    const fresh = Object.entries(parts).filter(
      ([part, value]) => written.get(part) !== JSON.stringify(value),
    );
    for (const [part, value] of fresh) written.set(part, JSON.stringify(value));
    return Object.fromEntries(fresh);
  }

  /** With `name`, it starts a job where none is shown. */
  async function save(parts: Parts, name?: string): Promise<void> {
    const [shown, base, { direction }] = [opened.value, termBase.id, pair];
    const id = current.value?.id;
    await inTurn(async () => {
      const isShown = (): boolean => opened.value === shown;
      const own = id ?? (isShown() ? current.value?.id : undefined);
      if (termBase.id !== base || (own === undefined && name === undefined)) return;
      const fresh = isShown() ? changed(parts) : parts;
      if (Object.keys(fresh).length === 0) return;
      const job = await (own === undefined
        ? bridge.call('createJob', { ...fresh, ...direction, name: name!, open: isShown() })
        : bridge.call('updateJob', { ...fresh, id: own }));
      if (isShown()) [current.value, unsaved.value] = [job, null];
      await list();
    });
  }

  /** Leaves the job as it is, to be shown again from the list. */
  function close(): void {
    const id = current.value?.id;
    adopt(null);
    if (id !== undefined && !termBase.info.readOnly)
      void inTurn(() => bridge.call('updateJob', { id, open: false }));
  }

  async function show(id: number): Promise<void> {
    await turn;
    const job = await bridge.call('readJob', { id });
    await pair.set({ from: job.from, to: job.to });
    adopt(job);
    if (!termBase.info.readOnly) await inTurn(() => bridge.call('updateJob', { id, open: true }));
  }

  async function erase(id: number): Promise<void> {
    await turn;
    await bridge.call('eraseJob', { id });
    if (current.value?.id === id) adopt(null);
    await list();
  }

  async function resume(): Promise<void> {
    adopt(null);
    const before = opened.value;
    await list();
    const open = all.value.find((job) => job.open);
    const job = open && (await bridge.call('readJob', { id: open.id }));
    if (job && opened.value === before && !current.value) adopt(job);
  }

  watch(
    () => termBase.id,
    () => attempt(resume),
    { immediate: true },
  );
  // The command line may have started one.
  bridge.on('changed', ({ tables }) => tables.includes('jobs') && void attempt(list));

  return { all, current, opened, page, unsaved, save, close, show, erase };
});
