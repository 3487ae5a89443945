import { expect, test } from 'vitest';
import type { Difference } from '../../src-main/core/differences.ts';
import type { Evidence, Proposal } from '../../src-main/engine/proposal.ts';
import type { LookUpResult } from '../../src-main/features/look-up/calls.ts';
import { homesOf, likeliestHome, needsAsking } from '../../src-renderer/look-up/homes.ts';
import { groupOf, rowsOf } from '../../src-renderer/look-up/rows.ts';

const entry = { source: 'renal artery', target: 'artère rénale', concept: 1 };
const proposal = (text: string, ...evidence: Evidence[]): Proposal => ({
  text,
  tier: 'proposal',
  confidence: 0.4,
  warnings: [],
  evidence,
});
const variant = (...differences: Difference[]) =>
  proposal(entry.target, { kind: 'variant', ...entry, differences });

test('the inflected translation stands beside its entry, which is not listed again as a similar one', () => {
  const inflection = { kind: 'inflection', form: 'renal arteries', lemma: entry.source, entry } as const;
  const proposals = [
    proposal('artères rénales', inflection),
    variant('form'),
    proposal('artères rénale', inflection),
  ];
  const result = {
    known: [],
    rejected: [],
    withheld: [],
    senses: [],
    near: [entry],
    proposals,
  } as unknown as LookUpResult;
  expect(rowsOf(result, false).map((row) => [groupOf(row), row.text])).toEqual([
    ['Inflected like your term', 'artères rénales'],
    ['Your entry, spelled differently', 'artère rénale'],
    ['Proposals', 'artères rénale'],
  ]);
});

test('guesses are folded away until they are asked for', () => {
  const guesses = ['rein artère', 'artère rein'].map((text) => ({ ...proposal(text), confidence: 0.09 }));
  const result = {
    known: [],
    rejected: [],
    withheld: [],
    senses: [],
    near: [],
    proposals: guesses,
  } as unknown as LookUpResult;
  expect(rowsOf(result, false).map(({ kind, text }) => [kind, text])).toEqual([['more', 'Show 2 guesses']]);
  expect(rowsOf(result, true).map(({ text }) => text)).toEqual(['rein artère', 'artère rein']);
  expect(rowsOf({ ...result, proposals: [proposal('artère rénale'), ...guesses] }, false)[0].kind).toBe(
    'proposal',
  );
});

test.each<[Difference[], string, boolean, boolean]>([
  [['order'], 'artère rénale', true, true],
  [['order'], 'artère du rein', true, true],
  [['typo'], 'artère rénale', true, true],
  [['typo'], 'autre chose', false, false],
  [['form'], 'artère rénale', true, false],
  [['form'], 'artères rénales', false, false],
  [[], 'artère rénale', true, false],
])(
  'beside an entry that differs in %j, accepting “%s” asks: %s, and suggests a synonym: %s',
  (differences, target, asks, joins) => {
    const homes = homesOf([variant(...differences)]);
    expect([needsAsking(homes, target), likeliestHome(homes, target) !== undefined]).toEqual([asks, joins]);
  },
);
