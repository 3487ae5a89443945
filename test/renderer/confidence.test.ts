import { expect, test } from 'vitest';
import { verdictOf } from '../../src-renderer/wording/confidence.ts';

test.each([
  [0.001, 'Not sure', '<1%'],
  [0.29, 'Not sure', '29%'],
  [0.499, 'Not sure', '49%'],
  [0.5, 'Possible', '50%'],
  [0.799, 'Possible', '79%'],
  [0.8, 'Likely', '80%'],
  [0.9999, 'Likely', '99%'],
])('a confidence of %f is never overstated', (confidence, label, figure) => {
  expect(verdictOf(confidence)).toMatchObject({ label, figure });
});

test('a proposal with a warning is never plainly Likely', () => {
  const warnings = [{ kind: 'copied', text: 'CSF', message: '' } as const];
  expect(verdictOf(0.9, warnings)).toEqual({ label: 'Likely, but check', tone: 'caution', figure: '90%' });
  expect(verdictOf(0.3, warnings).label).toBe('Not sure');
});
