import type { Span } from '../../src-main/engine/proposal.ts';

export interface Run {
  text: string;
  marked: boolean;
}

/** Cuts a text at its marks, which may overlap and come in any order. The runs always spell the text. */
export function markedRuns(text: string, marks: readonly Span[]): Run[] {
  const runs: Run[] = [];
  let done = 0;
  const runTo = (end: number, marked: boolean): void => {
    if (end <= done || done >= text.length) return;
    runs.push({ text: text.slice(done, end), marked });
    done = end;
  };
  for (const [start, end] of marks.toSorted((a, b) => a[0] - b[0])) {
    runTo(start, false);
    runTo(end, true);
  }
  runTo(text.length, false);
  return runs;
}
