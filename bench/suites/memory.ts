/** What a translation memory adds to a small and to a whole term base, and what learning it costs. `--dev` to tune. */
import { score, type Scores } from '../../src-main/engine/evaluation/scores.ts';
import type { Pair } from '../../src-main/engine/proposal.ts';
import { dataFile, readPairs, type Direction } from '../data.ts';
import { checkTarget, peakMegabytes, percent, percentile, printHeader, printRow } from '../report.ts';
import { scratchApp } from '../scratch-app.ts';
import { timed } from '../search-queries.ts';
import { importPairs, importPath, translatePairs } from '../through-app.ts';

const HPO: Direction = { set: 'hpo.fr', from: 'en', to: 'fr' };
/** As often as a fast translator looks a term up. */
const LOOK_UP_EVERY_MS = 500;

const { from, to } = HPO;
const whole = readPairs(HPO, 'train');
const unseen = readPairs(HPO, process.argv.includes('--dev') ? 'dev' : 'test');

async function measure(
  title: string,
  pairs: readonly Pair[],
  memory: boolean,
): Promise<Scores & { seconds: number }> {
  const { app } = scratchApp({ background: false });
  await importPairs(app, pairs, HPO);
  let learning = true;
  const learn = async (): Promise<void> => {
    if (memory) await importPath(app, dataFile('icd10be.fr', 'train'), 'memory');
    await app.call('train', { from, to });
  };
  const learned = timed(learn).finally(() => (learning = false));
  const meanwhile: number[] = [];
  while (learning) {
    meanwhile.push(
      await timed(() =>
        app.call('lookUp', { term: unseen[meanwhile.length % unseen.length].source, from, to }),
      ),
    );
    await new Promise((resolve) => setTimeout(resolve, LOOK_UP_EVERY_MS));
  }
  const seconds = (await learned) / 1000;
  const trials = await translatePairs(app, unseen, HPO);
  await app.close();
  const scores = score(trials);
  const times = [
    percentile(meanwhile, 0.5),
    percentile(meanwhile, 0.95),
    percentile(
      trials.map(({ ms }) => ms),
      0.5,
    ),
  ];
  printRow([
    title,
    ...[scores.r1, scores.r5, scores.r10].map(percent),
    scores.ece.toFixed(3),
    seconds.toFixed(0),
    ...times.map((ms) => ms.toFixed(1)),
    peakMegabytes(),
  ]);
  return { ...scores, seconds };
}

printHeader([
  'Term base',
  'R@1',
  'R@5',
  'R@10',
  'ECE',
  'Learning, s',
  'Look-up meanwhile, median ms',
  '95th ms',
  'A term afterwards, median ms',
  'Peak MB so far',
]);
const tenth = whole.filter((_, at) => at % 10 === 0);
const small = await measure('A tenth', tenth, false);
const smallTaught = await measure('A tenth, with the memory', tenth, true);
const large = await measure('Whole', whole, false);
const largeTaught = await measure('Whole, with the memory', whole, true);
console.log();
checkTarget('gain in R@5 on a tenth', 100 * (smallTaught.r5 - small.r5), '≥', 8);
checkTarget('change in R@1 on the whole', 100 * (largeTaught.r1 - large.r1), '≥', -0.5);
checkTarget(
  'importing and learning the memory, seconds',
  Math.max(smallTaught.seconds, largeTaught.seconds),
  '≤',
  180,
);
checkTarget('peak memory, MB', peakMegabytes(), '≤', 1536);
