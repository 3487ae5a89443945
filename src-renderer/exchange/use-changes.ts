import { computed, reactive, ref, shallowRef, watch } from 'vue';
import type { ImportedFile, ImportReport } from '../../src-main/core/exchange.ts';
import type { Side } from '../../src-main/core/merging.ts';
import { bridge } from '../bridge/index.ts';
import { type Task, useTask } from '../components/use-task.ts';
import { attempt } from '../stores/toasts.ts';
import type { Drafts } from './use-drafts.ts';

export interface Changes {
  /** The imported files of which the draft could be a new edition. None where it is no single glossary. */
  editions: ImportedFile[];
  /** The one that the user chose; empty for none. */
  update: string;
  /** Whether the draft changes entries, and so is first tried out. */
  wanted: boolean;
  task: Task;
  report: ImportReport | null;
  choices: Record<string, Side>;
}

/** What a new edition or a colleague's copy would change, and the user's choices where it meets their own work. */
export function useChanges(drafts: Drafts): Changes {
  const task = useTask();
  const imports = shallowRef<ImportedFile[]>([]);
  const update = ref('');
  const only = computed(() =>
    drafts.all.length === 1 && (drafts.kind ?? drafts.all[0].preview?.kind) === 'terms'
      ? drafts.all[0]
      : undefined,
  );
  const editions = computed(() => (only.value && !only.value.preview?.termBase ? imports.value : []));
  const wanted = computed(() => Boolean(only.value && (only.value.preview?.termBase ?? update.value)));
  const changes = reactive({ editions, update, wanted, task, report: null, choices: {} }) as Changes;

  void attempt(async () => (imports.value = await bridge.call('listImportedFiles', {})));
  watch(only, () => (update.value = ''));
  watch([wanted, update, () => only.value?.source, () => drafts.ready], async () => {
    task.cancel();
    Object.assign(changes, { report: null, choices: {} });
    task.error = null;
    if (!wanted.value || !drafts.ready) return;
    const input = { sources: [only.value!.source], update: update.value || undefined, dryRun: true };
    const report = await task.run((options) => bridge.call('importFiles', input, options));
    if (report && wanted.value && input.update === (update.value || undefined)) changes.report = report;
  });
  return changes;
}
