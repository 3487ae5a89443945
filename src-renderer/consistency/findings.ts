import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, shallowRef, watch } from 'vue';
import type { DisagreementKind } from '../../src-main/core/findings.ts';
import type { Disagreement } from '../../src-main/engine/evaluation/consistency.ts';
import type { ConsistencyReport } from '../../src-main/features/quality/calls.ts';
import { bridge } from '../bridge/index.ts';
import { useTask } from '../components/use-task.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { attempt, useToasts } from '../stores/toasts.ts';
import { counted, quoted } from '../wording/format.ts';
import { corrected, type Correction } from './correction.ts';

export type Ruling = Correction | 'keep';

interface Check extends ConsistencyReport {
  at: string;
}

/** The most that `recentChanges` gives at once. A ruling older than these is taken to stand. */
const CHANGES_WATCHED = 500;

/** The check takes minutes on a large term base, so it runs on, and its result stays, while other views are used. */
export const useFindings = defineStore('findings', () => {
  const pair = usePair();
  const termBase = useTermBase();
  const task = useTask();
  const checks = shallowReactive(new Map<string, Check>());
  const ruled = shallowReactive(new Map<Disagreement, { ruling: Ruling; change: number | null }>());
  const undone = shallowRef(new Set<Disagreement>());
  const kind = ref<DisagreementKind | null>(null);
  const cursor = ref(0);
  let busy = false;

  const direction = computed(() => `${pair.from} ${pair.to}`);
  const check = computed(() => checks.get(direction.value));
  /** Those of the chosen kind. */
  const all = computed(() =>
    (check.value?.disagreements ?? []).filter((each) => kind.value === null || each.kind === kind.value),
  );
  const current = computed(() => all.value.at(cursor.value));
  const open = computed(() => all.value.filter((finding) => !rulingOn(finding)).length);

  function rulingOn(finding: Disagreement): Ruling | undefined {
    return undone.value.has(finding) ? undefined : ruled.get(finding)?.ruling;
  }

  async function run(): Promise<void> {
    const [asked, session] = [direction.value, termBase.id];
    const report = await task.run((options) => bridge.call('checkConsistency', pair.direction, options));
    if (!report || session !== termBase.id) return;
    checks.set(asked, { ...report, at: new Date().toISOString() });
    kind.value = null;
    cursor.value = 0;
    useToasts().show(
      `Consistency check finished: ${counted(report.disagreements.length, 'entry', 'entries')} to look at`,
    );
  }

  async function apply(finding: Disagreement, ruling: Ruling): Promise<number | null> {
    const { source, expected, concept: id } = finding;
    if (ruling === 'keep') {
      // An entry that was only put right is no proposal, and does not count against the proposals.
      const proposal = expected.evidence.length > 0 ? expected : undefined;
      return (await bridge.call('reject', { source, target: expected.text, proposal, ...pair.direction }))
        .change;
    }
    const stored = await bridge.call('getEntry', { id });
    const entry = corrected(stored, finding, pair.to, ruling);
    return (await bridge.call('saveEntry', { id, changedAt: stored?.changedAt, entry })).change;
  }

  async function rule(ruling: Ruling): Promise<void> {
    const finding = current.value;
    if (!finding || busy || rulingOn(finding)) return;
    if (finding.incomplete && ruling !== 'keep')
      return useToasts().show('The expected wording is only a hint. Open the entry to word it yourself.');
    busy = true;
    try {
      const change = await apply(finding, ruling);
      ruled.set(finding, { ruling, change });
      undone.value = new Set([...undone.value].filter((other) => other !== finding));
      const [own, expected] = [quoted(finding.target), quoted(finding.expected.text)];
      const messages = {
        keep: `Kept ${own}`,
        add: `Added ${expected}`,
        replace: `Replaced ${own} with ${expected}`,
      };
      termBase.announce(messages[ruling], change);
      const next = all.value.findIndex((other, index) => index > cursor.value && !rulingOn(other));
      if (next >= 0 && current.value === finding) cursor.value = next;
    } finally {
      busy = false;
    }
  }

  async function followUndo(): Promise<void> {
    const known = [...ruled];
    if (known.length === 0) return;
    const standing = (await bridge.call('recentChanges', { limit: CHANGES_WATCHED })).map(
      (change) => change.id,
    );
    const oldest = standing.length < CHANGES_WATCHED ? 0 : Math.min(...standing);
    const gone = known
      .filter(([, { change }]) => change !== null && change >= oldest && !standing.includes(change))
      .filter(([finding, made]) => ruled.get(finding) === made)
      .map(([finding]) => finding);
    const reopened = all.value.findIndex((finding) => gone.includes(finding) && !undone.value.has(finding));
    undone.value = new Set(gone);
    if (reopened >= 0) cursor.value = reopened;
  }

  watch(
    () => termBase.revision,
    () => attempt(followUndo),
  );
  watch(direction, () => (kind.value = null));
  watch([direction, kind], () => (cursor.value = 0));
  watch(
    () => termBase.id,
    () => {
      task.cancel();
      checks.clear();
      ruled.clear();
    },
  );

  return { task, check, kind, all, current, open, cursor, rulingOn, run, rule };
});
