type Words = readonly number[];

/** The words of the first sequence from `start` up to `end` give way to `replacement`. */
export interface Edit {
  start: number;
  end: number;
  replacement: number[];
}

/** Levenshtein distance over words, with the runs of changed words, last first so that they can be applied in turn. */
export function editsBetween(from: Words, to: Words): { distance: number; edits: Edit[] } {
  const width = to.length + 1;
  const cost = new Uint16Array((from.length + 1) * width);
  for (let i = 0; i <= from.length; i++) {
    for (let j = 0; j <= to.length; j++) {
      const at = i * width + j;
      if (i === 0 || j === 0) cost[at] = i + j;
      else if (from[i - 1] === to[j - 1]) cost[at] = cost[at - width - 1];
      else cost[at] = 1 + Math.min(cost[at - width - 1], cost[at - width], cost[at - 1]);
    }
  }
  const edits: Edit[] = [];
  for (let i = from.length, j = to.length; i > 0 || j > 0;) {
    if (i > 0 && j > 0 && from[i - 1] === to[j - 1]) {
      [i, j] = [i - 1, j - 1];
      continue;
    }
    if (edits.at(-1)?.start !== i) edits.push({ start: i, end: i, replacement: [] });
    const edit = edits[edits.length - 1];
    const at = i * width + j;
    const dropped = i > 0 && cost[at] === cost[at - width] + 1;
    const added = !dropped && j > 0 && cost[at] === cost[at - 1] + 1;
    if (!added) edit.start = --i;
    if (!dropped) edit.replacement.unshift(to[--j]);
  }
  return { distance: cost[cost.length - 1], edits };
}

export function applyEdit(words: Words, { start, end, replacement }: Edit): number[] {
  return words.toSpliced(start, end - start, ...replacement);
}

export function standsAt(words: Words, part: Words, at: number): boolean {
  return at + part.length <= words.length && part.every((word, n) => words[at + n] === word);
}
