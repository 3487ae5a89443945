import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { SIDES } from '../../../src-main/core/merging.ts';
import { deleteEntry } from '../../../src-main/termbase/concepts/write.ts';
import { eraseHistory } from '../../../src-main/termbase/erasing/history.ts';
import { undo } from '../../../src-main/termbase/history/undo.ts';
import { scratchFolder } from '../../termbase/fixture.ts';
import { type Desk, desk, deskAt } from './desk.ts';

const GLOSSARY =
  'en,fr,de\nspleen,rate,Milz\ngum,gencive,Zahnfleisch\njaw,mâchoire,Kiefer\nflare,poussée,Schub\n';

function copyOf(path: string) {
  const copy = join(scratchFolder(), 'copy.termbase');
  copyFileSync(path, copy);
  return deskAt(copy);
}

function colleagues() {
  const mine = desk();
  mine.importAs('client.csv', GLOSSARY);
  return { mine, theirs: copyOf(mine.db.name) };
}

const remove = (base: Desk, term: string) =>
  base.ctx.change({ kind: 'delete', label: 'Delete' }, (change) => deleteEntry(change, base.entry(term).id));
const reword = (base: Desk, term: string, text: string) =>
  base.edit(term, ({ terms }) => (terms[1].text = text));

test('what one side changed is taken, as one step of undo, and the colleague’s file is left alone', () => {
  const { mine, theirs } = colleagues();
  mine.accept('cyst', 'kyste');
  mine.edit('spleen', (entry) => (entry.note = 'mine'));
  remove(mine, 'flare');
  theirs.accept('boil', 'furoncle');
  theirs.accept('cyst', 'kyste');
  theirs.edit('spleen', (entry) => (entry.subject = 'Anatomy'));
  reword(theirs, 'gum', 'gencives');
  remove(theirs, 'jaw');
  const [before, bytes] = [mine.wordings(), readFileSync(theirs.db.name)];

  expect(mine.merge(theirs.db.name)).toMatchObject({
    concepts: 1,
    changed: 2,
    withdrawn: 1,
    conflicts: [],
    warnings: [],
  });
  expect(mine.wordings()).toEqual([
    'spleen rate Milz',
    'gum gencives Zahnfleisch',
    'cyst kyste',
    'boil furoncle',
  ]);
  expect(mine.entry('spleen')).toMatchObject({ note: 'mine', subject: 'Anatomy' });
  expect(mine.entry('boil').terms[1]).toMatchObject({ origin: 'accepted', acceptance: { by: 'Tester' } });
  expect(readFileSync(theirs.db.name).equals(bytes)).toBe(true);
  expect(mine.merge(theirs.db.name).change).toBeNull();
  undo(mine.db);
  expect(mine.wordings()).toEqual(before);
  mine.merge(theirs.db.name);
  theirs.merge(mine.db.name);
  expect(theirs.wordings().sort()).toEqual(mine.wordings().sort());
});

test('real conflicts wait for a decision, and are then asked no more', () => {
  const { mine, theirs } = colleagues();
  for (const [base, own] of [
    [mine, 'mien'],
    [theirs, 'sien'],
  ] as const) {
    reword(base, 'spleen', `rate ${own}`);
    base.accept('cyst', `kyste ${own}`);
    base.edit('gum', (entry) => (entry.definition = own));
  }
  remove(mine, 'jaw');
  reword(theirs, 'jaw', 'mandibule');
  reword(mine, 'flare', 'crise');
  remove(theirs, 'flare');
  const before = mine.wordings();
  const { conflicts = [] } = mine.merge(theirs.db.name);
  expect(conflicts.map(({ term, what, choice }) => [term, what, choice]).sort()).toEqual([
    ['cyst', 'French wording', undefined],
    ['flare', 'entry, which they withdrew and you changed', undefined],
    ['gum', 'definition', undefined],
    ['jaw', 'entry, which you deleted and they changed', undefined],
    ['spleen', 'French wording', undefined],
  ]);
  expect(mine.wordings()).toEqual(before);
  expect(mine.merge(theirs.db.name)).toMatchObject({ conflicts, change: null });

  const sides = { spleen: 'theirs', cyst: 'both', gum: 'both', jaw: 'theirs', flare: 'mine' } as const;
  mine.merge(theirs.db.name, {
    choices: Object.fromEntries(conflicts.map(({ id, term }) => [id, sides[term as 'gum']])),
  });
  expect(mine.wordings()).toEqual([
    'spleen rate sien Milz',
    'gum gencive Zahnfleisch',
    'jaw mandibule Kiefer',
    'flare crise Schub',
    'cyst kyste mien kyste sien',
  ]);
  expect(mine.entry('gum')).toMatchObject({
    definition: 'mien',
    fields: [{ name: 'other definition', value: 'sien' }],
  });
  expect(mine.merge(theirs.db.name)).toMatchObject({ conflicts: [], change: null });
});

test('copies for sending merge back, and what they left out is not taken for deleted', () => {
  const mine = desk();
  mine.importAs('client.csv', GLOSSARY);
  mine.edit('spleen', (entry) => (entry.note = 'private'));
  const sent = mine.export('sent.termbase', { from: 'en', to: 'fr', fields: ['terms'], concepts: [1, 2, 3] });
  const theirs = deskAt(sent.path);
  for (const [text, gone] of [
    ['lien', 'gum'],
    ['organe', 'jaw'],
  ]) {
    reword(theirs, 'spleen', text);
    remove(theirs, gone);
    const { conflicts = [] } = mine.merge(theirs.export(`${text}.termbase`).path, { prefer: 'mine' });
    // They never saw its German.
    expect(conflicts).toMatchObject([{ term: gone }]);
    expect(mine.wordings()).toEqual([
      `spleen ${text} Milz`,
      'gum gencive Zahnfleisch',
      'jaw mâchoire Kiefer',
      'flare poussée Schub',
    ]);
    expect(mine.entry('spleen').note).toBe('private');
  }
});

test('where both have erased their history, a difference is a conflict and never a double', () => {
  const { mine, theirs } = colleagues();
  mine.edit('spleen', (entry) => (entry.note = 'mine'));
  reword(theirs, 'spleen', 'lien');
  reword(theirs, 'gum', 'gencives');
  for (const { db } of [mine, theirs]) eraseHistory(db);
  expect(mine.merge(theirs.db.name)).toMatchObject({
    concepts: 0,
    changed: 1,
    conflicts: [{ term: 'spleen' }],
  });
});

test.each([1, 2])(
  'copies of a file of format %i that were migrated apart merge without doubles',
  (format) => {
    const [mine, theirs] = [0, 1].map(() =>
      copyOf(join(import.meta.dirname, `../../termbase/formats/${format}.termbase`)),
    );
    const { length } = mine.entries();
    mine.accept('cyst', 'kyste');
    theirs.accept('boil', 'furoncle');
    theirs.edit('kidney', ({ terms }) => terms.forEach((term) => (term.text += '!')));
    expect(mine.merge(theirs.db.name)).toMatchObject({ concepts: 1, changed: 1, conflicts: [] });
    expect(mine.entries()).toHaveLength(length + 2);
    expect(
      mine.merge(join(import.meta.dirname, `../../termbase/formats/${format}.termbase`)).change,
    ).toBeNull();
  },
);

const step = fc.record({
  kind: fc.constantFrom('accept', 'synonym', 'reword', 'ban', 'drop', 'note', 'delete', 'erase'),
  at: fc.nat(7),
  word: fc.nat(3),
});

function work(base: Desk, steps: { kind: string; at: number; word: number }[]) {
  for (const { kind, at, word } of steps) {
    const entries = base.entries();
    const source = entries[at % entries.length]?.terms[0].text;
    const text = `mot ${at} ${word}`;
    const edit = (change: Parameters<Desk['edit']>[1]) => source && base.edit(source, change);
    if (kind === 'accept') base.accept(`word ${at}`, text);
    else if (kind === 'erase') eraseHistory(base.db);
    else if (kind === 'delete') void (source && remove(base, source));
    else if (kind === 'note') edit((entry) => (entry.note = text));
    else if (kind === 'drop') edit(({ terms }) => terms.splice(1, 1));
    else if (kind === 'ban') edit(({ terms }) => terms[1] && (terms[1].status = 'deprecated'));
    else
      edit(
        ({ terms }) =>
          terms.some((term) => term.text === text) ||
          terms.splice(1, kind === 'reword' ? 1 : 0, { language: 'fr', text }),
      );
  }
}

const pairsOf = (base: Desk) =>
  new Set(base.entries().flatMap(({ terms }) => terms.map(({ text }) => `${terms[0].text}: ${text}`)));

test('merging loses no term, and merging again changes nothing', async () => {
  const steps = fc.array(step, { maxLength: 7 });
  const rounds = fc.array(fc.tuple(steps, steps, fc.constantFrom(undefined, ...SIDES), fc.boolean()), {
    minLength: 1,
    maxLength: 3,
  });
  await fc.assert(
    fc.property(rounds, (all) => {
      const { mine, theirs } = colleagues();
      for (const [own, other, prefer, isSent] of all) {
        const shared = new Set([...pairsOf(mine), ...pairsOf(theirs)]);
        work(mine, own);
        work(theirs, other);
        const [ours, others] = [pairsOf(mine), pairsOf(theirs)];
        const file = isSent && others.size > 0 ? theirs.export('sent.termbase').path : theirs.db.name;
        const { conflicts = [] } = mine.merge(file, { prefer });
        const merged = pairsOf(mine);
        const isListed = (pair: string) =>
          conflicts.some(
            (each) =>
              pair.startsWith(`${each.term}: `) &&
              `${each.mine} ${each.theirs}`.includes(pair.split(': ')[1]),
          );
        // What both have, or one has just added, is there or is named in a conflict.
        const due = [...ours, ...others].filter(
          (pair) => !shared.has(pair) || (ours.has(pair) && others.has(pair)),
        );
        expect(due.filter((pair) => !merged.has(pair) && !isListed(pair))).toEqual([]);
        const sources = mine.entries().map(({ terms }) => terms[0].text);
        expect(sources, 'doubles').toEqual([...new Set(sources)]);

        const entries = mine.entries();
        expect(mine.merge(file, { prefer }).change).toBeNull();
        expect(mine.entries()).toEqual(entries);
      }
      for (const { db } of [mine, theirs]) db.close();
    }),
    { seed: 20_270_101, numRuns: 150 },
  );
}, 120_000);
