import type { FactorRun } from './factor-runs.ts';

/** About two words: enough to place a marked word in its title. */
const CONTEXT = 14;
/** A gap shorter than this saves too little to be worth an ellipsis. */
const LEAST_GAP = 12;
const WORDS = new Intl.Segmenter(undefined, { granularity: 'word' });

function shortened(text: string, keepHead: boolean, keepTail: boolean): string {
  const words = WORDS.segment(text);
  const last = keepHead ? words.containing(CONTEXT) : undefined;
  const head = last ? last.index + last.segment.length : 0;
  const tail = keepTail ? (words.containing(text.length - CONTEXT)?.index ?? 0) : text.length;
  if (tail - head < LEAST_GAP || text.length <= CONTEXT) return text;
  return [text.slice(0, head).trimEnd(), '…', text.slice(tail).trimStart()].filter(Boolean).join(' ');
}

/** Cuts down the stretches that all four terms of an analogy share. Marked text is never cut. */
export function abridge(runs: readonly FactorRun[]): FactorRun[] {
  const joined: FactorRun[] = [];
  for (const run of runs) {
    const before = joined.at(-1);
    if (run.kind === 'same' && before?.kind === 'same') before.text += run.text;
    else joined.push({ ...run });
  }
  if (joined.length === 1) return joined;
  return joined.map((run, place) =>
    run.kind === 'same' ? { ...run, text: shortened(run.text, place > 0, place < joined.length - 1) } : run,
  );
}
