import { expect, test } from 'vitest';
import { confidenceCurves } from '../../src-main/engine/evaluation/confidence.ts';
import { decisionFigure } from '../../src-renderer/quality/activity-figures.ts';
import { calibrationFigure, precisionFigure } from '../../src-renderer/quality/held-out-figures.ts';
import { rangeText } from '../../src-renderer/quality/uncertainty.ts';

function heldOut(terms: number, confidence: number, right: number) {
  const results = Array.from({ length: terms }, (_, n) => ({ confidence, rank: n < right ? 1 : 0 }));
  return { ...confidenceCurves(results), terms, coverage: 1, recallByRank: [right / terms] };
}

test.each([
  [0.5, 100, '40–60%'],
  [1, 10, '72–100%'],
  [0, 10, '0–28%'],
  [1, 2000, '99–100%'],
])('a share of %d in %d cases probably lies within %s', (share, cases, range) => {
  expect(rangeText(share, cases)).toBe(range);
});

test.each([
  [200, 0.92, 120, /too bold\. Of 200 proposals marked about 92%, 60% were right/],
  [200, 0.55, 180, /too modest/],
  [40, 0.92, 34, /As far as these terms can tell, yes/],
  [10, 0.92, 2, /too few terms/],
])(
  '%d proposals marked %d, of which %d were right, are judged as %s',
  (terms, confidence, right, verdict) => {
    expect(calibrationFigure(heldOut(terms, confidence, right)).finding).toMatch(verdict);
  },
);

test('ten right answers are no ground for accepting in bulk', () => {
  expect(precisionFigure(heldOut(10, 0.99, 10))).toMatchObject({
    finding: expect.stringMatching(/Too few/),
    plot: null,
  });
});

test('decisions are shown by day with the idle days, and over a long span by month', () => {
  const bars = (...days: string[]) =>
    decisionFigure(days.map((day) => ({ day, concepts: 1, accepted: 2, edited: 0, rejected: 1 }))).plot
      ?.series[0].points;
  expect(bars('2026-03-01', '2026-03-08')?.map(({ y }) => y)).toEqual([2, 0, 0, 0, 0, 0, 0, 2]);
  expect(bars('2026-01-01', '2026-01-31', '2026-03-08')).toEqual([
    { x: 'Jan 2026', y: 4 },
    { x: 'Feb 2026', y: 0 },
    { x: 'Mar 2026', y: 2 },
  ]);
});
