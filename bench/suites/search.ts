/** The editor's search on a large term base. Flag: --concepts 100000. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createApp } from '../../src-main/app/app.ts';
import { dataFile, readPairs } from '../data.ts';
import { MESH, writeLargerSet } from '../larger-sets.ts';
import { checkTarget, percentile, printHeader, printRow } from '../report.ts';
import { evenSample, QUERY_KINDS, timed, timeSearches } from '../search-queries.ts';

const QUERIES_OF_A_KIND = 100;

const { values } = parseArgs({ options: { concepts: { type: 'string', default: '100000' } }, strict: false });
const size = Number(values.concepts);
const home = mkdtempSync(join(tmpdir(), 'termwright-bench-'));
const app = createApp({ home, termBase: join(home, 'bench.termbase'), create: true, background: false });
writeLargerSet(join(home, 'set.tsv'), size);
const files = [join(home, 'set.tsv'), dataFile('hpo.zh', 'train')];
await app.call('importFiles', { sources: files.map((file) => ({ file: app.grant(file).token })) });
console.log(`${(await app.call('stats', {})).concepts} concepts: ${size} made from mesh.fr, and hpo.zh`);

const first = await timed(() => timeSearches(app, 'fr', ['index']));
console.log(`The first search builds the index: ${Math.round(first)} ms`);
await timeSearches(app, 'zh', ['index']);

const terms = evenSample(readPairs(MESH, 'train').slice(0, size), QUERIES_OF_A_KIND).map((pair, place) =>
  place % 2 ? pair.source : pair.target,
);
const chinese = evenSample(readPairs({ set: 'hpo.zh', from: 'en', to: 'zh' }, 'train'), QUERIES_OF_A_KIND);
const kinds = [
  ...Object.entries(QUERY_KINDS).map(([name, make]) => ({ name, to: 'fr', queries: terms.map(make) })),
  { name: 'one Chinese character', to: 'zh', queries: chinese.map(({ target }) => target.slice(-1)) },
  { name: 'two Chinese characters', to: 'zh', queries: chinese.map(({ target }) => target.slice(-2)) },
];

printHeader(['Query', 'Median ms', '95th percentile ms', 'Found nothing']);
const all: number[] = [];
for (const { name, to, queries } of kinds) {
  const { ms, empty } = await timeSearches(app, to, queries);
  printRow([
    name,
    percentile(ms, 0.5).toFixed(1),
    percentile(ms, 0.95).toFixed(1),
    `${empty} of ${ms.length}`,
  ]);
  all.push(...ms);
}
console.log();
checkTarget('search, 95th percentile in ms', percentile(all, 0.95), '≤', 30);
await app.close();
rmSync(home, { recursive: true });
