/** Explains a composed translation part by part, with the entries that attest each. */
import type { Pair, Part, PartsEvidence } from '../../proposal.ts';
import type { Step } from '../../statistical/decoding/decoder.ts';
import { fold } from '../../text/fold.ts';

/** An entry attests a part in another form where it holds the part but for so many last letters. */
const ENDING_LETTERS = 4;

function holds(text: string, part: string): boolean {
  if (fold(text).includes(fold(part))) return true;
  const key = fold(part).replace(/[^\p{L}\p{N}]/gu, '');
  return fold(text)
    .replace(/[^\p{L}\p{N}]/gu, '')
    .includes(key.slice(0, Math.max(3, key.length - ENDING_LETTERS)));
}

/** `term` and `proposal` are as written. `entriesOf` gives a concept's pairs as they are now, not as they were learned. */
export function partsOf(
  steps: readonly Step[],
  term: string,
  proposal: string,
  entriesOf: (concept: number) => readonly Pair[],
): PartsEvidence {
  const parts: Part[] = [];
  for (const step of steps) {
    const [source, target] = [term.slice(...step.source), proposal.slice(...step.target)];
    const entries = [...new Set(step.concepts)].flatMap(
      (concept) => entriesOf(concept).find((pair) => holds(pair.source, source)) ?? [],
    );
    if (target === '' && !/[\p{L}\p{N}]/u.test(source)) continue;
    // What no entry attests any longer, or ever did, must not be shown as attested.
    parts.push({
      source,
      target,
      basis: step.basis === 'attested' && entries.length === 0 ? 'guessed' : step.basis,
      entries,
    });
  }
  return { kind: 'parts', parts };
}
