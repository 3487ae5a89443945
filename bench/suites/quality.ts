/**
 * The whole engine on every set, through the app, with only `train` imported. `--dev` scores the development
 * sets; `--set mesh.fr` keeps to one set.
 */
import { parseArgs } from 'node:util';
import { LIKELY } from '../../src-main/core/confidence.ts';
import { score, type Scores } from '../../src-main/engine/evaluation/scores.ts';
import { fold } from '../../src-main/engine/text/fold.ts';
import { bothWays, dataFile, nameOf, readPairs, TEN_DIRECTIONS, type Direction } from '../data.ts';
import { checkTarget, mean, percent, percentile, printHeader, printRow } from '../report.ts';
import { scratchApp } from '../scratch-app.ts';
import { timed } from '../search-queries.ts';
import { importPath, translatePairs, withConfidence } from '../through-app.ts';

const NAMES: Direction = { set: 'names.zh', from: 'en', to: 'zh' };
const DIRECTIONS = [...TEN_DIRECTIONS, ...bothWays('hpo.fr'), ...bothWays('hpo.zh'), NAMES];
/** R@1 and R@10 of the reference design, in the order of DIRECTIONS. */
// prettier-ignore
const REFERENCE = [[60.1, 71], [52.5, 68.1], [62.4, 76.7], [57.1, 73.6], [36.4, 48.2], [31.7, 45.2], [39.4, 53.7], [35.1, 51.2], [56.1, 63.3], [45.9, 57.8], [52.6, 69.2], [42.9, 59.6], [41.1, 53.4], [38.7, 53.8]];
/** In points, for 1,000 terms. */
const SAMPLING_ERROR = 3;

interface Row {
  direction: Direction;
  all: Scores;
  /** Without the pairs whose two sides are the same. */
  differing: Scores;
  /** Of the first proposals that are called likely. */
  likely: Scores;
  seconds: number;
  times: number[];
}

const { values: flags } = parseArgs({ options: { dev: { type: 'boolean' }, set: { type: 'string' } } });

async function measure(direction: Direction): Promise<Row> {
  const { app } = scratchApp({ background: false });
  await importPath(app, dataFile(direction.set, 'train'));
  const ms = await timed(() => app.call('train', { from: direction.from, to: direction.to }));
  const trials = await translatePairs(app, readPairs(direction, flags.dev ? 'dev' : 'test'), direction);
  await app.close();
  const differing = trials.filter(({ source, references }) => fold(source) !== fold(references[0]));
  return {
    direction,
    all: score(trials),
    differing: score(differing),
    likely: score(withConfidence(trials, LIKELY)),
    seconds: ms / 1000,
    times: trials.map((trial) => trial.ms),
  };
}

const COLUMNS: Record<string, [read: (row: Row) => number, show?: (value: number) => string]> = {
  'R@1': [({ all }) => all.r1],
  'R@10': [({ all }) => all.r10],
  MRR: [({ all }) => all.mrr],
  'R@1, case-sensitive': [({ all }) => all.r1CaseSensitive],
  'Character BLEU': [({ all }) => all.characterBleu],
  ECE: [({ all }) => all.ece, (value) => value.toFixed(3)],
  '"Likely"': [({ all, likely }) => likely.terms / all.terms],
  '"Likely" right': [({ likely }) => likely.r1],
  'Answerable at 90%': [({ all }) => all.answerableAt90],
  'Differing: R@1': [({ differing }) => differing.r1],
  'Differing: R@10': [({ differing }) => differing.r10],
  'Differing: MRR': [({ differing }) => differing.mrr],
  'Differing: BLEU': [({ differing }) => differing.characterBleu],
  'Training, s': [({ seconds }) => seconds, (value) => value.toFixed(0)],
  'Median ms': [({ times }) => percentile(times, 0.5), (value) => value.toFixed(1)],
  '95th ms': [({ times }) => percentile(times, 0.95), (value) => value.toFixed(1)],
};

function printMean(title: string, rows: readonly Row[]): void {
  printRow([title, ...Object.values(COLUMNS).map(([read, show = percent]) => show(mean(rows.map(read))))]);
}

function checkAll(rows: readonly Row[]): void {
  const ten = rows.slice(0, TEN_DIRECTIONS.length);
  printMean('Mean of the first ten', ten);
  console.log();
  checkTarget('mean R@1', 100 * mean(ten.map(({ all }) => all.r1)), '≥', 56);
  checkTarget('mean R@10', 100 * mean(ten.map(({ all }) => all.r10)), '≥', 71);
  const margins = REFERENCE.flatMap(([r1, r10], at) => [
    100 * rows[at].all.r1 - r1,
    100 * rows[at].all.r10 - r10,
  ]);
  checkTarget('least margin over the reference design', Math.min(...margins), '≥', -SAMPLING_ERROR);
  checkTarget('R@1 on names', 100 * rows[DIRECTIONS.indexOf(NAMES)].all.r1, '≥', 66);
  checkTarget(
    'least ratio of case-sensitive R@1',
    Math.min(...rows.map(({ all }) => all.r1CaseSensitive / all.r1)),
    '≥',
    0.9,
  );
  const likelies = ten.map(({ likely }) => likely).filter(({ terms }) => terms > 0);
  checkTarget('least "Likely" right of the ten, %', 100 * Math.min(...likelies.map(({ r1 }) => r1)), '≥', 85);
  checkTarget('mean calibration error of the ten', mean(ten.map(({ all }) => all.ece)), '≤', 0.05);
  checkTarget('greatest calibration error', Math.max(...rows.map(({ all }) => all.ece)), '≤', 0.05);
  for (const [family, median, slow] of [
    ['mesh', 5, 30],
    ['icd10', 15, 100],
  ] as const) {
    const own = rows.filter(({ direction }) => direction.set.startsWith(family));
    checkTarget(
      `${family}: greatest median ms`,
      Math.max(...own.map(({ times }) => percentile(times, 0.5))),
      '≤',
      median,
    );
    checkTarget(
      `${family}: greatest 95th percentile ms`,
      Math.max(...own.map(({ times }) => percentile(times, 0.95))),
      '≤',
      slow,
    );
    if (family === 'mesh')
      checkTarget('mesh: longest training, seconds', Math.max(...own.map(({ seconds }) => seconds)), '≤', 30);
  }
}

printHeader(['Direction', ...Object.keys(COLUMNS)]);
const rows: Row[] = [];
for (const direction of DIRECTIONS.filter(({ set }) => set === (flags.set ?? set))) {
  rows.push(await measure(direction));
  printMean(nameOf(direction), rows.slice(-1));
}
if (rows.length === DIRECTIONS.length) checkAll(rows);
