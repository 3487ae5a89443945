/** Learns from the references, and finds how far confidence may go for a user who has no entries to hold out. */
import type { OnProgress } from '../../core/progress.ts';
import { Analogist } from '../analogy/analogist.ts';
import type { ConfidenceBounds } from '../answer/decide/calibration.ts';
import { foldPair } from '../answer/knowledge.ts';
import type { LibraryModel, Library } from '../answer/library.ts';
import { startFor } from '../answer/weights/start.ts';
import { learnContrasts } from '../checks/contrasts.ts';
import { type Components, SHIPPED } from '../components.ts';
import type { DescribedPair, ReferenceIndex } from '../matching/reference-index.ts';
import type { Pair } from '../proposal.ts';
import { learnGenerator, pretrainedOf } from '../statistical/generator.ts';
import { countCopiedEndings } from '../statistical/tables/copying.ts';
import { learnInflections } from '../statistical/tables/ending-changes.ts';
import { classesOf } from '../statistical/tables/word-classes.ts';
import { buildCharacterModel } from '../text/character-model.ts';
import { acronymsIn } from '../text/codes.ts';
import { fold } from '../text/fold.ts';
import { learnCasing } from '../text/letter-case.ts';
import { evenly } from '../text/tally.ts';
import { fitRanker } from './fit-ranker.ts';
import { foldsOf } from './folds.ts';
import { caseOf, heldTermsOf } from './held-out.ts';
import { backingFor, learnKnowledge } from './knowledge.ts';
import { pulseOf } from './training.ts';

/** Bounds the time and memory that a very large reference takes. Its own entries still answer. */
const MOST_PAIRS = 60_000;
/** A dictionary's words outnumber the terminologies', and would drown the spelling of terms. */
const MOST_DICTIONARY_WORDS = 25_000;
/** A rough bound is all that is wanted, and the user is waiting. */
const TRIAL = { pairs: 4000, terms: 240 };
const TRIAL_FOLDS = 10;

/** A dictionary gives words, spelling and gender. It teaches no patterns of terms. */
export function learnLibraryModel(
  terms: readonly Pair[],
  words: readonly DescribedPair[],
  components: Components,
  pulse: () => void,
): LibraryModel {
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

/** The user's terms will not be the references' own, so one reference is held out against the others. */
function boundsOf(
  referenceIndex: ReferenceIndex,
  libraryModel: LibraryModel,
  components: Components,
  pulse: () => void,
): ConfidenceBounds {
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
    generator: learnGenerator(sample.map(foldPair), components, pulse, {
      pretrained: pretrainedOf(generator),
      classes: generator.words.grammar?.classes,
    }),
    referenceIndex: referenceIndex.without(({ reference, source }) => sources.has(`${reference} ${source}`)),
  };
  const [knowledge, analogist] = [
    learnKnowledge([], undefined, components, pulse, undefined, backingFor([], library)),
    new Analogist(sample),
  ];
  const start = startFor(knowledge);
  // Some are terms that another reference holds too, where there are any: those show how often references agree.
  const terms = heldTermsOf(held, Infinity);
  const shared = terms.filter(({ term }) =>
    library.referenceIndex.holding(fold(term)).some((entry) => !referenceIndex.isDictionary(entry)),
  );
  const cases = [...new Set([...shared.slice(0, TRIAL.terms / 4), ...terms.slice(0, TRIAL.terms)])].map(
    (term) => (pulse(), caseOf(term, knowledge, analogist, start.decoders)),
  );
  const { ceilings, longest } = fitRanker(cases, { fitting: false, trees: false }, pulse, start).ranker
    .calibration;
  return { ceilings, longest };
}

export function trainLibrary(
  referenceIndex: ReferenceIndex,
  onProgress?: OnProgress,
  components: Components = SHIPPED,
): LibraryModel {
  const pulse = pulseOf(onProgress, 'Learning from the references', 0, 1);
  const libraryModel = learnLibraryModel(
    referenceIndex.terminologies.flat(),
    referenceIndex.words,
    components,
    pulse,
  );
  return { ...libraryModel, bounds: boundsOf(referenceIndex, libraryModel, components, pulse) };
}
