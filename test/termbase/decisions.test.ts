import { expect, test } from 'vitest';
import type { Proposal } from '../../src-main/engine/proposal.ts';
import { readEntries, readEntry } from '../../src-main/termbase/concepts/read.ts';
import { acceptPair, type Placement } from '../../src-main/termbase/decisions/accept.ts';
import { rejectionsOf, rejectPair, takeBackRejection } from '../../src-main/termbase/decisions/reject.ts';
import { undo } from '../../src-main/termbase/history/undo.ts';
import { readPairs } from '../../src-main/termbase/pairs.ts';
import { readStats } from '../../src-main/termbase/stats.ts';
import { EN_FR, entry, inChange, newTermBase } from './fixture.ts';

const factors = { pieces: [[], [], [], []], shared: [] };
const proposal = {
  text: 'gastrite',
  confidence: 0.9,
  warnings: [],
  evidence: [
    { kind: 'parts', parts: [] },
    {
      kind: 'analogy',
      source: ['nephralgia', 'nephritis', 'gastralgia', 'gastritis'],
      target: ['néphralgie', 'néphrite', 'gastralgie', 'gastrite'],
      concepts: [1, 2, 3],
      factors: { source: factors, target: factors },
    },
  ],
} as Proposal;
const gastritis = { ...EN_FR, source: 'gastritis', target: 'gastrite' };

test('an accepted pair keeps its proposal, its best analogy, who and when', () => {
  const db = newTermBase();
  const details = {
    proposal,
    gender: 'feminine',
    partOfSpeech: 'noun',
    context: 'Acute gastritis was found.',
  };
  const [id, at] = inChange(
    db,
    (change) => [acceptPair(change, { ...gastritis, ...details }), change.at] as const,
  );
  const evidence =
    'nephralgia : nephritis :: gastralgia : gastritis | néphralgie : néphrite :: gastralgie : gastrite';
  expect(readEntry(db, id)?.terms).toEqual([
    { language: 'en', text: 'gastritis', origin: 'typed', context: details.context },
    {
      language: 'fr',
      text: 'gastrite',
      origin: 'accepted',
      gender: 'feminine',
      partOfSpeech: 'noun',
      acceptance: { by: 'Tester', at, evidence },
    },
  ]);
  expect(db.prepare('SELECT proposal, edited, who, at FROM decisions').all()).toEqual([
    { proposal: JSON.stringify(proposal), edited: 0, who: 'Tester', at },
  ]);
});

test('other wording counts as edited, and does not borrow the evidence of the proposal', () => {
  const db = newTermBase();
  const id = inChange(db, (change) => acceptPair(change, { ...gastritis, target: 'gastrose', proposal }));
  expect(db.prepare('SELECT edited FROM decisions').pluck().all()).toEqual([1]);
  expect(readEntry(db, id)?.terms[1].acceptance?.evidence).toBeUndefined();
});

test('a known source term takes the translation into its concept, once', () => {
  const db = newTermBase([entry('Gastritis', 'inflammation gastrique')]);
  for (const undoable of [true, false]) {
    inChange(db, (change) => {
      expect(acceptPair(change, gastritis)).toBe(1);
      expect(change.undoable !== null).toBe(undoable);
    });
  }
  expect(readStats(db)).toEqual({ concepts: 1, terms: 3, languages: { fr: 2, en: 1 } });
});

test.each([
  ['the one named', { target: 'coryza', concept: 1 }, 1],
  ['the one that has the pair', { target: 'Froid' }, 3],
  ['the one with a gap', { target: 'coryza' }, 2],
])('among homonyms it takes %s', (_, given, expected) => {
  const db = newTermBase([entry('cold', 'rhume'), entry('cold'), entry('cold', 'froid')]);
  expect(inChange(db, (change) => acceptPair(change, { ...EN_FR, source: 'cold', ...given }))).toBe(expected);
});

test('fr matches fr-FR, while pt-BR and pt-PT stay apart', () => {
  const terms = Object.entries({ en: 'screen', 'fr-FR': 'écran', 'pt-BR': 'tela', 'pt-PT': 'ecrã' });
  const db = newTermBase([{ terms: terms.map(([language, text]) => ({ language, text })) }]);
  const targets = (to: string) => readPairs(db, 'en-GB', to).map((pair) => pair.target);
  expect(['fr', 'FR_fr', 'fr-CA', 'pt-BR', 'pt'].map(targets)).toEqual([
    ['écran'],
    ['écran'],
    [],
    ['tela'],
    ['tela', 'ecrã'],
  ]);
  inChange(db, (change) => acceptPair(change, gastritis));
  expect(Object.keys(readStats(db).languages)).toEqual(['en', 'fr-FR', 'pt-BR', 'pt-PT']);
});

test('pairs put preferred terms first and leave out deprecated ones, until one is accepted', () => {
  const french = [
    ['a', 'admitted'],
    ['d', 'deprecated'],
    ['n', undefined],
    ['p', 'preferred'],
  ] as const;
  const terms = french.map(([text, status]) => ({ language: 'fr', text, status }));
  const db = newTermBase([{ terms: [{ language: 'en', text: 'x' }, ...terms] }]);
  const targets = () => readPairs(db, 'en', 'fr').map((pair) => pair.target);
  expect(targets()).toEqual(['p', 'n', 'a']);
  inChange(db, (change) => acceptPair(change, { ...EN_FR, source: 'x', target: 'd' }));
  expect(targets()).toEqual(['p', 'n', 'a', 'd']);
});

test('a rejection is remembered for its direction, and goes when taken back or accepted', () => {
  const db = newTermBase();
  const rejected = () => rejectionsOf(db, 'en', 'fr-FR', ' GASTRITIS');
  inChange(db, (change) => [rejectPair(change, gastritis), rejectPair(change, gastritis)]);
  expect(rejected()).toEqual(['gastrite']);
  expect(rejectionsOf(db, 'en', 'it', 'gastritis')).toEqual([]);
  for (const lift of [takeBackRejection, acceptPair]) {
    inChange(db, (change) => lift(change, gastritis));
    expect(rejected()).toEqual([]);
    undo(db);
    expect(rejected()).toEqual(['gastrite']);
  }
});

test.each([
  [{ target: ' \u00a0' }, /empty/],
  [{ source: 'x'.repeat(1001) }, /1001 characters.*1000/],
  [{ to: 'EN' }, /two different languages/],
  [{ to: '???' }, /not a language/],
])('refuses a bad pair and stores nothing: %#', (bad, message) => {
  const db = newTermBase();
  expect(() => inChange(db, (change) => acceptPair(change, { ...gastritis, ...bad }))).toThrow(message);
  expect(readStats(db).terms).toBe(0);
});

const textsIn = (db: ReturnType<typeof newTermBase>) =>
  [...readEntries(db)].map(({ terms }) => terms.map(({ text }) => text).join(' = '));

test('capitals tell an acronym from its neighbour, but not a heading from its term', () => {
  const db = newTermBase([entry('Mg', 'magnésium'), entry('rib', 'côte'), entry('kidney', 'rein')]);
  const pairs = [
    ['MG', 'myasthénie grave'],
    ['MG', 'myasthénie'],
    ['Mg', 'Mg'],
    ['RIB', 'CÔTE'],
    ['KIDNEY', 'rognon'],
  ];
  for (const [source, target] of pairs)
    inChange(db, (change) => acceptPair(change, { ...EN_FR, source, target }));
  expect(textsIn(db)).toEqual([
    'Mg = magnésium = Mg',
    'rib = côte',
    'kidney = rein = rognon',
    'MG = myasthénie grave = myasthénie',
  ]);
  inChange(db, (change) => rejectPair(change, { ...EN_FR, source: 'MG', target: 'milligramme' }));
  expect([rejectionsOf(db, 'en', 'fr', 'MG'), rejectionsOf(db, 'en', 'fr', 'mg')]).toEqual([
    ['milligramme'],
    [],
  ]);
});

test('a pair can be a new concept, or a synonym in an entry that spells the term otherwise', () => {
  const db = newTermBase([entry('cold', 'rhume'), entry('esophagus', 'œsophage')]);
  const accept = (source: string, target: string, placement: Placement) =>
    inChange(db, (change) => acceptPair(change, { ...EN_FR, source, target, ...placement }));
  accept('cold', 'froid', { newConcept: true });
  accept('oesophagus', 'œsophage', { synonymOf: 2 });
  expect(() => accept('gullet', 'œsophage', { synonymOf: 9 })).toThrow('does not exist');
  expect(() => accept('gullet', 'œsophage', { synonymOf: 2, newConcept: true })).toThrow('Choose one');
  expect(textsIn(db)).toEqual(['cold = rhume', 'esophagus = œsophage = oesophagus', 'cold = froid']);
  expect(readEntry(db, 2)?.terms[1].acceptance, 'the translation was there before').toBeUndefined();
});
