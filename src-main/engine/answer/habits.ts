/** What is quickly learned from the entries alone, for the look-ups that come before a model. */
import type { ReferenceIndex } from '../matching/reference-index.ts';
import type { Pair } from '../proposal.ts';
import { buildCharacterModel } from '../text/character-model.ts';
import { fold } from '../text/fold.ts';
import { type Casing, learnCasing } from '../text/letter-case.ts';
import type { Ngrams } from '../text/ngrams.ts';
import { evenly } from '../text/tally.ts';
import { tokenise } from '../text/tokens.ts';
import type { Model } from './model.ts';

/** Fewer entries than this show no habits, and the references' stand in. */
export const FEWEST_FOR_HABITS = 30;
/** Enough of the references to show theirs, and quick to learn from. */
const SAMPLE = 2000;

export interface Habits {
  characters: Ngrams;
  casing: Casing;
  /** The words of either side. */
  words: Set<string>;
  /** How often a terminology that holds one of the term base's terms has its translation too. */
  agreement: number;
}

export function noteWords(words: Set<string>, { source, target }: Pair): void {
  for (const { text } of tokenise(fold(`${source} ${target}`))) words.add(text);
}

export function learnHabits(pairs: readonly Pair[], referenceIndex?: ReferenceIndex, model?: Model): Habits {
  const theirs = referenceIndex?.terminologies.flat() ?? [];
  const examples = [...pairs, ...evenly(theirs, SAMPLE)];
  const verdicts = pairs.flatMap(({ source, target }) => {
    const held = referenceIndex?.holding(fold(source)) ?? [];
    return held.length > 0 ? held.some((entry) => fold(entry.target) === fold(target)) : [];
  });
  const words = new Set<string>();
  for (const pair of [...pairs, ...theirs]) noteWords(words, pair);
  return {
    characters:
      model?.knowledge.characters ?? buildCharacterModel(examples.map(({ target }) => fold(target))),
    casing: model?.casing ?? learnCasing(pairs.length < FEWEST_FOR_HABITS ? examples : pairs),
    words,
    // The rule of succession.
    agreement: (verdicts.filter(Boolean).length + 1) / (verdicts.length + 2),
  };
}
