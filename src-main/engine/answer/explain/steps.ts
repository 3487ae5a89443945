/** How a candidate is composed: which of its letters stand for which of the term's. */
import type { Step } from '../../statistical/decoding/decoder.ts';
import type { Candidate } from '../gather/pool.ts';

/** Per offset into `before`: where it comes to lie in `after`, along their longest common subsequence. */
function offsetsIn(after: string, before: string): number[] {
  const common = Array.from({ length: before.length + 1 }, () => new Uint16Array(after.length + 1));
  for (let i = before.length - 1; i >= 0; i--)
    for (let j = after.length - 1; j >= 0; j--)
      common[i][j] =
        before[i] === after[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
  const offsets = [0];
  let j = 0;
  for (let i = 0; i < before.length; i++) {
    while (
      j < after.length &&
      before[i] !== after[j] &&
      common[i][j + 1] >= common[i + 1][j] &&
      common[i][j] > 0
    )
      j++;
    if (before[i] === after[j]) j++;
    offsets.push(j);
  }
  return offsets;
}

/** A mended candidate has the steps of what the decoder wrote, moved to fit its own words. */
export function stepsOf({ text, derivation }: Candidate): Step[] | undefined {
  if (!derivation || derivation.text === text) return derivation?.steps;
  const offsets = offsetsIn(text, derivation.text);
  let written = 0;
  return derivation.steps.map((step, at, { length }) => {
    const start = text[written] === ' ' ? written + 1 : written;
    const [from, to] = step.target;
    written = at === length - 1 ? text.length : Math.max(written, offsets[to]);
    // A new ending belongs to the word that it ends.
    const endedWord = from < to && derivation.text[to] === ' ';
    const next = derivation.steps.at(at + 1)?.target[0];
    while (endedWord && next !== undefined && written < offsets[next + 1] - 1 && text[written] !== ' ')
      written++;
    return { ...step, target: [Math.min(start, written), written] };
  });
}
