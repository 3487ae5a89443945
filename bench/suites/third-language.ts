/** Fills the French of entries that have English and Spanish, against English alone. `--dev` to tune. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { score } from '../../src-main/engine/evaluation/scores.ts';
import { type Direction, readPairs, readRows } from '../data.ts';
import { checkTarget, percent, printHeader, printRow } from '../report.ts';
import { scratchApp } from '../scratch-app.ts';
import { importPath, likelyRight, translatePairs } from '../through-app.ts';

const MESH: Direction = { set: 'mesh.fr', from: 'en', to: 'fr' };
const split = process.argv.includes('--dev') ? 'dev' : 'test';

const spanish = new Map(
  (['train', 'dev', 'test'] as const)
    .flatMap((part) => readRows('mesh.es', part))
    .map(({ id, es }) => [id, es]),
);
const { app } = scratchApp({ background: false });
const importRows = async (rows: Record<string, string>[]): Promise<void> => {
  const lines = rows.map(({ id, en, fr }) => [id, en, spanish.get(id) ?? '', fr].join('\t'));
  writeFileSync(join(app.home, 'joined.tsv'), ['id\ten\tes\tfr', ...lines].join('\n'));
  await importPath(app, join(app.home, 'joined.tsv'));
};

const [tests, gaps] = [readPairs(MESH, split), readRows(MESH.set, split)];
await importRows(readRows(MESH.set, 'train'));
const alone = await translatePairs(app, tests, MESH);
await importRows(gaps.map((row) => ({ ...row, fr: '' })));
const joined = await translatePairs(app, tests, MESH);
await app.close();

console.log(`${gaps.filter(({ id }) => spanish.has(id)).length} of the ${gaps.length} entries have Spanish.`);
printHeader(['From', 'R@1', 'R@10', 'ECE', '"Likely" right']);
for (const [title, trials] of [
  ['English', alone],
  ['English and Spanish', joined],
] as const) {
  const { r1, r10, ece } = score(trials);
  printRow([title, percent(r1), percent(r10), ece.toFixed(3), percent(likelyRight(trials))]);
}
console.log();
checkTarget('gain in R@1', 100 * (score(joined).r1 - score(alone).r1), '≥', 4);
