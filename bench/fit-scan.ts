/**
 * Prints the weights for engine/scan/termhood.ts, fitted on development data alone.
 *
 * Usage: node bench/fit-scan.ts ARTICLE.txt...
 * The articles are English prose with no medical terms. Pieces of them are added to the English texts, since made-up
 * prose lacks the many rare words of real writing.
 */
import { readFileSync } from 'node:fs';
import { findKnownTerms } from '../src-main/engine/scan/known-terms.ts';
import { Passage } from '../src-main/engine/scan/passage.ts';
import { forEachPhrase } from '../src-main/engine/scan/phrases.ts';
import { Termhood, type Signs } from '../src-main/engine/scan/termhood.ts';
import { fold } from '../src-main/engine/text/fold.ts';
import { bothWays } from './data.ts';
import { proseTrial, type Thinning } from './running-prose.ts';

const DIRECTIONS = [...bothWays('hpo.fr'), ...bothWays('mesh.fr'), bothWays('hpo.zh')[0]];
/** Long and short texts, varied and formulaic, against whole and thinned term bases. */
const SHAPES: [size: number, Thinning][] = [
  [100, {}],
  [30, { keepEvery: 10 }],
  [16, {}],
  ...[1, 3, 9, 27].map((keepEvery): [number, Thinning] => [8, { keepEvery }]),
  ...[2, 4, 8].map((wordings): [number, Thinning] => [20, { wordings }]),
];
const ARTICLE_CHARACTERS_PER_TERM = 350;
const ROUNDS = 15;

const articles = process.argv
  .slice(2)
  .map((path) => readFileSync(path, 'utf8').replaceAll('-\n', '').replace(/\s+/g, ' '))
  .join(' ');
const examples: { signs: Signs; isTerm: number }[] = [];
let seed = 0;
for (const direction of DIRECTIONS) {
  for (const [size, thinning] of SHAPES) {
    const { base, text, recurring, single } = proseTrial(direction, 'dev', size, (seed += 1000), thinning);
    const start = (seed * 7) % (articles.length + 1);
    const filler =
      direction.from === 'en' && !thinning.wordings
        ? articles.slice(start, start + size * ARTICLE_CHARACTERS_PER_TERM)
        : '';
    const passage = new Passage(`${text}\n${filler}`);
    const known = findKnownTerms(passage, base, () => []);
    const termhood = new Termhood(
      passage,
      base.map((term) => term.text),
      known,
    );
    const terms = new Set([...recurring, ...single].map(fold));
    forEachPhrase(passage, known, (phrase) => {
      const written = passage.textOf({ start: phrase.starts[0], end: phrase.starts[0] + phrase.length });
      examples.push({ signs: termhood.signsOf(phrase), isTerm: Number(terms.has(fold(written))) });
    });
  }
}

// Newton's method on the log likelihood, with a unit Gaussian prior on each weight.
const names = Object.keys(examples[0].signs);
let weights = names.map(() => 0);
for (let round = 0; round < ROUNDS; round++) {
  const gradient = weights.map((weight) => -weight);
  const curvature = names.map((_, i) => names.map((_, j) => Number(i === j)));
  for (const { signs, isTerm } of examples) {
    const values = Object.values(signs);
    const chance = 1 / (1 + Math.exp(-values.reduce((sum, value, i) => sum + value * weights[i], 0)));
    values.forEach((value, i) => {
      gradient[i] += (isTerm - chance) * value;
      for (let j = 0; j < values.length; j++) curvature[i][j] += chance * (1 - chance) * value * values[j];
    });
  }
  curvature.forEach((pivot, i) => {
    curvature.forEach((row, j) => {
      const factor = i === j ? 0 : row[i] / pivot[i];
      pivot.forEach((value, k) => (row[k] -= factor * value));
      gradient[j] -= factor * gradient[i];
    });
  });
  weights = weights.map((weight, i) => weight + gradient[i] / curvature[i][i]);
}
names.forEach((name, i) => {
  console.log(`${name}: ${weights[i].toFixed(2)},`);
});
