/**
 * Finds every x : y :: z : t of degree 3 or less among the forms, within a budget.
 *
 * Such an analogy is t = a·b·c, y = a·b′·c, z = a′·b·c′ and x = a′·b′·c′. A frame fixes b and lists the y; the
 * substring index lists the z; and the count hash names the only x that could complete each pair.
 */
import type { Budget } from './budget.ts';
import { sharedPrefix, sharedSuffix } from './cuts.ts';
import type { FormIndex } from './form-index.ts';
import type { Frame } from './frames.ts';
import { EDGE } from './substring-index.ts';
import { countHash } from './symbol-counts.ts';
import type { Triples } from './triples.ts';

/** Comparing four strings costs about as much as this many probes of the hash. */
const CHECK_STEPS = 20;

interface Search {
  index: FormIndex;
  term: string;
  hash: number;
  triples: Triples;
  budget: Budget;
}

/** Whether `after` is `before` with `length` units at `offset` replaced by `replacement`. */
function isReplacement(
  before: string,
  offset: number,
  length: number,
  replacement: string,
  after: string,
): boolean {
  return (
    after.length === before.length - length + replacement.length &&
    after.startsWith(replacement, offset) &&
    sharedPrefix(before, after) >= offset &&
    sharedSuffix(before, after) >= before.length - offset - length
  );
}

/** Whether t starts like y and ends like z, and x the other way round. */
function crosses(x: string, y: string, z: string, t: string): boolean {
  const shift = z.length - x.length;
  const earliest = Math.max(x.length - sharedSuffix(x, y), z.length - sharedSuffix(z, t));
  return earliest <= Math.min(sharedPrefix(x, z), sharedPrefix(y, t) - t.length + x.length + shift);
}

function record({ index: { forms }, term, triples }: Search, x: number, y: number, z: number): void {
  if (!triples.wants(x, y, z)) return;
  const two = crosses(forms[x], forms[y], forms[z], term) || crosses(forms[x], forms[z], forms[y], term);
  triples.add({ x, y, z, degree: two ? 2 : 3 });
}

/** Pairs each y of a frame with each z that holds b. */
function searchFrame(search: Search, { prefix, suffix, members }: Frame, positions: number[]): void {
  const { index, term, triples, budget } = search;
  const { forms, counts, substrings } = index;
  const length = term.length - prefix - suffix;
  const hashes = positions.map((position) => counts.hashes[substrings.ownerOf(position)]);
  for (const y of members) {
    if (triples.full || !budget.spend(hashes.length)) return;
    const difference = (counts.hashes[y] - search.hash) | 0;
    for (let entry = 0; entry < hashes.length; entry++) {
      for (let x = counts.first((hashes[entry] + difference) | 0); x >= 0; x = counts.next(x)) {
        if (!budget.spend(CHECK_STEPS)) return;
        const z = substrings.ownerOf(positions[entry]);
        const middle = forms[y].slice(prefix, forms[y].length - suffix);
        if (isReplacement(forms[z], substrings.offsetOf(positions[entry]), length, middle, forms[x]))
          record(search, x, y, z);
      }
    }
  }
}

/** With b empty any form could be z, so the search starts from the x that hold b′. */
function searchInsertions(search: Search, { prefix, suffix, members }: Frame): void {
  const { index, triples, budget } = search;
  const { forms, counts, substrings } = index;
  for (const y of members) {
    if (triples.full || budget.spent) return;
    const middle = forms[y].slice(prefix, forms[y].length - suffix);
    const difference = (search.hash - counts.hashes[y]) | 0;
    for (const position of substrings.find(middle, budget)) {
      const x = substrings.ownerOf(position);
      for (let z = counts.first((counts.hashes[x] + difference) | 0); z >= 0; z = counts.next(z)) {
        if (!budget.spend(CHECK_STEPS)) return;
        if (isReplacement(forms[x], substrings.offsetOf(position), middle.length, '', forms[z]))
          record(search, x, y, z);
      }
    }
  }
}

/** With a and c empty any form could be y, so the search starts from the z that hold the whole term. */
function searchSurroundings(search: Search): void {
  const { index, term, triples, budget } = search;
  const { forms, substrings } = index;
  for (const position of substrings.find(term, budget)) {
    if (triples.full || budget.spent) return;
    const z = substrings.ownerOf(position);
    const before = forms[z].slice(0, substrings.offsetOf(position));
    const after = forms[z].slice(before.length + term.length);
    // A z that starts or ends with the term belongs to a frame.
    if (before === '' || after === '') continue;
    const [start, end] = [EDGE + before, after + EDGE];
    for (const x of index.holding(
      substrings.estimate(start) < substrings.estimate(end) ? start : end,
      budget,
    )) {
      const form = forms[x];
      if (form.length <= before.length + after.length || !form.startsWith(before) || !form.endsWith(after))
        continue;
      const y = index.idOf(form.slice(before.length, form.length - after.length));
      if (budget.spend(CHECK_STEPS) && y >= 0) record(search, x, y, z);
    }
  }
}

export function searchCharacters(
  index: FormIndex,
  term: string,
  frames: readonly Frame[],
  triples: Triples,
  budget: Budget,
): void {
  const search = { index, term, hash: countHash(term), triples, budget };
  // No form holds the term from an offset up to `absentEnd[offset]`, so none holds anything longer.
  const absentEnd = new Int32Array(term.length + 1).fill(term.length + 1);
  for (const frame of frames) {
    if (triples.full || budget.spent) return;
    const end = term.length - frame.suffix;
    if (end === frame.prefix) searchInsertions(search, frame);
    else if (end < absentEnd[frame.prefix]) {
      const positions = index.substrings.find(term.slice(frame.prefix, end), budget);
      if (positions.length > 0) searchFrame(search, frame, positions);
      else
        for (let start = frame.prefix; start >= 0 && absentEnd[start] > end; start--) absentEnd[start] = end;
    }
  }
  searchSurroundings(search);
}
