import { describe, expect, test } from 'vitest';
import { bleu } from '../../../src-main/engine/evaluation/bleu.ts';
import { confidenceCurves } from '../../../src-main/engine/evaluation/confidence.ts';
import { holdOut, testTermsOf } from '../../../src-main/engine/evaluation/hold-out.ts';
import { score } from '../../../src-main/engine/evaluation/scores.ts';

const trial = (reference: string, ...texts: string[]) => ({
  references: [reference],
  proposals: texts.map((text) => ({ text, confidence: 0.5 })),
});

describe('scores', () => {
  test('precision is over the terms answered, and recall over all', () => {
    const scores = score([trial('a', 'a'), trial('b', 'x', 'b'), trial('c', 'x'), trial('d')]);
    expect(scores).toMatchObject({
      terms: 4,
      coverage: 0.75,
      p1: 1 / 3,
      p5: 2 / 3,
      r1: 0.25,
      r5: 0.5,
      mrr: 0.375,
    });
  });

  test('matching forgives case and decomposed accents, but not a missing accent', () => {
    const scores = score([trial('Abcès', 'abce\u0300s'), trial('abcès', 'abces')]);
    expect(scores).toMatchObject({ r1: 0.5, r1CaseSensitive: 0 });
  });

  test('no terms give zeros, and never NaN', () => {
    expect(new Set(Object.values(score([])))).toEqual(new Set([0]));
  });
});

describe('BLEU', () => {
  test.each([
    ['a b c d e', 'A b c d e', 1],
    ['a b c d x', 'a b c d e', ((4 / 5) * (3 / 4) * (2 / 3) * (1 / 2)) ** (1 / 4)],
    ['a b c d', 'a b c d e', Math.exp(1 - 5 / 4)],
    ['a b c d a b c d', 'a b c d', ((4 / 8) * (3 / 7) * (2 / 6) * (1 / 5)) ** (1 / 4)],
    ['', 'a b c d', 0],
  ])('of "%s" against "%s"', (text, reference, expected) => {
    expect(bleu([{ text, references: [reference] }], 'words')).toBeCloseTo(expected);
    const unspaced = { text: text.replaceAll(' ', ''), references: [reference.replaceAll(' ', '')] };
    expect(bleu([unspaced], 'characters')).toBeCloseTo(expected);
  });
});

describe('confidence', () => {
  const results = (count: number, rank: number, confidence: number | null) =>
    Array.from({ length: count }, () => ({ rank, confidence }));

  test('the calibration error weighs each bin by its terms', () => {
    const { ece, calibration } = confidenceCurves([
      ...results(3, 1, 1),
      ...results(1, 2, 0.4),
      ...results(6, 0, null),
    ]);
    expect(calibration.map((bin) => [bin.from, bin.terms, bin.accuracy])).toEqual([
      [0.4, 1, 0],
      [0.9, 3, 1],
    ]);
    expect(ece).toBeCloseTo(0.1);
  });

  test('a threshold takes all answers of equal confidence or none', () => {
    const mixed = [
      ...results(5, 1, 0.9),
      ...results(2, 1, 0.5),
      ...results(2, 0, 0.5),
      ...results(1, 0, null),
    ];
    expect(confidenceCurves(mixed).answerableAt90).toBe(0.5);
  });
});

describe('holding out', () => {
  test('rows with one source make one test', () => {
    const rows = [
      { source: 'Kidney', target: 'rein' },
      { source: 'kidney', target: 'rognon' },
    ];
    expect(testTermsOf(rows)).toEqual([{ term: 'Kidney', references: ['rein', 'rognon'] }]);
  });

  test('leaves no synonym, homonym, twin translation or segment of a test term to learn from', () => {
    const pairs = Array.from({ length: 100 }, (_, n) => [
      { source: `term ${n}`, target: `terme ${n}`, concept: 3 * n },
      { source: `synonym ${n}`, target: `terme ${n}`, concept: 3 * n },
      { source: `Term ${n}`, target: `Terme ${n}`, concept: 3 * n + 1 },
    ]).flat();
    const split = holdOut(pairs, pairs);
    const numberOf = (text: string) => text.split(' ')[1];
    const tested = new Set(split.tests.map(({ term }) => numberOf(term)));
    expect(split.tests).toHaveLength(20);
    expect(split.pairs).toEqual(pairs.filter(({ source }) => !tested.has(numberOf(source))));
    expect(split.segments).toEqual(split.pairs);
  });
});
