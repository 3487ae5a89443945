/** One size of the scale suite, in a process of its own, so that the peak memory is its own. Prints JSON. */
import { join } from 'node:path';
import { type App, createApp } from '../src-main/app/app.ts';
import { readPairs } from './data.ts';
import { MESH } from './larger-sets.ts';
import { peakMegabytes, percentile } from './report.ts';
import { evenSample, QUERY_KINDS, timed, timeSearches } from './search-queries.ts';

const LOOK_UPS = 300;
const QUERIES_OF_A_KIND = 20;

const [mode, home] = process.argv.slice(2);
const direction = { from: MESH.from, to: MESH.to };
const figures: Record<string, number> = {};

function start(): App {
  return createApp({ home, termBase: join(home, 'bench.termbase'), create: true, background: false });
}

let app = start();
const glossary = app.grant(join(home, 'set.tsv')).token;
figures['import, ms'] = await timed(() => app.call('importFiles', { sources: [{ file: glossary }] }));
if (mode === 'translate') figures['training, ms'] = await timed(() => app.call('train', direction));
await app.close();

app = start();
figures['open, ms'] = await timed(async () => (figures.concepts = (await app.call('stats', {})).concepts));
if (mode === 'translate') {
  const times = [];
  for (const { source } of readPairs(MESH, 'test').slice(0, LOOK_UPS + 1)) {
    times.push(await timed(() => app.call('lookUp', { ...direction, term: source })));
  }
  figures['first look-up, ms'] = times[0];
  figures['look-up, median ms'] = percentile(times.slice(1), 0.5);
  figures['look-up, 95th percentile ms'] = percentile(times.slice(1), 0.95);
}

figures['first search, ms'] = await timed(() => timeSearches(app, 'fr', ['index']));
const terms = evenSample(readPairs(MESH, 'train').slice(0, figures.concepts), QUERIES_OF_A_KIND);
const queries = Object.values(QUERY_KINDS).flatMap((make) => terms.map(({ target }) => make(target)));
figures['search, 95th percentile ms'] = percentile((await timeSearches(app, 'fr', queries)).ms, 0.95);

if (mode === 'export') {
  const file = app.grant(join(home, 'export.tbx')).token;
  figures['export to TBX, ms'] = await timed(
    async () => (figures['concepts exported'] = (await app.call('exportFile', { file })).concepts),
  );
}
await app.close();
figures['peak memory, MB'] = peakMegabytes();
console.log(JSON.stringify(figures));
