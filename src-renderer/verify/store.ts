import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, shallowRef, watch } from 'vue';
import { byHarm, type FaultKind } from '../../src-main/core/findings.ts';
import { findingKey } from '../../src-main/core/jobs.ts';
import type { GrantedFile } from '../../src-main/features/call.ts';
import type { LastVerification } from '../../src-main/features/jobs/calls.ts';
import type { SegmentFinding } from '../../src-main/features/verify/calls.ts';
import { bridge } from '../bridge/index.ts';
import { useTask } from '../components/use-task.ts';
import { useJobs } from '../job/store.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useToasts } from '../stores/toasts.ts';
import { counted, quoted } from '../wording/format.ts';

/**
 * A term may be wrongly prescribed throughout a file. That one number or opposite is harmless says nothing of the next,
 * so those are alike only where the whole segment is repeated.
 */
function areAlike(a: SegmentFinding, b: SegmentFinding): boolean {
  const aboutEntry = a.kind === 'missing' || a.kind === 'forbidden';
  return aboutEntry
    ? a.kind === b.kind && a.concept === b.concept && a.term === b.term
    : findingKey(a) === findingKey(b);
}

/** The job's last verification, and the findings that the user has dismissed in any of them. */
export const useVerification = defineStore('verification', () => {
  const pair = usePair();
  const termBase = useTermBase();
  const task = useTask();
  const jobs = useJobs();
  const result = shallowRef<LastVerification | null>(null);
  /** The file that was checked in this run. A job keeps no path. */
  let checked: GrantedFile | undefined;
  const dismissed = shallowReactive(new Set<string>());
  const kind = ref<FaultKind | null>(null);
  const cursor = ref(0);

  const all = computed(() => byHarm(result.value?.findings ?? []));
  const listed = computed(() => all.value.filter((each) => kind.value === null || each.kind === kind.value));
  const current = computed(() => listed.value.at(cursor.value));
  const isDismissed = (finding: SegmentFinding): boolean => dismissed.has(findingKey(finding));
  const standing = computed(() => all.value.filter((finding) => !isDismissed(finding)));
  /** Those that are dismissed together with the current one, itself included. */
  const alike = computed(() => all.value.filter((each) => current.value && areAlike(each, current.value)));

  async function open(file: GrantedFile): Promise<void> {
    const { direction } = pair;
    const found = await task.run((options) =>
      bridge.call('verifyFile', { ...direction, file: file.token }, options),
    );
    if (!found) return;
    checked = file;
    result.value = { ...found, file: file.name, at: new Date().toISOString(), direction };
    kind.value = null;
    cursor.value = 0;
    await jobs.save({ verification: result.value }, file.name.replace(/\.\w+$/, '') || file.name);
  }

  async function again(): Promise<void> {
    if (result.value) await (checked ? open(checked) : pick());
  }

  async function pick(): Promise<void> {
    const [file] = await bridge.pickFiles('translation');
    if (file) await open(file);
  }

  /** Dismisses the findings and goes on to the next or, where the current one is dismissed, brings them back. */
  function toggle(findings: readonly SegmentFinding[]): void {
    if (!current.value) return;
    const [chosen, wasDismissed] = [findingKey(current.value), isDismissed(current.value)];
    const changed = findings.filter((finding) => isDismissed(finding) === wasDismissed);
    const setTo = (dismiss: boolean) => (): void => {
      for (const finding of changed) dismissed[dismiss ? 'add' : 'delete'](findingKey(finding));
      void jobs.save({ dismissed: [...dismissed] });
      const place = listed.value.findIndex((finding) => findingKey(finding) === chosen);
      if (place >= 0 && (!current.value || findingKey(current.value) !== chosen)) cursor.value = place;
    };
    const what = `${changed.length > 1 ? counted(changed.length, 'finding') : 'the finding'} about ${quoted(current.value.term)}`;
    const [undo, redo] = [setTo(wasDismissed), setTo(!wasDismissed)];
    redo();
    termBase.recordStep({
      owner: 'verification',
      label: `${wasDismissed ? 'Bring back' : 'Dismiss'} ${what}`,
      undo,
      redo,
    });
    const next = listed.value.findIndex((finding, at) => at > cursor.value && !isDismissed(finding));
    if (!wasDismissed && next >= 0) cursor.value = next;
  }

  async function exportReport(): Promise<void> {
    if (!result.value) return;
    const { file, direction, skipped, warnings } = result.value;
    const written = await bridge.saveFile(`${file.replace(/\.\w+$/, '')} findings.xlsx`, ({ token }) =>
      bridge.call('exportFindings', {
        ...direction,
        file: token,
        findings: standing.value,
        skipped,
        warnings,
      }),
    );
    if (written) useToasts().show(`Exported ${counted(written.findings, 'finding')}`);
  }

  function resume(): void {
    task.cancel();
    [task.error, result.value, checked, kind.value, cursor.value] = [
      null,
      jobs.opened.verification,
      undefined,
      null,
      0,
    ];
    dismissed.clear();
    for (const key of jobs.opened.dismissed) dismissed.add(key);
    termBase.closeSteps('verification');
  }

  watch(kind, () => (cursor.value = 0));
  watch(() => jobs.opened, resume, { immediate: true, flush: 'sync' });

  return {
    task,
    result,
    kind,
    cursor,
    all,
    listed,
    current,
    standing,
    alike,
    isDismissed,
    open,
    pick,
    toggle,
    exportReport,
    again,
  };
});
