/** Learns from the references, and finds how far confidence may go for a user who has no entries to hold out. */
import type { OnProgress } from '../../core/progress.ts';
import { Analogist } from '../analogy/analogist.ts';
import { type Components, SHIPPED } from '../components.ts';
import { foldsOf } from '../folds.ts';
import { caseOf, heldTermsOf } from '../held-out.ts';
import { backingFor, foldPair, learnKnowledge } from '../knowledge.ts';
import type { Borne } from '../ranking/calibration.ts';
import { fitRanker } from '../ranking/ranker.ts';
import { startFor } from '../ranking/start.ts';
import { groundworkOf, learnGenerator } from '../statistical/generator.ts';
import { fold } from '../text/fold.ts';
import { evenly } from '../text/tally.ts';
import { pulseOf } from '../training.ts';
import { learnLessons, type Lessons, type Library } from './library.ts';
import type { Shelf } from './shelf.ts';

/** A rough bound is all that is wanted, and the user is waiting. */
const TRIAL = { pairs: 4000, terms: 240 };
const TRIAL_FOLDS = 10;

/** The user's terms will not be the references' own, so one reference is held out against the others. */
function tryOut(shelf: Shelf, lessons: Lessons, components: Components, pulse: () => void): Borne {
  const bySize = shelf.terminologies.toSorted((a, b) => a.length - b.length);
  const { kept, held } =
    bySize.length > 1
      ? { held: bySize[0], kept: bySize.slice(1).flat() }
      : foldsOf(bySize.flat(), TRIAL_FOLDS)(0);
  const sample = evenly(kept, TRIAL.pairs);
  const sources = new Set(held.map(({ reference, source }) => `${reference} ${source}`));
  const { generator } = lessons;
  const library: Library = {
    ...lessons,
    generator: learnGenerator(sample.map(foldPair), components, pulse, {
      groundwork: groundworkOf(generator),
      classes: generator.words.grammar?.classes,
    }),
    shelf: shelf.without(({ reference, source }) => sources.has(`${reference} ${source}`)),
  };
  const [knowledge, analogist] = [
    learnKnowledge([], undefined, components, pulse, undefined, backingFor([], library)),
    new Analogist(sample),
  ];
  const start = startFor(knowledge);
  // Some are terms that another reference holds too, where there are any: those show how often references agree.
  const terms = heldTermsOf(held, Infinity);
  const shared = terms.filter(({ term }) =>
    library.shelf.holding(fold(term)).some((entry) => !shelf.isDictionary(entry)),
  );
  const cases = [...new Set([...shared.slice(0, TRIAL.terms / 4), ...terms.slice(0, TRIAL.terms)])].map(
    (term) => (pulse(), caseOf(term, knowledge, analogist, start.decoders)),
  );
  const { ceilings, longest } = fitRanker(cases, { fitting: false, trees: false }, pulse, start).ranker
    .calibration;
  return { ceilings, longest };
}

export function study(shelf: Shelf, onProgress?: OnProgress, components: Components = SHIPPED): Lessons {
  const pulse = pulseOf(onProgress, 'Learning from the references', 0, 1);
  const lessons = learnLessons(shelf.terminologies.flat(), shelf.words, components, pulse);
  return { ...lessons, borne: tryOut(shelf, lessons, components, pulse) };
}
