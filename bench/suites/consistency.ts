/**
 * Corrupts 2% of a set, imports it, and counts what the consistency check finds. A flag on an entry that was not
 * corrupted counts as false, though the sets have inconsistencies of their own. The check's thresholds were
 * chosen on hpo.fr and icd10.sv, with another seed.
 */
import { parseArgs } from 'node:util';
import { corrupt, type Fault } from '../corruption.ts';
import { bothWays, nameOf, readPairs } from '../data.ts';
import { percent, printHeader, printRow } from '../report.ts';
import { scratchApp } from '../scratch-app.ts';

const SHARE = 0.02;
const SEED = 2009;
const FIRST_PAGE = 50;

// The whole of MeSH takes some minutes: ask for it with `--every 1`.
const { values } = parseArgs({
  options: {
    set: { type: 'string', multiple: true, default: ['mesh.fr'] },
    every: { type: 'string', default: '3' },
  },
});

printHeader([
  'Direction',
  'Pairs',
  'Corrupted',
  'Listed',
  'Precision',
  `Precision of the first ${FIRST_PAGE}`,
  'Recall',
  'of swaps',
  'of wrong words',
  'Seconds',
]);
for (const set of values.set) {
  const [, direction] = bothWays(set);
  const { from, to } = direction;
  const clean = readPairs(direction, 'train').filter((_, index) => index % Number(values.every) === 0);
  const pairs = corrupt(clean, SHARE, SEED);
  const { app } = scratchApp({ background: false });
  const rows = pairs.map(({ concept, source, target }) => `${concept}\t${source}\t${target}`);
  await app.call('importFiles', { sources: [{ text: [`id\t${from}\t${to}`, ...rows].join('\n') }] });
  await app.call('train', { from, to });
  const started = performance.now();
  const { checked, disagreements } = await app.call('checkConsistency', { from, to });
  const seconds = (performance.now() - started) / 1000;
  await app.close();

  const faults = new Map(
    pairs.filter(({ fault }) => fault).map((pair) => [`${pair.source}\t${pair.target}`, pair.fault]),
  );
  const listed = disagreements.map(({ source, target }) => faults.get(`${source}\t${target}`));
  const precision = (first: typeof listed): string => percent(first.filter(Boolean).length / first.length);
  const recall = (...kinds: Fault[]): string => {
    const count = (all: typeof listed): number =>
      all.filter((fault) => fault && kinds.includes(fault)).length;
    return percent(count(listed) / count([...faults.values()]));
  };
  printRow([
    nameOf(direction),
    checked,
    faults.size,
    listed.length,
    precision(listed),
    precision(listed.slice(0, FIRST_PAGE)),
    recall('swapped', 'wrong word'),
    recall('swapped'),
    recall('wrong word'),
    seconds.toFixed(0),
  ]);
}
