import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { documentOf, termsOf, withDocument } from '../../src-main/core/jobs.ts';
import type { GrantedFile } from '../../src-main/features/call.ts';
import type { Span } from '../../src-main/engine/proposal.ts';
import type { Scan } from '../../src-main/engine/scan/findings.ts';
import { bridge } from '../bridge/index.ts';
import { type TaskOptions, useTask } from '../components/use-task.ts';
import { useJobs } from '../job/store.ts';
import { summaryOf } from '../queue/filling.ts';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { counted, quoted } from '../wording/format.ts';
import { type Finding, isKnown, type Mark } from './marks.ts';
import { resized, type Selected, selectedIn } from './selection.ts';

export type ScanSource = { files: GrantedFile[]; encoding?: string } | { text: string };

export const LISTS = {
  unknown: 'New terms',
  known: 'Known terms',
  doubtful: 'Less likely new terms',
  untranslated: 'Known, not translated',
  awaiting: 'Awaiting the client',
  deprecated: 'Do not use',
};
export type ListName = keyof typeof LISTS;
const QUEUEABLE: ListName[] = ['unknown', 'doubtful', 'untranslated'];

/** The terms of the job's documents. Its text, the ticks and the questions are kept with the job. */
export const useScan = defineStore('scan', () => {
  const pair = usePair();
  const termBase = useTermBase();
  const navigation = useNavigation();
  const jobs = useJobs();
  const task = useTask();
  /** Where the text came from in this run. A job that is resumed has none. */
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
  /** The terms that went to the client on a query sheet. */
  const asked = reactive(new Set<string>());
  /** Whether the job holds the text, which is then scanned from there. */
  let isStored = false;
  /** Words that the user picked out of the text. While there are any, the keys act on them and not on the list. */
  const selection = shallowRef<Selected | null>(null);

  const names = computed(() => {
    const files = result.value?.files ?? (source.value && 'files' in source.value ? source.value.files : []);
    return files.map(({ name }) => name);
  });
  /** For the names of exports. */
  const title = computed(
    () => jobs.current?.name ?? names.value.at(0)?.replace(/\.\w+$/, '') ?? 'Pasted text',
  );
  const lists = computed<Record<ListName, Finding[]>>(() => {
    const { known = [], unknown = [] } = result.value ?? {};
    const untranslated = known.filter((term) => !term.deprecated && term.translations.length === 0);
    return {
      unknown: unknown.filter((term) => term.likely),
      doubtful: unknown.filter((term) => !term.likely),
      known,
      untranslated,
      awaiting: [
        ...known.filter((term) => term.awaiting),
        ...[...untranslated, ...unknown].filter(({ term }) => asked.has(term)),
      ],
      deprecated: known.filter((term) => term.deprecated),
    };
  });
  const list = computed(() => lists.value[listName.value]);
  const current = computed(() => list.value.at(cursor.value));
  const queueable = computed(() => QUEUEABLE.flatMap((name) => lists.value[name]));
  const canQueue = computed(() => QUEUEABLE.includes(listName.value));
  const tickedFindings = computed(() => queueable.value.filter(({ term }) => ticked.has(term)));

  const left = computed(() => {
    const open = [...lists.value.unknown, ...lists.value.untranslated].filter(({ term }) => !asked.has(term));
    return {
      undecided: open.filter(({ term }) => !queued.has(term)).length,
      queued: queueable.value.filter(({ term }) => queued.has(term) && !asked.has(term)).length,
      questions: lists.value.awaiting.length,
    };
  });

  function resume(): void {
    task.cancel();
    task.error = source.value = result.value = selection.value = null;
    for (const set of [ticked, queued, asked]) set.clear();
    for (const term of jobs.opened.ticked) ticked.add(term);
    for (const term of jobs.opened.asked) asked.add(term);
    termBase.closeSteps('scan');
    stale.value = isStored = jobs.current !== null;
  }

  function read(scanned: ScanSource, options: TaskOptions): Promise<Scan> {
    if ('text' in scanned) return bridge.call('scanText', { ...pair.direction, text: scanned.text }, options);
    const files = scanned.files.map(({ token }) => token);
    return bridge.call('scanFiles', { ...pair.direction, files, encoding: scanned.encoding }, options);
  }

  /** Starts a job. */
  async function open(next: ScanSource): Promise<void> {
    jobs.close();
    await reread(next);
  }

  /** Puts another reading in the place of the job's text. */
  async function reread(next: ScanSource): Promise<void> {
    [source.value, result.value, isStored] = [next, null, false];
    await refresh();
  }

  /** Adds documents to the job. */
  async function add(more: ScanSource): Promise<void> {
    const shown = jobs.opened;
    const added = await task.run((options) => read(more, options));
    if (!added || jobs.opened !== shown) return;
    const document = result.value
      ? withDocument(documentOf(result.value), documentOf(added))
      : documentOf(added);
    source.value = null;
    await jobs.save({ document });
    await refresh();
  }

  async function noteAsked(terms: readonly string[]): Promise<void> {
    for (const term of terms) asked.add(term);
    await jobs.save({ asked: [...asked] });
  }

  async function refresh(): Promise<void> {
    const [scanned, shown, id] = [source.value, jobs.opened, isStored ? jobs.current?.id : undefined];
    stale.value = false;
    if (id === undefined && !scanned) return;
    const { direction } = pair;
    const scan = await task.run((options) =>
      id === undefined ? read(scanned!, options) : bridge.call('scanJob', { ...direction, id }, options),
    );
    if (!scan || jobs.opened !== shown) return;
    const isFirst = result.value === null;
    display(scan);
    if (isFirst)
      show((['unknown', 'untranslated'] as const).find((name) => lists.value[name].length > 0) ?? 'known');
    const document = id === undefined ? { document: documentOf(scan) } : {};
    await jobs.save({ ...direction, ...document, terms: termsOf(scan) }, title.value);
    if (jobs.opened === shown && source.value === scanned)
      isStored ||= jobs.current !== null && jobs.unsaved === null;
  }

  function display(scan: Scan): void {
    const before = current.value?.term;
    const [selected, shown] = [scan.text === result.value?.text ? selection.value : null, use.value];
    result.value = scan;
    for (const finding of scan.unknown) queued[finding.queued ? 'add' : 'delete'](finding.term);
    const same = list.value.findIndex(({ term }) => term === before);
    moveTo(same < 0 ? cursor.value : same);
    if (same >= 0 && shown < list.value[same].count) use.value = shown;
    selection.value = selected;
  }

  function moveTo(index: number): void {
    cursor.value = Math.max(0, Math.min(list.value.length - 1, index));
    use.value = 0;
    selection.value = null;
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

  function select(span: Span | null): void {
    selection.value = span && result.value && selectedIn(result.value.text, span);
  }

  /** Starts from the chosen term, so that one which is badly cut takes a key or two to mend. */
  function resize(edge: 'start' | 'end', by: 1 | -1): void {
    const span = selection.value?.span ?? current.value?.spans[use.value];
    if (span && result.value) select(resized(result.value.text, span, edge, by));
  }

  async function queueSelection(): Promise<void> {
    if (!selection.value) return;
    const { term, context } = selection.value;
    const report = await bridge.call('queueTerms', {
      ...pair.direction,
      origin: 'scan',
      terms: [{ term, context }],
    });
    selection.value = null;
    termBase.announce(
      report.added > 0
        ? `Queued ${quoted(term)}`
        : (report.refused.at(0)?.reason ??
            `${quoted(term)} is ${report.known > 0 ? 'translated' : 'queued'} already.`),
      report.added > 0 ? undefined : null,
    );
    // The list gains it.
    await refresh();
  }

  /** They leave the list at once. Other terms keep their ticks. */
  async function ignore(chosen: readonly Finding[]): Promise<void> {
    const phrases = chosen.filter((finding) => !isKnown(finding)).map(({ term }) => term);
    if (phrases.length === 0 || !result.value) return;
    task.cancel();
    result.value = {
      ...result.value,
      unknown: result.value.unknown.filter((finding) => !phrases.includes(finding.term)),
    };
    for (const phrase of phrases) ticked.delete(phrase);
    moveTo(cursor.value);
    const { change } = await bridge.call('ignorePhrases', { ...pair.direction, phrases });
    termBase.announce(
      `No scan will list ${phrases.length > 1 ? `these ${counted(phrases.length, 'phrase')}` : quoted(phrases[0])} again.`,
      change,
    );
  }

  function tick(findings: readonly Finding[], on: boolean): void {
    const terms = findings.map(({ term }) => term).filter((term) => ticked.has(term) !== on);
    const setTo = (wanted: boolean) => (): void =>
      terms.forEach((term) => ticked[wanted ? 'add' : 'delete'](term));
    const label = `${on ? 'Tick' : 'Untick'} ${terms.length === 1 ? quoted(terms[0]) : counted(terms.length, 'term')}`;
    setTo(on)();
    termBase.recordStep({ owner: 'scan', label, undo: setTo(!on), redo: setTo(on) });
  }

  function toggle(finding: Finding): void {
    tick([finding], !ticked.has(finding.term));
  }

  function toggleAll(): void {
    tick(list.value, !list.value.every(({ term }) => ticked.has(term)));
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
    // A scan that is under way began before this, and would take the marks away again.
    stale.value ||= task.running;
    termBase.announce(
      summaryOf(report) ?? 'There was nothing to queue.',
      report.added > 0 ? undefined : null,
    );
  }

  watch(() => jobs.opened, resume, { immediate: true, flush: 'sync' });
  watch(
    () => [...ticked],
    (terms) => jobs.save({ ticked: terms }),
  );
  watch([() => pair.from, () => pair.to], () => {
    queued.clear();
    stale.value = true;
  });
  // An undo may have taken terms off the queue again.
  watch(
    () => termBase.undos,
    () => (stale.value ||= queued.size > 0),
  );
  bridge.on('changed', ({ concepts, tables }) => {
    stale.value ||=
      concepts === 'all' ||
      concepts.length > 0 ||
      tables.includes('inflections') ||
      tables.includes('reference') ||
      tables.includes('ignored') ||
      (tables.includes('queue') && navigation.view !== 'job');
  });

  return {
    task,
    source,
    result,
    stale,
    listName,
    cursor,
    use,
    ticked,
    queued,
    asked,
    left,
    selection,
    names,
    title,
    select,
    resize,
    queueSelection,
    ignore,
    lists,
    list,
    current,
    canQueue,
    tickedFindings,
    open,
    reread,
    add,
    noteAsked,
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
