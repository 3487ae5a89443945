/**
 * A million segments as a reference, from gzipped TMX. They are the French memory over and over, each round with its
 * number, and once, at the end, the 300 sentences that it lacks. The time and memory are those of adding and learning it.
 */
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Segment } from '../../src-main/engine/proposal.ts';
import { readRows } from '../data.ts';
import { memoryFile, segmentsOf } from '../memories.ts';
import { checkTarget, peakMegabytes, percentile, printHeader, printRow } from '../report.ts';
import { scratchApp } from '../scratch-app.ts';
import { timed } from '../search-queries.ts';
import { everydayTerms } from '../everyday.ts';
import { translateTerms } from '../through-app.ts';

const SEGMENTS = 1_000_000;
const direction = { from: 'en', to: 'fr' };
const repeated = segmentsOf(memoryFile('fr'));
const rare = readRows('everyday/sentences.fr', 'dev').map(({ en, fr }) => ({ source: en, target: fr }));

function unitOf({ source, target }: Segment): string {
  const [en, fr] = [source, target].map((text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'));
  return `<tu><tuv xml:lang="en"><seg>${en}</seg></tuv><tuv xml:lang="fr"><seg>${fr}</seg></tuv></tu>\n`;
}

function* tmx(): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<tmx version="1.4"><header srclang="en"/><body>\n';
  for (let done = 0, round = 1; done < SEGMENTS; done += repeated.length, round++) {
    const some = repeated.slice(0, SEGMENTS - done);
    yield some
      .map(({ source, target }) => unitOf({ source: `${round}. ${source}`, target: `${round}. ${target}` }))
      .join('');
  }
  yield `${rare.map(unitOf).join('')}</body></tmx>\n`;
}

const { app } = scratchApp({ background: false });
const path = join(app.home, 'en-fr.tmx.gz');
await pipeline(Readable.from(tmx(), { highWaterMark: 1 }), createGzip(), createWriteStream(path));

let added = 0;
const adding = await timed(async () => {
  added = (await app.call('addReference', { sources: [{ file: app.grant(path).token }] })).segments;
});
const learning = await timed(() => app.call('train', direction));
const trials = await translateTerms(app, everydayTerms('fr', 'dev'), direction);
const search = (query: string): Promise<{ total: number }> =>
  app.call('searchMemory', { ...direction, query });
let found = 0;
for (const { source } of rare) found += Number((await search(source.slice(0, 200))).total > 0);
const searches = [await timed(() => search('renal impairment')), await timed(() => search('the'))];
await app.close();

printHeader([
  'Segments',
  'Adding, s',
  'Learning, s',
  'A term, median ms',
  '95th ms',
  'A phrase in the concordance, ms',
  '"the", ms',
  'Peak MB',
]);
printRow([
  added,
  ...[adding, learning].map((ms) => (ms / 1000).toFixed(0)),
  ...[0.5, 0.95].map((share) =>
    percentile(
      trials.map(({ ms }) => ms),
      share,
    ).toFixed(0),
  ),
  ...searches.map((ms) => ms.toFixed(0)),
  peakMegabytes(),
]);
console.log();
checkTarget('adding and learning, seconds', (adding + learning) / 1000, '≤', 180);
checkTarget('peak memory, MB', peakMegabytes(), '≤', 1536);
checkTarget('of the last sentences, those that the concordance finds', found, '≥', rare.length);
