import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, shallowRef, watch } from 'vue';
import { byHarm, type FaultKind } from '../../src-main/core/findings.ts';
import type { Direction } from '../../src-main/core/languages.ts';
import type { GrantedFile } from '../../src-main/features/call.ts';
import type { SegmentFinding, Verification } from '../../src-main/features/verify/calls.ts';
import { bridge } from '../bridge/index.ts';
import { useJob } from '../components/use-job.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useToasts } from '../stores/toasts.ts';
import { counted, quoted } from '../wording/format.ts';

/** The same when the file is opened again with other segments put right. */
function keyOf({ kind, term, source, target }: SegmentFinding): string {
  return [kind, term, source, target].join('\n');
}

/**
 * A term may be wrongly prescribed throughout a file. That one number or opposite is harmless says nothing of the next,
 * so those are alike only where the whole segment is repeated.
 */
function areAlike(a: SegmentFinding, b: SegmentFinding): boolean {
  const aboutEntry = a.kind === 'missing' || a.kind === 'forbidden';
  return aboutEntry
    ? a.kind === b.kind && a.concept === b.concept && a.term === b.term
    : keyOf(a) === keyOf(b);
}

/** The findings stay while other views are used, such as the editor for an entry that was wrong. */
export const useVerification = defineStore('verification', () => {
  const pair = usePair();
  const termBase = useTermBase();
  const job = useJob();
  /** Whether the Consistency view shows this, and not the check of the entries. */
  const shown = ref(false);
  const result = shallowRef<(Verification & { file: GrantedFile; direction: Direction }) | null>(null);
  const dismissed = shallowReactive(new Set<string>());
  const kind = ref<FaultKind | null>(null);
  const cursor = ref(0);

  const all = computed(() => byHarm(result.value?.findings ?? []));
  const listed = computed(() => all.value.filter((each) => kind.value === null || each.kind === kind.value));
  const current = computed(() => listed.value.at(cursor.value));
  const isDismissed = (finding: SegmentFinding): boolean => dismissed.has(keyOf(finding));
  const standing = computed(() => all.value.filter((finding) => !isDismissed(finding)));
  /** Those that are dismissed together with the current one, itself included. */
  const alike = computed(() => all.value.filter((each) => current.value && areAlike(each, current.value)));

  async function open(file: GrantedFile): Promise<void> {
    const { direction } = pair;
    const found = await job.run((options) =>
      bridge.call('verifyFile', { ...direction, file: file.token }, options),
    );
    if (!found) return;
    if (file.name !== result.value?.file.name) forgetDismissals();
    result.value = { ...found, file, direction };
    kind.value = null;
    cursor.value = 0;
  }

  async function pick(): Promise<void> {
    const [file] = await bridge.pickFiles('translation');
    if (file) await open(file);
  }

  /** Dismisses the findings and goes on to the next or, where the current one is dismissed, brings them back. */
  function toggle(findings: readonly SegmentFinding[]): void {
    if (!current.value) return;
    const [chosen, wasDismissed] = [keyOf(current.value), isDismissed(current.value)];
    const changed = findings.filter((finding) => isDismissed(finding) === wasDismissed);
    const setTo = (dismiss: boolean) => (): void => {
      for (const finding of changed) dismissed[dismiss ? 'add' : 'delete'](keyOf(finding));
      const place = listed.value.findIndex((finding) => keyOf(finding) === chosen);
      if (place >= 0 && (!current.value || keyOf(current.value) !== chosen)) cursor.value = place;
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

  function forgetDismissals(): void {
    dismissed.clear();
    termBase.closeSteps('verification');
  }

  async function exportReport(): Promise<void> {
    if (!result.value) return;
    const { file, direction, skipped, warnings } = result.value;
    const written = await bridge.saveFile(`${file.name.replace(/\.\w+$/, '')} findings.xlsx`, ({ token }) =>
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

  function close(): void {
    job.cancel();
    job.error = result.value = null;
    forgetDismissals();
  }

  watch(kind, () => (cursor.value = 0));
  watch(() => termBase.id, close);

  return {
    job,
    shown,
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
    close,
  };
});
