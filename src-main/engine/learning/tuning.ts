/** Holds pairs out fold by fold, and gathers the translations that every weight is fitted on. */
import { Analogist } from '../analogy/analogist.ts';
import { SYSTEMS } from '../answer/gather/pool.ts';
import type { Library } from '../answer/library.ts';
import { startFor } from '../answer/weights/start.ts';
import type { Components } from '../components.ts';
import { type Scheduler, SEQUENTIAL } from '../scheduler.ts';
import type { Pair } from '../proposal.ts';
import { type Memory, pretrainedOf } from '../statistical/generator.ts';
import { fitSoftmax, type List } from '../text/softmax.ts';
import { foldsOf } from './folds.ts';
import { type Case, casesOf, heldTermsOf, type LearnedFold, translationsOf } from './held-out.ts';
import { backingFor, learnKnowledge, type PretrainedKnowledge, type Shortcuts } from './knowledge.ts';

/** How many terms are held out in all. More would fit the ranker a little better, and take longer. */
const HELD_OUT = 2000;
/** The starting weights were fitted for this case, and a second glossary must be ready within seconds. */
const HELD_OUT_BESIDE_LIBRARY = 100;
/** How many of them the decoders are fitted on first. */
const FOR_DECODERS = 400;
/** A fold that is a larger share of the term base leaves generators that are unlike the final ones. */
const LEAST_FOLDS = 5;
/** Another fold is learned while fewer than this share of HELD_OUT are held out. */
const ENOUGH = 0.8;
/** Each fold learns everything anew, so a small term base gets a few large ones. */
const MOST_USED = 4;
/** Spelling, morphs and grammar that were learned from this share of the pairs are kept, which saves a sixth of the time. */
const NEARLY_ALL = 0.91;
/** How firmly the decoders' weights are held to where they start. */
const DECODER_PULL = 8;
/** Terms in one task: few enough that no thread waits long for another at the end. */
const BATCH = 25;

export interface Tuning {
  /** Per system. */
  decoders: number[][];
  cases: Case[];
  /** Where nearly all pairs went into it, so that learning it again would change little. */
  pretrained?: PretrainedKnowledge;
}

/** Reports that a share of one of `count` equal stretches of the work is done. */
export type Stretches = (stretch: number, count: number, share: number) => void;

interface TuningOptions extends Pick<LearnedFold, 'segments' | 'direction'>, Shortcuts {
  alternations?: () => LearnedFold['alternations'];
  library?: Library;
}

function inBatches<Item>(items: readonly Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / BATCH) }, (_, at) =>
    items.slice(at * BATCH, (at + 1) * BATCH),
  );
}

export function tune(
  pairs: readonly Pair[],
  memory: Memory | undefined,
  components: Components,
  report: Stretches,
  { direction, alternations, segments, library, contrasts, scheduler = SEQUENTIAL }: TuningOptions = {},
): Tuning {
  const count = Math.max(LEAST_FOLDS, Math.floor(pairs.length / HELD_OUT));
  const used = Math.min(
    pairs.length < HELD_OUT ? count : MOST_USED,
    Math.ceil((ENOUGH * HELD_OUT * count) / Math.max(1, pairs.length)),
  );
  const foldAt = foldsOf(pairs, count);
  const backing = backingFor(pairs, library);
  const [start, { leans }] = [startFor({ ...backing, memory }), backing];
  const tuning: Tuning = { decoders: start.decoders, cases: [] };
  const lists = SYSTEMS.map((): List[] => []);
  let forDecoders = components.fitting && !leans ? FOR_DECODERS : 0;
  let wanted = leans ? HELD_OUT_BESIDE_LIBRARY : Infinity;
  // Indexing the references takes a while, so the folds share one index.
  const shared = library && new Analogist(library.referenceIndex.terminologies.flat());
  for (let part = 0; part < used && wanted > 0; part++) {
    const { kept, held } = foldAt(part);
    if (held.length === 0) continue;
    let pulses = 0;
    const pulse = (): void => report(part, used, 0.4 * (1 - 0.97 ** ++pulses));
    // Among many pairs, the few that are held out decide no contrast.
    const shortcuts = { scheduler, contrasts: used === 1 ? contrasts : undefined };
    const knowledge = learnKnowledge(kept, memory, components, pulse, undefined, backing, shortcuts);
    const { generator, copying } = knowledge;
    if (kept.length >= NEARLY_ALL * pairs.length && used === 1)
      tuning.pretrained = { ...pretrainedOf(generator), grammar: generator.words.grammar, copying };
    const terms = heldTermsOf(held, Math.min(wanted, HELD_OUT));
    wanted -= terms.length;

    const fold: LearnedFold = {
      direction,
      kept,
      knowledge,
      alternations: alternations?.(),
      segments,
      analogist: shared,
    };
    // A copy of the references or of a memory for each thread would take hundreds of megabytes.
    const translators: Scheduler = library || memory ? SEQUENTIAL : scheduler;
    if (forDecoders > 0) {
      const batches = inBatches(terms.slice(0, forDecoders)).map((batch) =>
        translators.start(translationsOf, { fold, decoders: tuning.decoders, terms: batch }),
      );
      for (const batch of batches) {
        report(part, used, 0.45);
        batch().forEach((found, system) => lists[system].push(...found));
      }
      tuning.decoders = start.decoders.map((prior, system) => fitSoftmax(lists[system], prior, DECODER_PULL));
    }
    forDecoders -= terms.length;

    if (shared) for (const pair of kept) shared.add(pair);
    inBatches(terms)
      .map((batch) => translators.start(casesOf, { fold, decoders: tuning.decoders, terms: batch }))
      .forEach((batch, at, { length }) => {
        report(part, used, 0.5 + (0.5 * at) / length);
        tuning.cases.push(...batch());
      });
    if (shared) for (const { concept } of kept) shared.removeConcept(concept);
  }
  return tuning;
}
