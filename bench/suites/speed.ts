/**
 * Times against the latest release, through the command line, turn by turn so that both meet the same
 * load on the machine. `--against DIR` names a built checkout of it; `--rounds N` and `--set NAME` shorten the run.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { dataFile, type Direction, readPairs } from '../data.ts';
import { checkTarget, percentile, printHeader, printRow } from '../report.ts';

const DIRECTIONS: Direction[] = [
  { set: 'mesh.fr', from: 'en', to: 'fr' },
  { set: 'icd10.ru', from: 'en', to: 'ru' },
];
/** In each round. */
const COLD_STARTS = 5;
const TARGETS = { 'Training, s': 1.1, 'First answer, s': 1.1, 'A term, median ms': 1.1 };

const { values } = parseArgs({
  options: { against: { type: 'string' }, rounds: { type: 'string', default: '3' }, set: { type: 'string' } },
  strict: false,
});
if (typeof values.against !== 'string') {
  console.log('Skipped: give --against and the folder of a built checkout to compare with.');
  process.exit();
}
const roots = [resolve(values.against), join(import.meta.dirname, '../..')];
const scratch = mkdtempSync(join(tmpdir(), 'termwright-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

function command(root: string, home: string, words: string[]): { seconds: number; output: string } {
  const started = performance.now();
  const output = execFileSync(
    process.execPath,
    [join(root, 'bin/termwright.js'), ...words, '--db', join(home, 'terms.termbase'), '--json'],
    { env: { ...process.env, TERMWRIGHT_HOME: home }, encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe' },
  );
  return { seconds: (performance.now() - started) / 1000, output };
}

const verdicts: (() => void)[] = [];
printHeader(['Direction', 'Median of', 'The other', 'This', 'Ratio']);
for (const direction of DIRECTIONS.filter(({ set }) => set === (values.set ?? set))) {
  const { set, from, to } = direction;
  const languages = ['--from', from, '--to', to];
  const terms = readPairs(direction, 'test').map(({ source }) => source);
  // By measure, and then by version.
  const [training, cold, perTerm] = Object.keys(TARGETS).map(() => roots.map((): number[] => []));
  for (let round = 0; round < Number(values.rounds); round++) {
    const homes = roots.map(() => mkdtempSync(join(scratch, 'home-')));
    const inTurn = (words: string[]): ReturnType<typeof command>[] =>
      roots.map((root, at) => command(root, homes[at], words));
    inTurn(['import', dataFile(set, 'train')]);
    inTurn(['train', ...languages]).forEach(({ seconds }, at) => training[at].push(seconds));
    for (const term of terms.slice(0, COLD_STARTS))
      inTurn(['translate', term, ...languages]).forEach(({ seconds }, at) => cold[at].push(seconds));
    inTurn(['translate', ...terms, ...languages]).forEach(({ output }, at) => {
      for (const line of output.trim().split('\n')) perTerm[at].push((JSON.parse(line) as { ms: number }).ms);
    });
  }
  Object.entries(TARGETS).forEach(([measure, target], at) => {
    const [other, own] = [training, cold, perTerm][at].map((times) => percentile(times, 0.5));
    const name = `${set} ${from}→${to}`;
    printRow([name, measure, other.toFixed(2), own.toFixed(2), (own / other).toFixed(2)]);
    verdicts.push(() => checkTarget(`${name}, ratio of ${measure.toLowerCase()}`, own / other, '≤', target));
  });
}
console.log();
for (const verdict of verdicts) verdict();
