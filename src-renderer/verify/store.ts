import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, shallowRef, watch } from 'vue';
import type { FaultKind } from '../../src-main/core/findings.ts';
import type { Direction } from '../../src-main/core/languages.ts';
import type { GrantedFile } from '../../src-main/features/call.ts';
import type { SegmentFinding, Verification } from '../../src-main/features/verify/calls.ts';
import { bridge } from '../bridge/index.ts';
import { useJob } from '../components/use-job.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useToasts } from '../stores/toasts.ts';
import { counted } from '../wording/format.ts';

/** The same when the file is opened again with other segments put right. */
function keyOf({ kind, term, source, target }: SegmentFinding): string {
  return [kind, term, source, target].join('\n');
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

  const all = computed(() => result.value?.findings ?? []);
  const listed = computed(() => all.value.filter((each) => kind.value === null || each.kind === kind.value));
  const current = computed(() => listed.value.at(cursor.value));
  const isDismissed = (finding: SegmentFinding): boolean => dismissed.has(keyOf(finding));
  const standing = computed(() => all.value.filter((finding) => !isDismissed(finding)));
  /** Those of the same kind about the same term as the current one. */
  const alike = computed(() =>
    all.value.filter(
      ({ kind, term }) =>
        kind === current.value?.kind && term.toLowerCase() === current.value.term.toLowerCase(),
    ),
  );

  async function open(file: GrantedFile): Promise<void> {
    const { direction } = pair;
    const found = await job.run((options) =>
      bridge.call('verifyFile', { ...direction, file: file.token }, options),
    );
    if (!found) return;
    if (file.name !== result.value?.file.name) dismissed.clear();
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
    const wasDismissed = current.value !== undefined && isDismissed(current.value);
    for (const finding of findings) dismissed[wasDismissed ? 'delete' : 'add'](keyOf(finding));
    const next = listed.value.findIndex((finding, at) => at > cursor.value && !isDismissed(finding));
    if (!wasDismissed && next >= 0) cursor.value = next;
  }

  async function exportReport(): Promise<void> {
    if (!result.value) return;
    const { file, direction } = result.value;
    const written = await bridge.saveFile(`${file.name.replace(/\.\w+$/, '')} findings.xlsx`, ({ token }) =>
      bridge.call('exportFindings', { ...direction, file: token, findings: standing.value }),
    );
    if (written) useToasts().show(`Exported ${counted(written.findings, 'finding')}`);
  }

  function close(): void {
    job.cancel();
    job.error = result.value = null;
    dismissed.clear();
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
