import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fold, tidy } from '../../../src-main/engine/text/fold.ts';
import { openApp } from '../../termbase/fixture.ts';
import { SAMPLE, sampleRows } from './fixture.ts';

const ANSWERS = {
  en: {
    'adrenergic alpha-antagonists': 'antagonistes alpha-adrénergiques',
    'renal vein thrombosis': 'thrombose de la veine rénale',
    hypomagnesemia: 'hypomagnésémie',
    'chronic pancreatitis': 'pancréatite chronique',
    gastroplasty: 'gastroplastie',
  },
  fr: {
    "sténose de l'artère pulmonaire": 'pulmonary artery stenosis',
    hypernatrémie: 'hypernatremia',
    'insuffisance hépatique aiguë': 'acute hepatic failure',
    'rétinopathie diabétique': 'diabetic retinopathy',
    néphrotomie: 'nephrotomy',
  },
};

test('the sample has at least 800 distinct, complete concepts', () => {
  expect(sampleRows.length).toBeGreaterThanOrEqual(800);
  expect(
    sampleRows.filter((row) => row.length !== 3 || row.some((cell) => !cell || cell !== tidy(cell))),
  ).toEqual([]);
  for (const side of [0, 1])
    expect(new Set(sampleRows.map((row) => fold(row[side]))).size).toBe(sampleRows.length);
});

test.each([
  ['en', 'fr'],
  ['fr', 'en'],
] as const)('each %s term to try is unseen, and gets its translation by analogy', async (from, to) => {
  const terms: string[] = JSON.parse(readFileSync(join(SAMPLE, 'try.json'), 'utf8'))[from];
  const results = await openApp().call('translate', { terms, from, to, only: 'analogy' });
  expect(Object.fromEntries(results.map(({ term, proposals }) => [term, proposals[0].text]))).toEqual(
    ANSWERS[from],
  );
  for (const { proposals } of results)
    expect(proposals[0]).toMatchObject({ warnings: [], evidence: { 0: { kind: 'analogy' } } });
});
