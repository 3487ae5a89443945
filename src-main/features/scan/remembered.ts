/** The terms of the memories' source side. They are kept while the memories and the references stay as they are. */
import type { Direction } from '../../core/languages.ts';
import type { DescribedPair } from '../../engine/matching/reference-index.ts';
import { termsOfBothSides } from '../../engine/scan/extraction/both-sides.ts';
import { fold } from '../../engine/text/fold.ts';
import { readSegments } from '../../termbase/memory/segments.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import type { OpenReference } from '../library/consulted.ts';
import { marksOfMemories, memoriesOf } from '../memory/consulted.ts';
import { indexReferences, markOf } from '../training/references.ts';

/** Of both sides. The user waits for the first scan, and so many take a few seconds. */
const MOST_CHARACTERS = 5_000_000;

let last: { key: string; terms: Map<string, number> } | undefined;

/** Reads what it needs now, and returns the rest of the work, for when the term base has been let go of. */
export function rememberedIn(
  ctx: ReaderContext,
  direction: Direction,
  references: readonly OpenReference[],
): () => Map<string, number> {
  const key = JSON.stringify([direction, markOf(references), marksOfMemories(ctx, direction)]);
  const segments =
    last?.key === key ? [] : readSegments(memoriesOf(ctx, direction), direction, MOST_CHARACTERS);
  const pulse = (): void => ctx.progress({ stage: 'Reading the memories', fraction: null });
  const dictionaries = references.filter(({ kind }) => kind === 'dictionary');
  const words = (): DescribedPair[] => indexReferences(dictionaries, direction)?.words ?? [];
  return () => {
    if (last?.key !== key) {
      const found = segments.length > 0 ? termsOfBothSides(segments, direction, words(), pulse).source : [];
      last = { key, terms: new Map(found.map(({ text, odds }) => [fold(text), odds])) };
    }
    return last.terms;
  };
}
