/**
 * Analogy alone: quality in the ten directions, speed on mesh.fr, and the ratio to the paper's own method.
 * `--dev` scores the development sets.
 */
import { Analogist } from '../../src-main/engine/analogy/analogist.ts';
import { FormIndex } from '../../src-main/engine/analogy/form-index.ts';
import { search } from '../../src-main/engine/analogy/search.ts';
import { score } from '../../src-main/engine/evaluation/scores.ts';
import { fold } from '../../src-main/engine/text/fold.ts';
import { Translator } from '../../src-main/engine/answer/translator.ts';
import { bothWays, nameOf, readPairs, TEN_DIRECTIONS, type Direction } from '../data.ts';
import { PaperMethod } from '../paper-method/paper-method.ts';
import { checkTarget, mean, percent, percentile, printHeader, printRow } from '../report.ts';

/** R@1 of a plain implementation up to degree 3, in the order of TEN_DIRECTIONS. */
const TO_BEAT = [30.6, 28.5, 34.4, 32.7, 27.0, 25.4, 25.8, 23.1, 39.3, 35.1];
/** The paper's method takes seconds a term, so it gets every fortieth. */
const SAMPLE_EVERY = 40;
const WARM_UP_TERMS = 100;

const split = process.argv.includes('--dev') ? 'dev' : 'test';

function timed<Result>(work: () => Result): { result: Result; ms: number } {
  const started = performance.now();
  const result = work();
  return { result, ms: performance.now() - started };
}

function measureQuality(): void {
  printHeader(['Direction', 'Coverage', 'P@1', 'R@1', 'P@10', 'R@10', 'ECE', 'R@1 to beat']);
  const recalls = TEN_DIRECTIONS.map((direction, row) => {
    const translator = new Translator(readPairs(direction, 'train'));
    const { coverage, p1, r1, p10, r10, ece } = score(
      readPairs(direction, split).map(({ source, target }) => ({
        references: [target],
        proposals: translator.translate(source, { only: 'analogy' }).proposals,
      })),
    );
    printRow([
      nameOf(direction),
      ...[coverage, p1, r1, p10, r10].map(percent),
      ece.toFixed(3),
      TO_BEAT[row].toFixed(1),
    ]);
    return r1;
  });
  console.log(`\nMean R@1: ${percent(mean(recalls))}`);
  if (split === 'dev') return;
  const margin = Math.min(...recalls.map((recall, row) => 100 * recall - TO_BEAT[row]));
  checkTarget('R@1 less the figure to beat, in the worst direction', margin, '≥', -1);
}

function measureSpeed(direction: Direction): void {
  const pairs = readPairs(direction, 'train');
  const terms = readPairs(direction, split).map(({ source }) => source);
  const index = new FormIndex();
  for (const { source } of pairs) index.add(fold(source));
  index.substrings.refresh();
  const searches = terms.map((term) => timed(() => search(index, fold(term))).ms);
  const translator = new Translator(pairs);
  const lookUps = terms.map((term) => timed(() => translator.translate(term, { only: 'analogy' })).ms);

  console.log(`\n${nameOf(direction)}: index built in ${timed(() => new Analogist(pairs)).ms.toFixed(0)} ms`);
  checkTarget('search, median ms', percentile(searches, 0.5), '≤', 1);
  checkTarget('whole look-up, 95th percentile ms', percentile(lookUps, 0.95), '≤', 20);
}

function compareWithPaper(direction: Direction): void {
  const pairs = readPairs(direction, 'train');
  const sample = readPairs(direction, split).filter((_, row) => row % SAMPLE_EVERY === 0);
  const paper = new PaperMethod(pairs);
  const translator = new Translator(pairs);
  // The character model is built on first use: like the paper's tree, before the clock starts.
  for (const { source } of pairs.slice(0, WARM_UP_TERMS)) translator.translate(source, { only: 'analogy' });

  const trials = sample.map(({ source, target }) => {
    const searching = timed(() => paper.search(fold(source)));
    const solving = timed(() => paper.solve(searching.result));
    const ours = timed(() => translator.translate(source, { only: 'analogy' }).proposals);
    const right = [solving.result, ours.result[0]?.text].map((first) => fold(first ?? '') === fold(target));
    return { searching: searching.ms, paper: searching.ms + solving.ms, ours: ours.ms, right };
  });
  const meanOf = (field: 'searching' | 'paper' | 'ours'): number => mean(trials.map((trial) => trial[field]));
  const rightBy = (method: number): number => trials.filter(({ right }) => right[method]).length;
  printHeader([`${sample.length} terms of ${nameOf(direction)}`, 'Mean ms a term', 'First proposal right']);
  printRow(["The paper's search alone", meanOf('searching').toFixed(0), '']);
  printRow(["The paper's search and solver", meanOf('paper').toFixed(0), rightBy(0)]);
  printRow(['Our whole look-up', meanOf('ours').toFixed(2), rightBy(1)]);
  console.log();
  checkTarget("times as fast as the paper's method", meanOf('paper') / meanOf('ours'), '≥', 50);
}

measureQuality();
const mesh = bothWays('mesh.fr');
mesh.forEach(measureSpeed);
compareWithPaper(mesh[0]);
