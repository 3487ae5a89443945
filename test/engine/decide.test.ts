import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decide } from '../../src-main/engine/answer/decide/decide.ts';

const TRAITS = {
  barred: false,
  overruled: false,
  isRecent: false,
  fromDictionary: [],
  ignores: [],
  isInTargetLanguage: false,
  isGeneralWord: false,
  copies: { acronym: false, word: false },
  isInflected: false,
  byOwnAnalogy: false,
};
const estimate = (text: string, probability: number, traits = {}, limit = 0.99) => ({
  place: 0,
  traits: { ...TRAITS, text, ...traits },
  probability,
  limit,
});
const entry = { source: 'muu karsastus', target: 'other specified strabismus', concept: 1 };
const inAnotherForm = { entry, differences: ['form' as const], doubts: ['form' as const] };

describe('beside an entry in another form', () => {
  const first = (guess: ReturnType<typeof estimate>) =>
    decide({ variants: [inAnotherForm], lists: [[guess]] })[0].text;

  test.each([
    ['a surer analogy with the term base', estimate('other strabismus', 0.9, { byOwnAnalogy: true })],
    ['the entry inflected', estimate('other strabismus', 0.2, { isInflected: true })],
  ])('%s comes first', (_, guess) => expect(first(guess)).toBe('other strabismus'));

  test.each([
    ['a less sure analogy', estimate('other strabismus', 0.4, { byOwnAnalogy: true })],
    ['a composed proposal', estimate('other squints', 0.9)],
  ])('%s does not', (_, guess) => expect(first(guess)).toBe(entry.target));
});

describe('through third languages', () => {
  const pooled = (...lists: ReturnType<typeof estimate>[]) =>
    decide({ variants: [], lists: lists.map((each) => [each]) })[0].confidence;

  test('agreement raises a confidence, but not past what each language may claim', () => {
    expect(pooled(estimate('rein', 0.7), estimate('rein', 0.7))).toBeGreaterThan(0.8);
    expect(pooled(estimate('rein', 0.85, {}, 0.79), estimate('rein', 0.85, {}, 0.79))).toBe(0.79);
  });

  test('agreement never lowers one', () => {
    expect(pooled(...[1, 2, 3].map(() => estimate('rein', 0.25)))).toBeGreaterThanOrEqual(0.25);
  });

  test('what one language bars stays barred', () => {
    expect(pooled(estimate('rein', 0.9), estimate('rein', 0.9, { barred: true }, 0.04))).toBeLessThan(0.05);
  });
});

test('whatever there is to choose from, all but the entries share at most 100%, and none stands twice', () => {
  const text = fc.constantFrom('a', 'b', 'c', 'd', 'e');
  const list = fc
    .uniqueArray(fc.tuple(text, fc.nat(100), fc.boolean()), { selector: ([each]) => each })
    .map((rows) => {
      const total = rows.reduce((sum, [, weight]) => sum + weight, 1);
      return rows.map(([each, weight, isInflected]) => estimate(each, weight / total, { isInflected }));
    });
  const pair = text.map((target) => ({ ...entry, target }));
  const variant = fc.record({
    entry: pair,
    differences: fc.constant([]),
    doubts: fc.subarray(['form', 'typo', 'case', 'word'] as const),
  });
  const contenders = fc.record({
    entries: fc.array(pair, { maxLength: 1 }),
    variants: fc.array(variant, { maxLength: 3 }),
    lists: fc.array(list, { minLength: 1, maxLength: 3 }),
    rejected: fc.array(text, { maxLength: 2 }),
  });
  fc.assert(
    fc.property(contenders, (given) => {
      const decisions = decide(given);
      expect(decisions.reduce((sum, { confidence }) => sum + confidence, 0)).toBeLessThanOrEqual(1 + 1e-9);
      expect(decisions.every(({ confidence }) => confidence >= 0)).toBe(true);
      expect(new Set(decisions.map((each) => each.text)).size).toBe(decisions.length);
      for (const each of decisions)
        expect(each.refusal === 'rejected').toBe(given.rejected.includes(each.text));
    }),
    { seed: 1, numRuns: 500 },
  );
});
