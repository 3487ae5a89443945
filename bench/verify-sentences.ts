/**
 * The part of the suite `verify` on running text, with the library alone. Each kind of error is planted in every
 * sentence that allows it, one at a time. It counts as found by a finding of its kind that the sound sentence lacks.
 */
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { App, createApp } from '../src-main/app/app.ts';
import type { FaultKind } from '../src-main/core/findings.ts';
import type { Segment } from '../src-main/engine/proposal.ts';
import { mix } from '../src-main/engine/text/hash.ts';
import { append } from '../src-main/engine/text/tally.ts';
import type { SegmentFinding } from '../src-main/features/verify/calls.ts';
import { DATA, readPairs, type Split } from './data.ts';
import { EVERYDAY_LANGUAGES, withLibraryAlone } from './everyday.ts';
import { sentenceSpoilersFor } from './planting-sentences.ts';
import { checkTarget, mean, percent, printHeader, printRow } from './report.ts';

/** The mean is of the first six. */
const FOUND_AS: Record<string, FaultKind[]> = {
  negation: ['negation', 'opposite'],
  time: ['number'],
  unit: ['number'],
  'number in words': ['number'],
  opposite: ['opposite', 'negation', 'frequency', 'number'],
  omission: ['omission', 'number', 'negation'],
  'added negation': ['negation', 'opposite'],
  untranslated: ['untranslated'],
  'another drug': ['replaced'],
};
const IN_MEAN = 6;
const LARGE_FILE = { segments: 10_000, language: 'fr', runs: 5 };

/** The findings of each segment, and the time that they took. */
async function verified(
  app: App,
  to: string,
  segments: readonly Segment[],
): Promise<{ found: SegmentFinding[][]; seconds: number }> {
  const path = join(app.home, 'sentences.tsv');
  const cell = (text: string): string => (text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text);
  writeFileSync(
    path,
    [`en\t${to}`, ...segments.map(({ source, target }) => `${cell(source)}\t${cell(target)}`)].join('\n'),
  );
  const started = performance.now();
  const { findings } = await app.call('verifyFile', { from: 'en', to, file: app.grant(path).token });
  const seconds = (performance.now() - started) / 1000;
  const bySegment = new Map<number, SegmentFinding[]>();
  for (const finding of findings) append(bySegment, finding.segment, finding);
  return { found: segments.map((_, at) => bySegment.get(at + 1) ?? []), seconds };
}

async function measure(app: App, to: string, split: Split): Promise<{ found: number; listed: number }> {
  const sound = readPairs({ set: `everyday/sentences.${to}`, from: 'en', to }, split);
  const before = (await verified(app, to, sound)).found;
  const counts: [found: number, planted: number][] = [];
  for (const [kind, spoil] of Object.entries(sentenceSpoilersFor(to, sound))) {
    const planted = sound.flatMap((segment, at) => {
      const target = spoil(segment, mix(2009, at));
      return target && target !== segment.target ? { ...segment, target, at } : [];
    });
    const { found } = await verified(app, to, planted);
    const isFound = ({ at }: { at: number }, place: number): boolean =>
      found[place].some(
        (each) =>
          FOUND_AS[kind].includes(each.kind) && !before[at].some(({ message }) => message === each.message),
      );
    counts.push([planted.filter(isFound).length, planted.length]);
  }
  const found = mean(counts.slice(0, IN_MEAN).map(([some, all]) => some / all));
  const listed = before.filter(({ length }) => length > 0).length / sound.length;
  printRow([to, percent(found), percent(listed), ...counts.map((each) => each.join('/'))]);
  return { found, listed };
}

/** The best of a few runs on the memory's sentences. `against` is another checkout, which runs in turn with this one. */
export async function measureTime(against?: string): Promise<void> {
  const { segments: length, language: to, runs } = LARGE_FILE;
  const [header, ...rows] = readFileSync(join(DATA, `everyday/memory.${to}.tsv`), 'utf8')
    .split('\n')
    .map((line) => line.split('\t'));
  const segments = rows
    .slice(0, length)
    .map((row) => ({ source: row[header.indexOf('en')], target: row[header.indexOf(to)] }));
  const apps = [await withLibraryAlone(to)];
  if (against) {
    const other = (await import(pathToFileURL(resolve(against, 'src-main/app/app.ts')).href)) as {
      createApp: typeof createApp;
    };
    const home = mkdtempSync(join(apps[0].home, 'against-'));
    apps.push(
      other.createApp({ home, termBase: join(home, 'bench.termbase'), create: true, background: false }),
    );
    await apps[1].call('getReferences', { from: 'en', to });
  }
  const best = apps.map(() => Infinity);
  for (let run = 0; run < runs; run++)
    for (const [at, app] of apps.entries())
      best[at] = Math.min(best[at], (await verified(app, to, segments)).seconds);
  for (const app of apps) await app.close();
  printHeader(['Checkout', `Seconds for ${length} segments`]);
  best.forEach((seconds, at) => printRow([at === 0 ? 'This one' : against!, seconds.toFixed(1)]));
  console.log();
  if (against) checkTarget('times as long as the other checkout', best[0] / best[1], '≤', 2);
}

/** The mirror must have been started. */
export async function measureSentences(split: Split): Promise<void> {
  printHeader(['Sentences', 'Found, %', 'Sound sentences listed, %', ...Object.keys(FOUND_AS)]);
  const results = [];
  for (const to of EVERYDAY_LANGUAGES) {
    const app = await withLibraryAlone(to);
    results.push(await measure(app, to, split));
    await app.close();
  }
  console.log();
  checkTarget(
    'least mean share of errors found in sentences, %',
    100 * Math.min(...results.map(({ found }) => found)),
    '≥',
    80,
  );
  checkTarget(
    'greatest share of sound sentences listed, %',
    100 * Math.max(...results.map(({ listed }) => listed)),
    '≤',
    8,
  );
}
