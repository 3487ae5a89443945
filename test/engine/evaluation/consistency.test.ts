import { expect, test } from 'vitest';
import { SHIPPED } from '../../../src-main/engine/components.ts';
import { findDisagreements } from '../../../src-main/engine/evaluation/consistency.ts';
import { learnKnowledge } from '../../../src-main/engine/learning/knowledge.ts';
import type { Part, Warning } from '../../../src-main/engine/proposal.ts';

function proposalsOf(proposed: Record<string, number>, basis: Part['basis'] = 'attested') {
  return Object.entries(proposed).map(([text, confidence]) => ({
    text,
    confidence,
    warnings: [],
    evidence: [{ kind: 'parts' as const, parts: [{ source: 'a term', target: text, basis, entries: [] }] }],
  }));
}

function isListed(target: string, proposed: Record<string, number>, basis?: Part['basis']) {
  const pair = { source: 'a term', target, concept: 1 };
  return findDisagreements([pair], [{ pair, proposals: proposalsOf(proposed, basis) }]).length > 0;
}

/** Rows of source, translation and the one proposal, numbered as an import would. */
function findingsIn(rows: string[][], concepts = rows.map((_, at) => at)) {
  const pairs = rows.map(([source, target], at) => ({ source, target, concept: concepts[at] }));
  const predictions = pairs.map((pair, at) => ({
    pair,
    proposals: proposalsOf({ [rows[at][2] ?? pair.target]: 0.9 }),
  }));
  const knowledge = learnKnowledge(pairs, undefined, SHIPPED, () => {});
  return findDisagreements(pairs, predictions, knowledge).map(({ kind, source, expected }) => [
    kind,
    source,
    expected.text,
  ]);
}

test.each([
  ['hypotension portale', 'hypertension portale', true],
  ['rein gauche', 'rein droit', true],
  ['diabète de type 1', 'diabète de type 2', true],
  ['diabète de type 12', 'diabète de type 1', true],
  ['úlcera con hemorragia', 'úlcera sin hemorragia', true],
  ['肾囊肿', '肝囊肿', true],
  ['Auto-amputation', 'autoamputation', false],
  ['kystes des reins', 'kyste du rein', false],
  ['rein, kyste', 'kyste du rein', false],
  ['oedeme', 'œdème', false],
])('“%s” against a sure “%s” is listed: %s', (target, expected, listed) => {
  expect(isListed(target, { [expected]: 0.9 })).toBe(listed);
});

test('doubt about the wording is no doubt about a word that all proposals share', () => {
  expect(isListed('tumeur du foie', { 'kyste du foie': 0.5, 'kyste hépatique': 0.4 })).toBe(true);
  expect(isListed('tumeur du foie', { 'kyste du foie': 0.5, 'abcès du foie': 0.4 })).toBe(false);
});

test('a translation with nothing in common is listed, though the proposal is unsure', () => {
  expect(isListed('pouce triphalangé', { 'aplasie du nerf optique': 0.3 })).toBe(true);
});

test('a guessed spelling is no case against an entry', () => {
  expect(isListed('macrosomie', { gigantisme: 0.95 }, 'guessed')).toBe(false);
});

test('findings come by harm, and a number or an opposite is put right in the entry’s own wording', () => {
  const sides = ['rein', 'poumon', 'genou', 'coude'].flatMap((french, at) => {
    const english = ['kidney', 'lung', 'knee', 'elbow'][at];
    return [
      [`left ${english}`, `${french} gauche`],
      [`right ${english}`, `${french} droit`],
    ];
  });
  expect(
    findingsIn([
      ['skin wound', 'blessure cutanée', 'plaie cutanée'],
      ['vitamin a', 'vitamine a'],
      ['bone cyst', 'abcès du foie', 'kyste osseux'],
      ['liver abscess', 'kyste osseux', 'abcès du foie'],
      ['right hand', 'main gauche', 'main droite'],
      ['diabetes type 1', 'diabète du type 3', 'diabète de type 1'],
      ...sides,
    ]),
  ).toEqual([
    ['number', 'diabetes type 1', 'diabète du type 1'],
    ['opposite', 'right hand', 'main droite'],
    ['slipped', expect.any(String), expect.any(String)],
    ['slipped', expect.any(String), expect.any(String)],
    ['wording', 'skin wound', 'plaie cutanée'],
  ]);
});

test('a number that belongs to a synonym of the source is no finding', () => {
  const rows = [
    ['type 1 fibre', 'fibre 2b'],
    ['fibre 2b', 'fibre 2b'],
  ];
  expect(findingsIn(rows, [1, 1])).toEqual([]);
  expect(findingsIn(rows, [1, 2])).toHaveLength(1);
});

test('only a whole wording is fit to be written over an entry', () => {
  const doubtAbout = (text: string, basis: Part['basis'], warnings: Warning[] = []) => {
    const pairs = [
      { source: 'raised ferritin', target: 'Augmentation de la glycémie', concept: 1 },
      { source: 'low ferritin', target: 'Baisse de la ferritine', concept: 2 },
    ];
    const parts: Part[] = [
      { source: 'raised', target: 'Augmentation de la', basis: 'attested', entries: [] },
      { source: 'ferritin', target: text, basis, entries: [] },
    ];
    const evidence = [{ kind: 'parts' as const, parts }];
    const proposals = [{ text: `Augmentation de la ${text}`, confidence: 0.9, warnings, evidence }];
    const [found] = findDisagreements(pairs, [{ pair: pairs[0], proposals }]);
    return found.incomplete;
  };
  expect(doubtAbout('ferritine', 'attested')).toBeUndefined();
  expect(doubtAbout('ferritine', 'guessed')).toBeUndefined();
  for (const basis of ['attested', 'guessed', 'copied'] as const)
    expect(doubtAbout('ferritin', basis)).toContain('No entry uses “ferritin”');
  expect(doubtAbout('ferritine', 'attested', [{ kind: 'unaccounted', text: '', message: '' }])).toContain(
    'warning',
  );
});

/** What is expected of a wrong entry for which nothing is proposed, and any doubt about it. */
function mendOf(rows: string[][], wrong: string[]) {
  const pairs = [wrong, ...rows].map(([source, target], concept) => ({ source, target, concept }));
  const knowledge = learnKnowledge(pairs, undefined, SHIPPED, () => {});
  const [{ expected, incomplete }] = findDisagreements(pairs, [{ pair: pairs[0], proposals: [] }], knowledge);
  return [expected.text, incomplete];
}

test('an opposite whose form may not suit its neighbours is only a hint', () => {
  const rows = Object.entries({ kidney: 'rein', lung: 'poumon', knee: 'genou', elbow: 'coude' }).flatMap(
    ([english, french]) => [
      [`left ${english}`, `${french} gauche`],
      [`right ${english}`, `${french} droit`],
    ],
  );
  expect(mendOf(rows, ['right hand', 'main gauche'])).toEqual([
    'main droit',
    expect.stringContaining('another form'),
  ]);
  expect(mendOf(rows, ['swollen right knee', 'gonflement du genou gauche'])).toEqual([
    'gonflement du genou droit',
    undefined,
  ]);
});
