/**
 * A small glossary, or none, in front of the library. `--dev` to tune. `--part` keeps to one of `day`, `sources` (what
 * each reference earns) and `large` (the library behind a whole term base).
 */
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import type { App } from '../../src-main/app/app.ts';
import { score, type Scores } from '../../src-main/engine/evaluation/scores.ts';
import type { Pair } from '../../src-main/engine/proposal.ts';
import { fold } from '../../src-main/engine/text/fold.ts';
import { evenly } from '../../src-main/engine/text/tally.ts';
import { type Direction, nameOf, readPairs } from '../data.ts';
import { FIRST_DAY_DIRECTIONS, referenceIndexIn, sourcesFor, startMirror } from '../library.ts';
import { checkTarget, mean, peakMegabytes, percent, percentile, printHeader, printRow } from '../report.ts';
import { scratchApp } from '../scratch-app.ts';
import { timed } from '../search-queries.ts';
import { importPairs, likelyRight, type TimedTrial, translatePairs } from '../through-app.ts';

const GLOSSARY = 300;
const LOOK_UP_EVERY_MS = 500;

const { values: flags } = parseArgs({ options: { dev: { type: 'boolean' }, part: { type: 'string' } } });
const testsOf = (direction: Direction): Pair[] => readPairs(direction, flags.dev ? 'dev' : 'test');
const glossaryOf = (direction: Direction): Pair[] => evenly(readPairs(direction, 'train'), GLOSSARY);
const recalls = (scores: readonly Scores[]): string =>
  `${percent(mean(scores.map(({ r1 }) => r1)))} / ${percent(mean(scores.map(({ r10 }) => r10)))}`;

async function attach(app: App, direction: Direction, ids = sourcesFor(direction)): Promise<void> {
  await app.call('getReferences', { from: direction.from, to: direction.to, ids });
}

async function train(app: App, { from, to }: Direction): Promise<void> {
  await app.call('train', { from, to });
}

/** Two at a time, for what is not timed. */
async function inPairs<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const [results, waiting] = [[] as Result[], items.entries()];
  const worker = async (): Promise<void> => {
    for (const [at, item] of waiting) results[at] = await work(item);
  };
  await Promise.all([worker(), worker()]);
  return results;
}

interface Day {
  alone: Scores;
  unheld: TimedTrial[];
  all: Scores;
  withoutGlossary: Scores;
  seconds: number;
  secondSeconds: number;
  /** Of the look-ups of a reference's entry before the model was ready. */
  answeredMeanwhile: number;
  megabytes: number;
}

/** The share of them that a reference answered. */
async function lookUpUntil(
  app: App,
  done: Promise<unknown>,
  { from, to }: Direction,
  term: string,
): Promise<number> {
  const answered: number[] = [];
  for (let over = false; !over;) {
    const { proposals } = await app.call('lookUp', { term, from, to });
    answered.push(
      Number(proposals.some(({ evidence }) => evidence.some(({ kind }) => kind === 'reference'))),
    );
    over = await Promise.race([done.then(() => true), setTimeout(LOOK_UP_EVERY_MS, false)]);
  }
  return mean(answered);
}

async function measureDay(direction: Direction): Promise<Day> {
  const tests = testsOf(direction);
  const { app, termBase } = scratchApp({ background: false });
  await importPairs(app, glossaryOf(direction), direction);
  const alone = await translatePairs(app, tests, direction);
  const start = performance.now();
  await attach(app, direction);
  const answeredMeanwhile = await lookUpUntil(
    app,
    train(app, direction),
    direction,
    direction.from === 'en' ? 'Marfan syndrome' : 'syndrome de Marfan',
  );
  const seconds = (performance.now() - start) / 1000;
  const all = await translatePairs(app, tests, direction);
  const megabytes = peakMegabytes();
  await app.close();

  const second = scratchApp({ background: false, home: app.home }).app;
  await importPairs(second, evenly(readPairs(direction, 'train').slice(1), GLOSSARY), direction);
  const secondMs = await timed(() => attach(second, direction).then(() => train(second, direction)));
  await second.close();

  const empty = scratchApp({ background: false, home: app.home }).app;
  await attach(empty, direction);
  const withoutGlossary = await translatePairs(empty, tests, direction);
  await empty.close();

  const referenceIndex = referenceIndexIn(app.home, termBase, direction);
  const unheld = (trials: TimedTrial[]): TimedTrial[] =>
    trials.filter(({ source }) => referenceIndex.holding(fold(source)).length === 0);
  return {
    alone: score(unheld(alone)),
    unheld: unheld(all),
    all: score(all),
    withoutGlossary: score(unheld(withoutGlossary)),
    seconds,
    secondSeconds: secondMs / 1000,
    answeredMeanwhile,
    megabytes,
  };
}

function printDay(title: string, days: readonly Day[]): void {
  const over = (read: (day: Day) => number): number => mean(days.map(read));
  printRow([
    title,
    recalls(days.map(({ alone }) => alone)),
    recalls(days.map(({ unheld }) => score(unheld))),
    recalls(days.map(({ withoutGlossary }) => withoutGlossary)),
    recalls(days.map(({ all }) => all)),
    percent(over(({ unheld }) => likelyRight(unheld))),
    over(({ unheld }) => score(unheld).ece).toFixed(3),
    over(({ seconds }) => seconds).toFixed(0),
    over(({ secondSeconds }) => secondSeconds).toFixed(1),
    over(medianMs).toFixed(1),
  ]);
}

function medianMs({ unheld }: Day): number {
  return percentile(
    unheld.map(({ ms }) => ms),
    0.5,
  );
}

async function day(): Promise<void> {
  printHeader([
    'Direction',
    'Glossary alone',
    'With the library',
    'Library alone',
    'With the library, all terms',
    '"Likely" right',
    'ECE',
    'Ready, s',
    'Second glossary, s',
    'Median ms',
  ]);
  const days: Day[] = [];
  for (const direction of FIRST_DAY_DIRECTIONS) {
    days.push(await measureDay(direction));
    printDay(nameOf(direction), days.slice(-1));
  }
  printDay('Mean', days);
  console.log();
  const scores = days.map(({ unheld }) => score(unheld));
  checkTarget('mean R@1', 100 * mean(scores.map(({ r1 }) => r1)), '≥', 41);
  checkTarget('mean R@10', 100 * mean(scores.map(({ r10 }) => r10)), '≥', 59);
  checkTarget('"Likely" right, %', 100 * likelyRight(days.flatMap(({ unheld }) => unheld)), '≥', 85);
  checkTarget('mean calibration error', mean(scores.map(({ ece }) => ece)), '≤', 0.05);
  checkTarget(
    'longest time to full proposals, seconds',
    Math.max(...days.map(({ seconds }) => seconds)),
    '≤',
    60,
  );
  // Later directions would count what this process kept of the earlier ones.
  checkTarget('peak memory of the first direction, MB', days[0].megabytes, '≤', 1024);
  checkTarget(
    "a reference's entry answered meanwhile, %",
    100 * mean(days.map((each) => each.answeredMeanwhile)),
    '≥',
    100,
  );
  checkTarget(
    'longest time for a second glossary, seconds',
    Math.max(...days.map(({ secondSeconds }) => secondSeconds)),
    '≤',
    5,
  );
  checkTarget('greatest median ms', Math.max(...days.map(medianMs)), '≤', 10);
}

async function scoreWith(pairs: readonly Pair[], direction: Direction, ids: string[]): Promise<Scores> {
  const { app } = scratchApp({ background: false });
  await importPairs(app, pairs, direction);
  if (ids.length > 0) await attach(app, direction, ids);
  const trials = await translatePairs(app, testsOf(direction), direction);
  await app.close();
  return score(trials);
}

async function sources(): Promise<void> {
  const ids = sourcesFor(FIRST_DAY_DIRECTIONS[0]);
  printHeader(['All terms', ...ids.map((id) => `Without ${id}`)]);
  for (const direction of FIRST_DAY_DIRECTIONS) {
    const own = sourcesFor(direction);
    const cells = await inPairs(ids, async (id) =>
      own.includes(id)
        ? recalls([
            await scoreWith(
              glossaryOf(direction),
              direction,
              own.filter((other) => other !== id),
            ),
          ])
        : '',
    );
    printRow([nameOf(direction), ...cells]);
  }
}

async function large(): Promise<void> {
  printHeader(['Whole term base', 'Alone', 'With the library']);
  const gains: number[] = [];
  for (const direction of FIRST_DAY_DIRECTIONS) {
    const [alone, helped] = await inPairs([[], sourcesFor(direction)], (ids) =>
      scoreWith(readPairs(direction, 'train'), direction, ids),
    );
    printRow([nameOf(direction), recalls([alone]), recalls([helped])]);
    gains.push(100 * (helped.r1 - alone.r1));
  }
  console.log();
  checkTarget('least gain in R@1', Math.min(...gains), '≥', 0);
  checkTarget(`gain on ${nameOf(FIRST_DAY_DIRECTIONS[0])}`, gains[0], '≥', 2.5);
}

await startMirror();
for (const [name, part] of Object.entries({ day, sources, large }))
  if (name === (flags.part ?? name)) await part();
