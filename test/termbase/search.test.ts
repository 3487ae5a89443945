import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Entry } from '../../src-main/core/entry.ts';
import type { EntryQuery } from '../../src-main/core/term-base.ts';
import { readEntry } from '../../src-main/termbase/concepts/read.ts';
import { deleteEntry, insertEntry, replaceEntry } from '../../src-main/termbase/concepts/write.ts';
import { EntryList } from '../../src-main/termbase/editor/entry-list.ts';
import { undo } from '../../src-main/termbase/history/undo.ts';
import { BITS_LOST_PER_TYPO, lacksBits, signatureOf } from '../../src-main/termbase/search/signature.ts';
import { TermSearch } from '../../src-main/termbase/search/term-search.ts';
import { typoCounter } from '../../src-main/termbase/search/typos.ts';
import { EN_FR, entry, inChange, newTermBase } from './fixture.ts';

function searchable(entries: Entry[]) {
  const db = newTermBase(entries);
  const search = new TermSearch(db);
  const list = new EntryList(db, search);
  const find = (query: Partial<EntryQuery>) =>
    list.ids({ ...EN_FR, ...query }).map((id) => readEntry(db, id)?.terms[0].text);
  return { db, search, find };
}

function typosByTable(word: string, text: string) {
  const table = [Array<number>(text.length + 1).fill(0)];
  for (let i = 1; i <= word.length; i++) {
    const row = (table[i] = [i]);
    for (let j = 1; j <= text.length; j++) {
      row[j] = Math.min(
        table[i - 1][j] + 1,
        row[j - 1] + 1,
        table[i - 1][j - 1] + Number(word[i - 1] !== text[j - 1]),
      );
      const swapped = i > 1 && j > 1 && word[i - 1] === text[j - 2] && word[i - 2] === text[j - 1];
      if (swapped) row[j] = Math.min(row[j], table[i - 2][j - 2] + 1);
    }
  }
  return Math.min(...table[word.length]);
}

test('typos are counted as the plain table counts them, and signatures never hide a match', async () => {
  const text = (minLength: number, maxLength: number) =>
    fc.string({ unit: fc.constantFrom(...'abcd肾'), minLength, maxLength, size: 'max' });
  await fc.assert(
    fc.property(fc.oneof(text(1, 8), text(1, 32)), text(0, 40), (word, term) => {
      const typos = typosByTable(word, term);
      expect(typoCounter(word)(term)).toBe(typos);
      expect(lacksBits(signatureOf(word), signatureOf(term), 0, typos * BITS_LOST_PER_TYPO)).toBe(false);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

const GLOSSARY = [
  entry('adrenal gland', 'glande surrénale'),
  entry('renal artery', 'artère rénale', { subject: 'Anatomy' }),
  entry('Renal', 'rénal'),
  entry('acute renal failure', 'insuffisance rénale aiguë', { subject: 'disease' }),
  entry('hypertension', 'hypertension'),
  entry('hypotension', 'hypotension'),
  entry('heart', 'Cœur'),
  entry('beta-blocker'),
  entry('type 1234'),
];

test.each([
  ['RENAL', ['Renal', 'renal artery', 'acute renal failure', 'adrenal gland']],
  ['aigue insuff', ['acute renal failure']],
  ['coeur', ['heart']],
  ['beta blocker', ['beta-blocker']],
  ['hypertension', ['hypertension']],
  ['hypertensoin', ['hypertension']],
  ['renal artrey', ['renal artery']],
  ['insufisanse', ['acute renal failure']],
  ['type 1235', []],
  ['zzz', []],
])('%s finds %j', (query, expected) => {
  expect(searchable(GLOSSARY).find({ query })).toEqual(expected);
});

test('one or two Chinese characters are a query', () => {
  const chinese = ['慢性肾炎', '肾', '肝炎', '肾炎'].map((text) => ({
    terms: [{ language: 'zh-CN', text }],
  }));
  const { find } = searchable(chinese);
  expect(find({ to: 'zh', query: '肾' })).toEqual(['肾', '肾炎', '慢性肾炎']);
  expect(find({ to: 'zh', query: '肾炎' })).toEqual(['肾炎', '慢性肾炎']);
});

test('markup, quotes, SQL and search operators are only text', () => {
  const odd = [
    "'); DROP TABLE terms; --",
    '<b>x</b>&amp;',
    '100%',
    'a_b',
    'NEAR("a" OR b*)',
    '\\',
    '$1 @id ?',
    '.*',
    '🫀',
    'a\0b',
  ];
  const { find } = searchable([entry('plain ab 100'), ...odd.map((text) => entry(text))]);
  for (const query of odd) expect(find({ query })).toEqual([query]);
  expect(find({ subject: "' OR 1=1 --" })).toEqual([]);
  expect(() => find({ query: 'page '.repeat(500) })).toThrow(/a term may have 1000/);
});

test('filters and orders', () => {
  const synonyms: Entry = {
    terms: [
      { language: 'en', text: 'aaa', status: 'deprecated' },
      { language: 'en', text: 'zoster', origin: 'accepted' },
      { language: 'fr', text: 'Écharpe', status: 'deprecated' },
    ],
  };
  const { find } = searchable([synonyms, ...GLOSSARY.slice(0, 4), entry('gap')]);
  expect(find({})).toEqual(['acute renal failure', 'adrenal gland', 'gap', 'Renal', 'renal artery', 'aaa']);
  expect(find({ sort: 'target' })).toEqual([
    'renal artery',
    'aaa',
    'adrenal gland',
    'acute renal failure',
    'Renal',
    'gap',
  ]);
  expect(find({ sort: 'added', descending: true, query: 'renal ' })[0]).toBe('acute renal failure');
  expect(find({ sort: 'subject' }).slice(0, 2)).toEqual(['renal artery', 'acute renal failure']);
  expect(find({ subject: 'Anatomy', query: 'renal' })).toEqual(['renal artery']);
  expect(find({ lacking: 'fr' })).toEqual(['gap', 'aaa']);
  expect([find({ status: 'deprecated' }), find({ origin: 'accepted' })]).toEqual([['aaa'], ['aaa']]);
});

test('the index follows edits and undo', () => {
  const { db, find } = searchable([entry('b one'), entry('c one')]);
  expect(find({})).toEqual(['b one', 'c one']);
  inChange(db, (change) => [
    replaceEntry(change, 2, entry('a two')),
    deleteEntry(change, 1),
    insertEntry(change, entry('d one')),
  ]);
  expect([find({}), find({ query: 'one' })]).toEqual([['a two', 'd one'], ['d one']]);
  undo(db);
  expect([find({}), find({ query: 'two' })]).toEqual([['b one', 'c one'], []]);
});

test('near matches come closest first, without the term itself, even among thousands that are alike', () => {
  const crowd = Array.from({ length: 3000 }, (_, n) => entry(`renal finding ${n}`, `signe ${n}`));
  const { search } = searchable([...crowd, ...GLOSSARY]);
  expect(search.near('en', 'fr', 'renal arteries', 1)).toEqual([
    { source: 'renal artery', target: 'artère rénale', concept: 3002 },
  ]);
  expect(search.near('en', 'fr', 'Hypotension', 5).map((pair) => pair.source)).toEqual(['hypertension']);
  expect(search.near('en', 'fr', 'xylophone', 5)).toEqual([]);
});
