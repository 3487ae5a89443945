import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { oneAtATime } from '../../src-renderer/rows/one-at-a-time.ts';
import { pagedRows } from '../../src-renderer/rows/paged-rows.ts';
import { offsetShowing, rowsAt, scaleOf, scrollRange } from '../../src-renderer/rows/row-geometry.ts';

const geometries = fc.record({
  count: fc.integer({ min: 1, max: 3_000_000 }),
  rowHeight: fc.integer({ min: 20, max: 80 }),
  viewport: fc.integer({ min: 100, max: 2000 }),
});

test('the end of the scroll bar shows the last row, within the height that a browser allows at 400%', async () => {
  const reachesEnd = fc.property(geometries, (geometry) => {
    expect((scrollRange(geometry) + geometry.viewport) * 4).toBeLessThan(2 ** 25);
    expect(rowsAt(geometry, scrollRange(geometry) * scaleOf(geometry)).end).toBe(geometry.count);
  });
  await fc.assert(reachesEnd, { seed: 1 });
});

test('any row can be brought wholly into sight, and one in sight moves nothing', async () => {
  const shows = fc.property(geometries, fc.nat(), fc.nat(), (geometry, from, pick) => {
    const index = pick % geometry.count;
    const offset = offsetShowing(geometry, from, index);
    expect(index * geometry.rowHeight).toBeGreaterThanOrEqual(offset);
    expect((index + 1) * geometry.rowHeight).toBeLessThanOrEqual(offset + geometry.viewport);
    expect(offsetShowing(geometry, offset, index)).toBe(offset);
  });
  await fc.assert(shows, { seed: 1 });
});

test('pages that were scrolled past are not fetched, and far ones are let go', async () => {
  const offsets: number[] = [];
  const rows = pagedRows(async ({ offset, limit }) => {
    offsets.push(offset);
    return { total: 1_000_000, rows: Array.from({ length: limit }, (_, n) => offset + n) };
  });
  await rows.reach(0, 20);
  await Promise.all([200_000, 600_000, 999_950].map((start) => rows.reach(start, start + 20)));
  expect(offsets.filter((offset) => offset > 0 && offset < 999_000)).toEqual([]);
  expect([rows.at(0), rows.at(999_960), rows.findIndex((row) => row === 999_999)]).toEqual([
    undefined,
    999_960,
    999_999,
  ]);
});

test('a reload that failed does not block the next', async () => {
  let runs = 0;
  const reload = oneAtATime(async () => {
    if (++runs === 1) throw new Error('busy');
  });
  await expect(reload()).rejects.toThrow('busy');
  await Promise.all([reload(), reload()]);
  expect(runs).toBe(2);
});
