import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import type { GrantedFile } from '../../src-main/features/call.ts';
import type { Scan } from '../../src-main/engine/scan/findings.ts';
import { bridge } from '../bridge/index.ts';
import { useJob } from '../components/use-job.ts';
import { summaryOf } from '../queue/filling.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useToasts } from '../stores/toasts.ts';
import type { Finding, Mark } from './marks.ts';

export type ScanSource = { file: GrantedFile; encoding?: string } | { text: string };

export const LISTS = {
  unknown: 'New terms',
  known: 'Known terms',
  doubtful: 'Less likely new terms',
  untranslated: 'Known, not translated',
  deprecated: 'Do not use',
};
export type ListName = keyof typeof LISTS;
const QUEUEABLE: ListName[] = ['unknown', 'doubtful', 'untranslated'];

/** The document stays in memory only, until another is scanned or the term base is switched. */
export const useScan = defineStore('scan', () => {
  const pair = usePair();
  const termBase = useTermBase();
  const job = useJob();
  const source = shallowRef<ScanSource | null>(null);
  const result = shallowRef<Scan | null>(null);
  /** The term base or the languages have changed since the scan. */
  const stale = ref(false);
  const listName = ref<ListName>('unknown');
  const cursor = ref(0);
  /** Which use of the current term is shown. */
  const use = ref(0);
  const ticked = reactive(new Set<string>());
  const queued = reactive(new Set<string>());

  const lists = computed<Record<ListName, Finding[]>>(() => {
    const { known = [], unknown = [] } = result.value ?? {};
    const untranslated = known.filter((term) => !term.deprecated && term.translations.length === 0);
    return {
      unknown: unknown.filter((term) => term.likely),
      doubtful: unknown.filter((term) => !term.likely),
      known,
      untranslated,
      deprecated: known.filter((term) => term.deprecated),
    };
  });
  const list = computed(() => lists.value[listName.value]);
  const current = computed(() => list.value.at(cursor.value));
  const queueable = computed(() => QUEUEABLE.flatMap((name) => lists.value[name]));
  const canQueue = computed(() => QUEUEABLE.includes(listName.value));
  const tickedFindings = computed(() => queueable.value.filter(({ term }) => ticked.has(term)));

  function clear(): void {
    job.cancel();
    job.error = source.value = result.value = null;
    ticked.clear();
    queued.clear();
  }

  async function open(next: ScanSource): Promise<void> {
    clear();
    source.value = next;
    await refresh();
    show(lists.value.unknown.length > 0 ? 'unknown' : 'known');
  }

  async function refresh(): Promise<void> {
    const scanned = source.value;
    if (!scanned) return;
    stale.value = false;
    const scan = await job.run((options) =>
      'text' in scanned
        ? bridge.call('scanText', { ...pair.direction, text: scanned.text }, options)
        : bridge.call(
            'scanFile',
            { ...pair.direction, file: scanned.file.token, encoding: scanned.encoding },
            options,
          ),
    );
    if (!scan || source.value !== scanned) return;
    const before = current.value?.term;
    result.value = scan;
    const same = list.value.findIndex(({ term }) => term === before);
    moveTo(same < 0 ? cursor.value : same);
  }

  function moveTo(index: number): void {
    cursor.value = Math.max(0, Math.min(list.value.length - 1, index));
    use.value = 0;
  }

  function show(name: ListName): void {
    listName.value = name;
    moveTo(0);
  }

  function stepUse(by: number): void {
    const count = current.value?.count ?? 1;
    use.value = (use.value + by + count) % count;
  }

  function choose({ finding, start, kind }: Mark): void {
    if (!list.value.includes(finding)) show(kind === 'deprecated' ? 'known' : kind);
    moveTo(list.value.indexOf(finding));
    use.value = finding.spans.findIndex((span) => span[0] === start);
  }

  function toggle({ term }: Finding): void {
    if (!ticked.delete(term)) ticked.add(term);
  }

  function toggleAll(): void {
    const all = list.value.every(({ term }) => ticked.has(term));
    for (const finding of list.value) if (all || !ticked.has(finding.term)) toggle(finding);
  }

  /** The ticked terms or, with none ticked, the current one. */
  async function sendToQueue(): Promise<void> {
    const single = tickedFindings.value.length === 0;
    const findings = single ? list.value.slice(cursor.value, cursor.value + 1) : tickedFindings.value;
    const terms = findings.map(({ term, context }) => ({ term, context }));
    // The cursor moves at once, so that a key pressed meanwhile acts on the next term.
    if (single) moveTo(cursor.value + 1);
    const report = await bridge.call('queueTerms', { ...pair.direction, origin: 'scan', terms });
    for (const { term } of terms) {
      ticked.delete(term);
      if (!report.refused.some((refusal) => refusal.term === term)) queued.add(term);
    }
    useToasts().show(summaryOf(report) ?? 'There was nothing to queue.');
  }

  watch(() => termBase.id, clear);
  watch([() => pair.from, () => pair.to], () => {
    queued.clear();
    stale.value = true;
  });
  bridge.on('changed', ({ concepts, tables }) => {
    stale.value ||=
      concepts === 'all' ||
      concepts.length > 0 ||
      tables.includes('inflections') ||
      tables.includes('reference');
  });

  return {
    job,
    source,
    result,
    stale,
    listName,
    cursor,
    use,
    ticked,
    queued,
    lists,
    list,
    current,
    canQueue,
    tickedFindings,
    clear,
    open,
    refresh,
    moveTo,
    show,
    stepUse,
    choose,
    toggle,
    toggleAll,
    sendToQueue,
  };
});
