/** Learns from the references, and finds how far confidence may go for a user who has no entries to hold out. */
import type { Direction } from '../../core/languages.ts';
import type { OnProgress } from '../../core/progress.ts';
import { Analogist } from '../analogy/analogist.ts';
import { foldPair } from '../answer/knowledge.ts';
import type { Library, LibraryModel } from '../answer/library.ts';
import { startFor } from '../answer/weights/start.ts';
import { learnContrasts } from '../checks/contrasts.ts';
import { SHIPPED } from '../components.ts';
import type { DescribedPair, ReferenceIndex } from '../matching/reference-index.ts';
import type { Pair } from '../proposal.ts';
import { learnGenerator, pretrainedOf } from '../statistical/generator.ts';
import { learnEndingRespellings } from '../statistical/spelling/endings.ts';
import { countCopiedEndings, learnCopying } from '../statistical/tables/copying.ts';
import { learnInflections } from '../statistical/tables/ending-changes.ts';
import { classesOf } from '../statistical/tables/word-classes.ts';
import { buildCharacterModel } from '../text/character-model.ts';
import { acronymsIn } from '../text/codes.ts';
import { areCognates } from '../text/cognates.ts';
import { fold } from '../text/fold.ts';
import { learnCasing } from '../text/letter-case.ts';
import { evenly } from '../text/tally.ts';
import { wordsIn } from '../text/tokens.ts';
import { fitRanker } from './fit-ranker.ts';
import { foldsOf } from './folds.ts';
import { casesOf, heldTermsOf, type LearnedFold } from './held-out.ts';
import { backingFor, learnKnowledge } from './knowledge.ts';
import { pulseOf } from './training.ts';

/** Bounds the time and memory that a very large reference takes. Its own entries still answer. */
const MOST_PAIRS = 60_000;
/** A dictionary's words outnumber the terminologies', and would drown the spelling of terms. */
const MOST_DICTIONARY_WORDS = 25_000;
/** For the endings of learned words, a word of the terminologies counts as so many of a dictionary. */
const TERM_WEIGHT = 4;
/** A rough bound is all that is wanted, and the user is waiting. */
const TRIAL = { pairs: 4000, terms: 240 };
const TRIAL_FOLDS = 10;

/** A dictionary gives words, spelling and gender. It teaches no patterns of terms. */
export function learnLibraryModel(
  terms: readonly Pair[],
  words: readonly DescribedPair[],
  pulse: () => void,
): LibraryModel {
  const pairs = evenly(terms, MOST_PAIRS).map(foldPair);
  // Unknown terms are learned words. Within one script, everyday words that are only loosely related would mislead.
  const isLatin = (word: string): boolean => /^\p{sc=Latin}/u.test(word);
  const single = new Set(
    words
      .filter(({ partOfSpeech }) => partOfSpeech !== 'verb')
      .map(foldPair)
      .filter(({ source, target }) => !isLatin(source) || !isLatin(target) || areCognates(source, target))
      .map(({ source, target }) => `${source} ${target}`)
      .filter((pair) => /^\p{L}{4,} \p{L}+$/u.test(pair)),
  );
  const spelled = evenly([...single], MOST_DICTIONARY_WORDS).map(
    (pair) => pair.split(' ') as [string, string],
  );
  let wordPairs: [string, string][] = [];
  const wordsOn = (side: 'source' | 'target', all: readonly Pair[]): Set<string> =>
    new Set(all.flatMap((pair) => wordsIn(fold(pair[side]))));
  const dictionary =
    words.length > 0 ? { source: wordsOn('source', words), target: wordsOn('target', words) } : undefined;
  const generator = learnGenerator(pairs, { ...SHIPPED, morphs: false }, pulse, {
    dictionary,
    wordPairs: spelled,
    classes: classesOf(words),
    onWordPairs: (all) => (wordPairs = all),
  });
  const whole = wordsOn('target', pairs);
  const isPiece = (word: string): boolean => !whole.has(word) && !dictionary?.target.has(word);
  return {
    generator,
    wordPairs,
    copying: learnCopying(pairs),
    respelledEndings: learnEndingRespellings(wordPairs, (pair) =>
      single.has(pair.join(' ')) ? 1 : TERM_WEIGHT,
    ),
    pieces: new Set(dictionary ? generator.words.lexicon.target.vocabulary.words.filter(isPiece) : []),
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

/** The user's terms will not be the references' own, so one reference is held out against the others. */
function holdOutReference(
  referenceIndex: ReferenceIndex,
  libraryModel: LibraryModel,
  direction: Direction | undefined,
  pulse: () => void,
): Pick<LibraryModel, 'bounds' | 'trialTerms'> {
  const bySize = referenceIndex.terminologies.toSorted((a, b) => a.length - b.length);
  const { kept, held } =
    bySize.length > 1
      ? { held: bySize[0], kept: bySize.slice(1).flat() }
      : foldsOf(bySize.flat(), TRIAL_FOLDS)(0);
  const sample = evenly(kept, TRIAL.pairs);
  const sources = new Set(held.map(({ reference, source }) => `${reference} ${source}`));
  const { generator } = libraryModel;
  const library: Library = {
    ...libraryModel,
    generator: learnGenerator(sample.map(foldPair), SHIPPED, pulse, {
      pretrained: pretrainedOf(generator),
      classes: generator.words.grammar?.classes,
    }),
    referenceIndex: referenceIndex.without(({ reference, source }) => sources.has(`${reference} ${source}`)),
  };
  const [knowledge, analogist] = [
    learnKnowledge([], undefined, SHIPPED, pulse, undefined, backingFor([], library)),
    new Analogist(sample),
  ];
  const start = startFor(knowledge);
  // Some are terms that another reference holds too, where there are any: those show how often references agree.
  const terms = heldTermsOf(held, Infinity);
  const shared = terms.filter(({ term }) =>
    library.referenceIndex.holding(fold(term)).some((entry) => !referenceIndex.isDictionary(entry)),
  );
  const learned: LearnedFold = { direction, kept: [], knowledge, analogist };
  const cases = [...new Set([...shared.slice(0, TRIAL.terms / 4), ...terms.slice(0, TRIAL.terms)])].flatMap(
    (term) => (pulse(), casesOf({ fold: learned, decoders: start.decoders, terms: [term] })),
  );
  const { ranker, trialTerms } = fitRanker(cases, { fitting: false, trees: false }, pulse, start);
  const { ceilings, longest } = ranker.calibration;
  return { bounds: { ceilings, longest }, trialTerms };
}

export function trainLibrary(
  referenceIndex: ReferenceIndex,
  direction?: Direction,
  onProgress?: OnProgress,
): LibraryModel {
  const pulse = pulseOf(onProgress, 'Learning from the references', 0, 1);
  const libraryModel = learnLibraryModel(referenceIndex.terminologies.flat(), referenceIndex.words, pulse);
  return { ...libraryModel, ...holdOutReference(referenceIndex, libraryModel, direction, pulse) };
}
