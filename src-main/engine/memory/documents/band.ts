/** Which sentences of a long document can match at all: those near the clues that each side has only once. */
import type { Both, Clues } from './clues.ts';

/** Up to so many pairs of sentences are all tried. */
const SMALL = 250_000;
const MARGIN = 25;
/** The most that is tried between two anchors beside the margin, so that time stays in proportion to length. */
const WIDEST = 600;

/** The longest run of them that goes forward on both sides. They are in the order of the source. */
function longestRising(points: readonly Both<number>[]): Both<number>[] {
  const [ends, before] = [[] as number[], [] as number[]];
  points.forEach(([, place], at) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (points[ends[middle]][1] <= place) low = middle + 1;
      else high = middle;
    }
    before[at] = ends[low - 1] ?? -1;
    ends[low] = at;
  });
  const run: Both<number>[] = [];
  for (let at = ends.at(-1) ?? -1; at >= 0; at = before[at]) run.push(points[at]);
  return run.reverse();
}

/** For each number of source sentences that are done: the fewest and the most target sentences that can be. */
export function bandOf(clues: Both<Clues>): Both<number>[] {
  const [height, width] = clues.map(({ held }) => held.length);
  if (height * width <= SMALL) return Array.from({ length: height + 1 }, () => [0, width]);
  const [own, other] = clues.map(({ held }) => {
    const places = new Map<number, number>();
    held.forEach((ids, at) => ids.forEach((id) => places.set(id, places.has(id) ? -1 : at)));
    return places;
  });
  const once = [...own].flatMap(([id, at]): Both<number>[] =>
    at >= 0 && other.get(id)! >= 0 ? [[at, other.get(id)!]] : [],
  );
  // One that stands far from both its neighbours is there by chance.
  const anchors = longestRising(once.sort((a, b) => a[0] - b[0] || a[1] - b[1])).filter(([i, j], at, all) =>
    [all[at - 1], all[at + 1]].some((next) => next && Math.abs(next[1] - j - (next[0] - i)) < MARGIN),
  );
  const band: Both<number>[] = Array.from({ length: height + 1 }, () => [width, 0]);
  let [top, left] = [0, 0];
  for (const [bottom, right] of [...anchors, [height, width]]) {
    const slope = (right - left) / Math.max(1, bottom - top);
    const slack = Math.min(WIDEST, Math.abs(right - left - (bottom - top)) + (bottom - top) / 8);
    for (let row = top; row <= bottom; row++) {
      const middle = left + slope * (row - top);
      band[row][0] = Math.max(
        0,
        Math.min(band[row][0], Math.floor(Math.max(left, middle - slack - slope) - MARGIN)),
      );
      band[row][1] = Math.min(
        width,
        Math.max(band[row][1], Math.ceil(Math.min(right, middle + slack + slope) + MARGIN)),
      );
    }
    [top, left] = [bottom, right];
  }
  return band;
}
