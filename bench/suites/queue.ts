/** 1,000 unseen MeSH terms through the review queue of a trained term base. */
import { setTimeout as sleep } from 'node:timers/promises';
import { dataFile, readPairs } from '../data.ts';
import { MESH } from '../larger-sets.ts';
import { checkTarget, percent, percentile, printHeader, printRow } from '../report.ts';
import { scratchApp } from '../scratch-app.ts';
import { timed } from '../search-queries.ts';

const POLL_MS = 50;
const ACCEPTANCES = 10;
const THRESHOLDS = [0.5, 0.8, 0.9, 0.95];

const { set, ...direction } = MESH;
const tests = readPairs(MESH, 'test');
const references = new Map(tests.map(({ source, target }) => [source, target]));
const { app } = scratchApp({ background: true });

async function untilWorkedOut(): Promise<void> {
  while ((await app.call('listQueue', { ...direction, limit: 0 })).pending > 0) await sleep(POLL_MS);
}

await app.call('importFiles', { sources: [{ file: app.grant(dataFile(set, 'train')).token }] });
await app.call('train', direction);
const queueMs = await timed(async () => {
  await app.call('queueTerms', { ...direction, terms: tests.map(({ source }) => ({ term: source })) });
  await untilWorkedOut();
});
const { items } = await app.call('listQueue', { ...direction, sort: 'added' });

printHeader(['Bulk acceptance from', 'Terms', 'Left out for warnings', 'Right, %']);
for (const threshold of THRESHOLDS) {
  const preview = await app.call('previewBulkAccept', { ...direction, threshold });
  const right = preview.items.filter(
    ({ term, target }) => references.get(term)?.toLowerCase() === target.toLowerCase(),
  );
  printRow([
    threshold,
    preview.items.length,
    preview.withWarnings,
    percent(right.length / preview.items.length),
  ]);
}

const refreshes: number[] = [];
for (const { id, term } of items.slice(0, ACCEPTANCES)) {
  await app.call('acceptQueued', { id, target: references.get(term) ?? term });
  refreshes.push(await timed(untilWorkedOut));
}
await app.close();

console.log(
  `\nAfter an acceptance the queue is up to date in ${percentile(refreshes, 0.5).toFixed(0)} ms (median).`,
);
checkTarget('terms in the queue', items.length, '≥', tests.length);
checkTarget('queued and translated, seconds', queueMs / 1000, '≤', 10);
