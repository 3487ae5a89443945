/** Small term bases, through the app: few answers are right, and confidence has to say so. */
import { score } from '../../src-main/engine/evaluation/scores.ts';
import { nameOf, readPairs, type Direction } from '../data.ts';
import { mean, percent, printHeader, printRow } from '../report.ts';
import { scratchApp } from '../scratch-app.ts';
import { importPairs, translatePairs } from '../through-app.ts';

const DIRECTIONS: Direction[] = [
  { set: 'mesh.fr', from: 'en', to: 'fr' },
  { set: 'icd10.ru', from: 'ru', to: 'en' },
];
const SIZES = [3, 100, 1000];

printHeader(['Direction', 'Pairs', 'Coverage', 'R@1', 'R@10', 'Mean confidence', 'ECE']);
for (const direction of DIRECTIONS) {
  const all = readPairs(direction, 'train');
  for (const size of SIZES) {
    const { app } = scratchApp({ background: false });
    const step = Math.floor(all.length / size);
    await importPairs(app, all.filter((_, at) => at % step === 0).slice(0, size), direction);
    const trials = await translatePairs(app, readPairs(direction, 'test'), direction);
    await app.close();
    const { coverage, r1, r10, ece } = score(trials);
    const confidence = mean(trials.map(({ proposals }) => proposals.at(0)?.confidence ?? 0));
    printRow([nameOf(direction), size, ...[coverage, r1, r10, confidence].map(percent), ece.toFixed(3)]);
  }
}
