import type { Budget } from '../analogy/budget.ts';
import { applyEdit, standsAt, type Edit } from './edits.ts';
import { bagHash, type SegmentIndex } from './segment-index.ts';

/** Two segments of the memory, of which the second is the first with a given edit. */
export interface Precedent {
  before: number;
  after: number;
  /** Higher where the edit stands among the same words, whose translation it may have to agree with. */
  weight: number;
}

/** Enough for a vote that the odd free translation does not sway. */
const MOST_PRECEDENTS = 12;
const MOST_FOUND = 300;
/** Words further from the edit than this seldom bear on its translation. */
const CONTEXT_WORDS = 3;

/** Finds x and z such that x : z :: `words` : `words` edited. */
export function findPrecedents(
  index: SegmentIndex,
  words: readonly number[],
  edit: Edit,
  budget: Budget,
): Precedent[] {
  const [old, fresh] = [words.slice(edit.start, edit.end), edit.replacement];
  const rarest = [...old, ...fresh].reduce((a, b) =>
    index.holding(b).length < index.holding(a).length ? b : a,
  );
  // Either end of the edit leads to the other, so the search starts from the end that fewer segments have.
  const forward = old.includes(rarest);
  const [part, replacement] = forward ? [old, fresh] : [fresh, old];
  const shift = bagHash(replacement) - bagHash(part);
  const precedents: Precedent[] = [];
  for (const segment of index.holding(rarest)) {
    if (!budget.spend(1) || precedents.length >= MOST_FOUND) break;
    if (!index.hasHash(index.hashes[segment] + shift)) continue;
    const found = index.words[segment];
    for (let start = 0; start < found.length; start++) {
      if (!standsAt(found, part, start) || !budget.spend(found.length)) continue;
      const end = start + part.length;
      const context =
        agreement(found, start - 1, words, edit.start - 1, -1) + agreement(found, end, words, edit.end, 1);
      for (const other of index.find(applyEdit(found, { start, end, replacement }))) {
        const [before, after] = forward ? [segment, other] : [other, segment];
        precedents.push({ before, after, weight: 2 ** context });
      }
    }
  }
  return precedents.sort((a, b) => b.weight - a.weight).slice(0, MOST_PRECEDENTS);
}

/** How many words match from two places on, in one direction. The ends of two segments match each other. */
function agreement(a: readonly number[], i: number, b: readonly number[], j: number, step: number): number {
  let length = 0;
  while (length < CONTEXT_WORDS && a[i + length * step] === b[j + length * step]) length++;
  return length;
}
