import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Problem } from '../../src-main/core/problem.ts';
import { readEntries, readEntry } from '../../src-main/termbase/concepts/read.ts';
import { deleteEntry, insertEntry, replaceEntry } from '../../src-main/termbase/concepts/write.ts';
import { acceptPair } from '../../src-main/termbase/decisions/accept.ts';
import { rejectPair } from '../../src-main/termbase/decisions/reject.ts';
import type { ReadHandle } from '../../src-main/termbase/handle.ts';
import { type Change, recordChange } from '../../src-main/termbase/history/change.ts';
import { nextRedo, nextUndo, redo, undo } from '../../src-main/termbase/history/undo.ts';
import { entryHistory, restoreEntry } from '../../src-main/termbase/history/versions.ts';
import { addInflection, readInflections } from '../../src-main/termbase/inflections.ts';
import { changesSince, currentRevision } from '../../src-main/termbase/revisions.ts';
import { EN_FR, entry, inChange, newTermBase } from './fixture.ts';

function contents(db: ReadHandle) {
  const tables = ['decisions', 'inflections', 'queue'].map((table) =>
    db.prepare(`SELECT * FROM ${table}`).all(),
  );
  return [[...readEntries(db)], tables];
}

const STEPS: ((change: Change, a: string, b: string, id: number) => unknown)[] = [
  (change, a, b) => insertEntry(change, entry(a, b, { note: a, fields: [{ name: a, value: b }] })),
  (change, a, b, id) => readEntry(change.db, id) && replaceEntry(change, id, entry(a, b, { subject: b })),
  (change, _a, _b, id) => deleteEntry(change, id),
  (change, source, target) => acceptPair(change, { ...EN_FR, source, target }),
  (change, source, target) => rejectPair(change, { ...EN_FR, source, target }),
  (change, lemma, form) => addInflection(change, 'fi', { lemma, form, features: 'N' }),
  ({ db }, a) =>
    db
      .prepare(
        "INSERT OR IGNORE INTO queue (source_language, target_language, term, key, origin) VALUES ('en', 'fr', ?, ?, 'list')",
      )
      .run(a, a),
  ({ db }, a, b) => db.prepare('UPDATE queue SET context = ? WHERE key = ?').run(b, a),
  ({ db }, a) => db.prepare('DELETE FROM queue WHERE key = ?').run(a),
];

test('undo and redo walk through exactly the states that any changes made', async () => {
  const word = fc.constantFrom('a', 'é"', '肾');
  const step = fc.tuple(fc.constantFrom(...STEPS), word, word, fc.integer({ min: 1, max: 5 }));
  const changes = fc.array(fc.array(step, { maxLength: 5 }), { minLength: 3, maxLength: 10 });
  await fc.assert(
    fc.property(changes, (plan) => {
      const db = newTermBase();
      db.pragma('synchronous = OFF');
      const states = [contents(db)];
      for (const steps of plan) {
        const undoable = inChange(db, (change) => {
          for (const [run, ...values] of steps) run(change, ...values);
          return change.undoable;
        });
        if (undoable) states.push(contents(db));
      }
      for (let round = 0; round < 2; round++) {
        for (const state of states.toReversed().slice(1))
          expect([!!undo(db), contents(db)]).toEqual([true, state]);
        expect(undo(db)).toBeNull();
        for (const state of states.slice(1)) expect([!!redo(db), contents(db)]).toEqual([true, state]);
        expect(redo(db)).toBeNull();
      }
      db.close();
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('adding concepts keeps no image for each', () => {
  const db = newTermBase([entry('a', 'b'), entry('c', 'd')]);
  expect(db.prepare('SELECT count(*) FROM images').pluck().get()).toBe(0);
});

test('a new change ends redo, but one that changes nothing does not', () => {
  const db = newTermBase([entry('a', 'b')]);
  inChange(db, (change) => deleteEntry(change, 1));
  undo(db);
  inChange(db, (change) => replaceEntry(change, 1, entry('a', 'b')));
  expect(nextRedo(db)).not.toBeNull();
  inChange(db, (change) => replaceEntry(change, 1, entry('a', 'c')));
  expect(nextRedo(db)).toBeNull();
});

test('an earlier change can be undone alone, unless a later one builds on it', () => {
  const db = newTermBase([entry('a', 'b')]);
  const imported = nextUndo(db)?.id;
  const edit = inChange(db, (change) => replaceEntry(change, 1, entry('a', 'c')) && change.id) as number;
  inChange(db, (change) => insertEntry(change, entry('x', 'y')));
  expect(() => undo(db, imported)).toThrow(/later change builds on it/);
  undo(db, edit);
  undo(db, imported);
  expect([...readEntries(db)].map(({ id }) => id)).toEqual([2]);
  redo(db);
  redo(db);
  expect(readEntry(db, 1)?.terms[1].text).toBe('c');
});

test('a failed, cancelled or dry change leaves nothing, and nor does a cancelled undo', () => {
  const db = newTermBase([entry('a', 'b'), entry('c', 'd')]);
  const before = [contents(db), currentRevision(db), nextUndo(db)];
  const description = { kind: 'import', label: 'Import', who: '' };
  const add = (change: Change) => insertEntry(change, entry('x', 'y'));
  const cancel = () => {
    throw new Problem('cancelled', 'Cancelled.');
  };
  expect(() => recordChange(db, description, (change) => [add(change), cancel()])).toThrow('Cancelled');
  recordChange(db, { ...description, dryRun: true }, add);
  expect(() => undo(db, undefined, ({ fraction }) => fraction && cancel())).toThrow('Cancelled');
  expect([contents(db), currentRevision(db), nextUndo(db)]).toEqual(before);
});

test('history shows what each change left, and restores a deleted entry', () => {
  const db = newTermBase([entry('other'), entry('kidney', 'rognon')]);
  inChange(db, (change) => replaceEntry(change, 2, entry('kidney', 'rein')));
  inChange(db, (change) => deleteEntry(change, 2));
  const french = () => entryHistory(db, 2).map((version) => version.entry?.terms[1].text);
  expect(french()).toEqual([undefined, 'rein', 'rognon']);
  inChange(db, (change) => restoreEntry(change, 2, entryHistory(db, 2)[2].change.id));
  expect(french()).toEqual(['rognon', undefined, 'rein', 'rognon']);
  undo(db);
  expect(french()).toEqual([undefined, 'rein', 'rognon']);
});

test('revisions say what changed, undo included, or that everything may have', () => {
  const db = newTermBase([entry('a', 'b')]);
  const start = currentRevision(db);
  expect(changesSince(db, start)).toEqual({ revision: start, concepts: [], tables: [] });
  inChange(db, (change) => acceptPair(change, { ...EN_FR, source: 'x', target: 'y' }));
  undo(db);
  expect(changesSince(db, start + 1)).toEqual({ revision: start + 2, concepts: [2], tables: ['decisions'] });
  inChange(db, (change) => Array.from({ length: 2001 }, (_, n) => insertEntry(change, entry(`t${n}`))));
  expect(changesSince(db, start).concepts).toBe('all');
  db.prepare('DELETE FROM revisions WHERE id <> ?').run(start + 2);
  expect(changesSince(db, start).concepts).toBe('all');
});

test('inflections are kept once, by language', () => {
  const db = newTermBase();
  const row = { lemma: 'munuainen', form: 'munuaisen', features: 'N;GEN;SG' };
  expect(
    inChange(db, (change) => [addInflection(change, 'fi', row), addInflection(change, 'fi', row)]),
  ).toEqual([true, false]);
  expect([readInflections(db, 'fi-FI'), readInflections(db, 'sv')]).toEqual([[row], []]);
});
