import { expect, test } from 'vitest';
import { countLearned, stampOf, standingOf } from '../../../src-main/features/training/stamp.ts';

const pairs = (start: number, end: number) =>
  Array.from({ length: end - start }, (_, n) => ({
    source: `s${start + n}`,
    target: `t${start + n}`,
    concept: start + n,
  }));
const stamp = stampOf(pairs(0, 1000), ['7'], 5);

test.each([
  ['nothing changed', pairs(0, 1000), ['7'], 'current'],
  ['a few pairs were added', pairs(0, 1050), ['7'], 'behind'],
  ['a fifth more were added', pairs(0, 1200), ['7'], 'outgrown'],
  ['a memory was added', pairs(0, 1000), ['7', '8'], 'outgrown'],
  ['one pair gave way to another', pairs(1, 1001), ['7'], 'tainted'],
  [
    'one translation was reworded',
    [{ source: 's0', target: 'new', concept: 0 }, ...pairs(1, 1000)],
    ['7'],
    'tainted',
  ],
  ['an import was undone', pairs(0, 900), ['7'], 'missing'],
  ['a memory was replaced', pairs(0, 1000), ['8'], 'missing'],
  ['everything was removed', [], [], 'empty'],
])('where %s', (_, now, memories, standing) => {
  expect(standingOf(stamp, { pairs: now.length, learned: countLearned(stamp, now), memories })).toBe(
    standing,
  );
});
