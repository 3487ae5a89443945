/** The queries that run for every look-up, decision or imported row must not read a whole table. */
import type Database from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { conceptsWithTerm, readEntry } from '../../src-main/termbase/concepts/read.ts';
import { acceptPair } from '../../src-main/termbase/decisions/accept.ts';
import { rejectionsOf } from '../../src-main/termbase/decisions/reject.ts';
import { ConceptFinder } from '../../src-main/termbase/exchange/same-concept.ts';
import type { WriteHandle } from '../../src-main/termbase/handle.ts';
import { recordReliance } from '../../src-main/termbase/history/reliance.ts';
import { attestProposals } from '../../src-main/termbase/memory/attest.ts';
import { MemoryWriter } from '../../src-main/termbase/memory/writer.ts';
import { readPairs } from '../../src-main/termbase/pairs.ts';
import { changesSince } from '../../src-main/termbase/revisions.ts';
import { deprecatedAmong } from '../../src-main/termbase/terms.ts';
import { EN_FR, entry, inChange, newTermBase } from './fixture.ts';

const LARGE = /^SCAN (terms|concepts|decisions|images|changes|segment|revisions|s|t|twin|own|later)\b/;
const PAIR = { ...EN_FR, source: 'kidney', target: 'rein' };

/** The plan of every statement that `work` runs. */
function plansOf(work: (db: WriteHandle) => unknown) {
  const db = newTermBase([entry('kidney', 'rein'), entry('liver', 'foie')]);
  inChange(db, (change) => {
    const writer = new MemoryWriter(change, { name: 'Reports', ...EN_FR });
    writer.add({ source: 'the kidney', target: 'le rein' });
    writer.finish();
  });
  const statement = Object.getPrototypeOf(db.prepare('SELECT 1'));
  const spies = ['all', 'get', 'run'].map((method) => vi.spyOn(statement, method));
  work(db);
  const runs = spies.flatMap(({ mock }) =>
    mock.calls.map((inputs, at) => ({ sql: (mock.contexts[at] as Database.Statement).source, inputs })),
  );
  for (const spy of spies) spy.mockRestore();
  return runs.flatMap(({ sql, inputs }) =>
    db
      .prepare<unknown[], { detail: string }>(`EXPLAIN QUERY PLAN ${sql}`)
      .all(...inputs)
      .map(({ detail }) => detail),
  );
}

test.each<[string, (db: WriteHandle) => unknown, string]>([
  ['finding a term', (db) => conceptsWithTerm(db, 'en', 'kidney'), 'terms_by_key (language=? AND key=?)'],
  ['reading an entry', (db) => readEntry(db, 1), 'terms_by_concept (concept=?)'],
  ['reading changed pairs', (db) => readPairs(db, 'en', 'fr', [1]), 'terms_by_concept (concept=?)'],
  [
    'finding deprecated terms',
    (db) => deprecatedAmong(db, 'fr', ['rein']),
    'terms_by_key (language=? AND key=?)',
  ],
  [
    'finding rejections',
    (db) => rejectionsOf(db, 'en', 'fr', 'kidney'),
    'decisions_by_source (source_key=?)',
  ],
  ['catching up', (db) => changesSince(db, 1), 'revisions USING INTEGER PRIMARY KEY (rowid>?)'],
  [
    'accepting',
    (db) => inChange(db, (change) => acceptPair(change, PAIR)),
    'terms_by_key (language=? AND key=?)',
  ],
  [
    'matching an imported entry',
    (db) => new ConceptFinder(db).find(entry('kidney', 'rein', { externalId: 'C1' })),
    'concepts_by_external_id (external_id=?)',
  ],
  [
    'noting what an import relies on',
    (db) => recordReliance(db, 2, 'concepts', [1]),
    'changes_by_first_concept (first_concept',
  ],
  [
    'citing the memory',
    (db) =>
      attestProposals([{ db }], { from: 'en', to: 'fr' }, 'kidney', [
        { text: 'rein', confidence: 1, warnings: [], evidence: [] },
      ]),
    'segment_by_digest (digest=? AND memory_id<?)',
  ],
])('%s goes by an index', (_, work, index) => {
  const plans = plansOf(work);
  expect(plans).toContainEqual(expect.stringContaining(index));
  expect(plans.filter((step) => LARGE.test(step))).toEqual([]);
});
