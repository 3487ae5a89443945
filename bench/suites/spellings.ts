/**
 * Other spellings of known terms, and new terms that must not be taken for them. An entry's translation counts as
 * first where only its own inflected form is before it. `--dev` to tune.
 */
import { readFileSync } from 'node:fs';
import { fold } from '../../src-main/engine/text/fold.ts';
import { dataFile, type Direction, readPairs } from '../data.ts';
import { checkTarget, mean, percent, printHeader, printRow } from '../report.ts';
import { scratchApp } from '../scratch-app.ts';
import { importPath } from '../through-app.ts';

const MESH: Direction = { set: 'mesh.fr', from: 'en', to: 'fr' };
const { from, to } = MESH;
const split = process.argv.includes('--dev') ? 'dev' : 'test';
const rows = readFileSync(dataFile('spellings/mesh.fr', split), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));

const { app } = scratchApp({ background: false });
await importPath(app, dataFile(MESH.set, 'train'));
const answers = await app.call('translate', { terms: rows.map(([, typed]) => typed), from, to });
const unseen = await app.call('translate', {
  terms: readPairs(MESH, split).map(({ source }) => source),
  from,
  to,
});
await app.close();

const found = rows.map(([, , , translation], at) => {
  const { proposals } = answers[at];
  const isInflected = proposals.at(0)?.evidence.some(({ kind }) => kind === 'inflection');
  return proposals.slice(0, isInflected ? 2 : 1).some(({ text }) => fold(text) === fold(translation));
});
printHeader(['Kind', 'Terms', "The entry's translation first, %"]);
for (const kind of new Set(rows.map(([each]) => each))) {
  const own = found.filter((_, at) => rows[at][0] === kind);
  printRow([kind, own.length, percent(mean(own.map(Number)))]);
}
const mistaken = unseen.filter(({ proposals }) =>
  proposals.some(({ evidence }) => evidence.at(0)?.kind === 'variant'),
);
if (process.argv.includes('--list')) {
  rows.forEach(([, typed, term], at) => found[at] || console.log(`Missed: ${typed} for ${term}`));
  for (const { term, proposals } of mistaken) console.log(`Mistaken: ${term} for ${proposals[0].text}`);
}
console.log();
checkTarget("the entry's translation first, %", 100 * mean(found.map(Number)), '≥', 92);
checkTarget('new terms mistaken for an entry, %', (100 * mistaken.length) / unseen.length, '≤', 1);
