/** What the references teach. It is learned once for a direction, and shared by every term base that consults them. */
import type { Components } from '../components.ts';
import { foldPair } from '../knowledge.ts';
import type { Pair } from '../proposal.ts';
import type { Borne } from '../ranking/calibration.ts';
import { type Contrasts, learnContrasts } from '../ranking/contrasts.ts';
import { type Generator, learnGenerator } from '../statistical/generator.ts';
import { type CopiedEndings, countCopiedEndings } from '../statistical/tables/copying.ts';
import { classesOf } from '../statistical/tables/word-classes.ts';
import { buildCharacterModel } from '../text/character-model.ts';
import { acronymsIn } from '../text/codes.ts';
import { fold } from '../text/fold.ts';
import { type Casing, learnCasing } from '../text/letter-case.ts';
import type { Ngrams } from '../text/ngrams.ts';
import { evenly } from '../text/tally.ts';
import { type EndingChange, learnInflections } from './inflections.ts';
import type { DescribedPair, Shelf } from './shelf.ts';

/** What is stored. */
export interface Lessons {
  generator: Generator;
  /** For the spelling model of a term base that is large enough to have its own. */
  wordPairs: [string, string][];
  inflections: EndingChange[];
  characters: Ngrams;
  contrasts: Contrasts;
  casing: Casing;
  copiedEndings: CopiedEndings;
  acronyms: Set<string>;
  /** How far confidence may go, from holding out one reference against the others. */
  borne?: Borne;
}

export interface Library extends Lessons {
  shelf: Shelf;
}

/** Bounds the time and memory that a very large reference takes. Its own entries still answer. */
const MOST_PAIRS = 60_000;
/** A dictionary's words outnumber the terminologies', and would drown the spelling of terms. */
const MOST_DICTIONARY_WORDS = 25_000;

/** A dictionary gives words, spelling and gender. It teaches no patterns of terms. */
export function learnLessons(
  terms: readonly Pair[],
  words: readonly DescribedPair[],
  components: Components,
  pulse: () => void,
): Lessons {
  const pairs = evenly(terms, MOST_PAIRS).map(foldPair);
  const single = new Set(
    words
      .map(foldPair)
      .map(({ source, target }) => `${source} ${target}`)
      .filter((pair) => /^\p{L}{4,} \p{L}+$/u.test(pair)),
  );
  const spelled = evenly([...single], MOST_DICTIONARY_WORDS).map(
    (pair) => pair.split(' ') as [string, string],
  );
  let wordPairs: [string, string][] = [];
  const generator = learnGenerator(pairs, { ...components, morphs: false }, pulse, {
    wordPairs: spelled,
    classes: classesOf(words),
    onWordPairs: (all) => (wordPairs = all),
  });
  return {
    generator,
    wordPairs,
    inflections: learnInflections(generator.words.lexicon),
    characters: buildCharacterModel([...pairs, ...words].map(({ target }) => fold(target))),
    copiedEndings: countCopiedEndings(
      [...pairs, ...words.map(foldPair)],
      (word) => (generator.wordCounts.get(word) ?? 0) <= 1,
    ),
    acronyms: acronymsIn(terms.map(({ target }) => target)),
    contrasts: learnContrasts(pairs),
    casing: learnCasing(evenly(terms, 8000)),
  };
}
