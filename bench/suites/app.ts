/** What the user waits for on one MeSH direction, through the whole app: threads, storage and command line. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { dataFile, readPairs } from '../data.ts';
import { MESH } from '../larger-sets.ts';
import { checkTarget, peakMegabytes, percentile, printHeader, printRow } from '../report.ts';
import { scratchApp } from '../scratch-app.ts';
import { timed } from '../search-queries.ts';

const COLD_STARTS = 5;
const ACCEPTANCES = 50;

const { set, ...direction } = MESH;
const tests = readPairs(MESH, 'test');
const terms = tests.map(({ source }) => source);
const { app, termBase } = scratchApp({ background: false });

function command(...words: string[]): void {
  const launcher = join(import.meta.dirname, '../../bin/termwright.js');
  execFileSync(process.execPath, [launcher, ...words, '--db', termBase, '--json'], {
    env: { ...process.env, TERMWRIGHT_HOME: app.home },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

// Imported by another process, so that the peak memory of this one is that of training.
command('import', dataFile(set, 'train'));
const trainingMs = await timed(() => app.call('train', direction));
const batch = await app.call('translate', { terms, ...direction });
const megabytes = peakMegabytes();

const coldStarts: number[] = [];
for (const term of terms.slice(0, COLD_STARTS)) {
  coldStarts.push(await timed(async () => command('translate', term, '--from', MESH.from, '--to', MESH.to)));
}

const lookUps: number[] = [];
for (const term of terms) lookUps.push(await timed(() => app.call('lookUp', { term, ...direction })));

const behindBatch: number[] = [];
let busy = true;
void app.call('translate', { terms, ...direction }).finally(() => (busy = false));
for (let next = 0; busy; next++) {
  behindBatch.push(await timed(() => app.call('lookUp', { term: terms[next % terms.length], ...direction })));
}

const afterAccepting: number[] = [];
for (const [index, { source, target }] of tests.slice(0, ACCEPTANCES).entries()) {
  await app.call('accept', { source, target, ...direction });
  afterAccepting.push(await timed(() => app.call('lookUp', { term: terms[index + 1], ...direction })));
}
await app.close();

const perTerm = batch.map(({ ms }) => ms);
printHeader(['Milliseconds', 'Median', '95th percentile']);
for (const [what, times] of Object.entries({
  'A term of `translate`': perTerm,
  'A look-up in the window, with near matches and structure': lookUps,
  'The same while a batch runs': behindBatch,
  'The same just after an acceptance': afterAccepting,
})) {
  printRow([what, percentile(times, 0.5).toFixed(1), percentile(times, 0.95).toFixed(1)]);
}
console.log();
checkTarget('training, seconds', trainingMs / 1000, '≤', 30);
checkTarget('peak memory of training and translating, MB', megabytes, '≤', 600);
checkTarget('first answer of a new process, median seconds', percentile(coldStarts, 0.5) / 1000, '≤', 1.5);
checkTarget('a term, median ms', percentile(perTerm, 0.5), '≤', 5);
checkTarget('a term, 95th percentile ms', percentile(perTerm, 0.95), '≤', 30);
