import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdit, editsBetween } from '../../src-main/engine/memory/edits.ts';
import { SegmentTranslator } from '../../src-main/engine/memory/segment-translator.ts';

const translatorOf = (rows: string[][]) =>
  new SegmentTranslator(rows.map(([source, target]) => ({ source, target })));
const translator = translatorOf([
  ['Fracture of the left femur, first visit', 'Fracture du fémur gauche, première consultation'],
  ['Burn of the left foot', 'Brûlure du pied gauche'],
  ['Burn of the right foot', 'Brûlure du pied droit'],
  ['Asthma, first visit', 'Asthme, première consultation'],
  ['Asthma, last visit', 'Asthme, dernière consultation'],
  ['Asthma', 'Asthme'],
]);

test('the edits turn one sequence into the other, at the least cost', async () => {
  const slow = (a: number[], b: number[]): number =>
    a.length === 0 || b.length === 0
      ? a.length + b.length
      : Math.min(
          slow(a.slice(1), b) + 1,
          slow(a, b.slice(1)) + 1,
          slow(a.slice(1), b.slice(1)) + Number(a[0] !== b[0]),
        );
  const words = fc.array(fc.nat(2), { maxLength: 6 });
  const property = fc.property(words, words, (from, to) => {
    const { distance, edits } = editsBetween(from, to);
    expect(edits.reduce(applyEdit, from)).toEqual(to);
    expect(distance).toBe(slow(from, to));
  });
  await fc.assert(property, { seed: 2, numRuns: 300 });
});

describe('closest match', () => {
  test('marks the words that differ', () => {
    expect(translator.closest('burn of the left hand')).toEqual({
      source: 'Burn of the left foot',
      target: 'Brûlure du pied gauche',
      similarity: 0.8,
      sourceMarks: [[17, 21]],
    });
  });

  test.each(['renal artery stenosis', '', 'of '.repeat(2000)])(
    'is none for a text unlike any (%#)',
    (text) => {
      expect(translator.closest(text)).toBeNull();
    },
  );
});

describe('translation', () => {
  test.each([
    ['burn of the left FOOT', 'Brûlure du pied gauche', 0],
    ['Fracture of the right femur, first visit', 'Fracture du fémur droit, première consultation', 1],
    ['Fracture of the left femur', 'Fracture du fémur gauche', 1],
    ['Burn of the right foot, last visit', 'Brûlure du pied droit, dernière consultation', 1],
    ['Fracture of the right femur, last visit', 'Fracture du fémur droit, dernière consultation', 2],
  ])('%s', (source, target, steps) => {
    const [{ text, evidence }] = translator.translate(source);
    expect(text).toBe(target);
    expect(evidence).toHaveLength(steps);
    for (const step of evidence) {
      expect(step.factors.source.pieces.map((pieces) => pieces.join(''))).toEqual(step.source);
      expect(step.factors.target.pieces.map((pieces) => pieces.join(''))).toEqual(step.target);
    }
  });

  test('shows the segment that was worked out on the way', () => {
    const [{ evidence }] = translator.translate('Fracture of the right femur, last visit');
    expect(evidence[0].source[1]).toBe('Fracture of the left femur, last visit');
    expect(evidence[1].source[3]).toBe('Fracture of the left femur, last visit');
  });

  test('is silent rather than pass over a word', () => {
    expect(translator.translate('Fracture of the right tibia, first visit')).toEqual([]);
    const careless = translatorOf([
      ['left arm', 'bras'],
      ['right arm', 'bras'],
      ['the left foot', 'le pied gauche'],
    ]);
    expect(careless.translate('the right foot')).toEqual([]);
  });

  test('works without spaces', () => {
    const chinese = translatorOf([
      ['左肾囊肿', 'left renal cyst'],
      ['左肺', 'left lung'],
      ['右肺', 'right lung'],
    ]);
    expect(chinese.translate('右肾囊肿')[0].text).toBe('right renal cyst');
  });

  test('stops at a checkpoint', () => {
    const checkpoint = () => {
      throw new Error('stop');
    };
    expect(() => translator.translate('Fracture of the left femur', { checkpoint })).toThrow('stop');
  });
});
