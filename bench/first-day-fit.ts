/** The terms that the first day's weights are fitted on, and the fit. */
import { oneFor } from '../src-main/core/memoise.ts';
import { Analogist } from '../src-main/engine/analogy/analogist.ts';
import type { Ranker } from '../src-main/engine/answer/decide/ranker.ts';
import type { Library } from '../src-main/engine/answer/library.ts';
import { ALONE, LEANING } from '../src-main/engine/answer/weights/start.ts';
import { SHIPPED } from '../src-main/engine/components.ts';
import { fitRanker, FORESTS } from '../src-main/engine/learning/fit-ranker.ts';
import { foldsOf } from '../src-main/engine/learning/folds.ts';
import {
  type Case,
  casesOf,
  type HeldTerm,
  heldTermsOf,
  type LearnedFold,
  translationsOf,
} from '../src-main/engine/learning/held-out.ts';
import { backingFor, learnKnowledge } from '../src-main/engine/learning/knowledge.ts';
import { learnLibraryModel } from '../src-main/engine/learning/references.ts';
import type { Pair } from '../src-main/engine/proposal.ts';
import { fold } from '../src-main/engine/text/fold.ts';
import { hashText } from '../src-main/engine/text/hash.ts';
import { fitSoftmax } from '../src-main/engine/text/softmax.ts';
import { evenly } from '../src-main/engine/text/tally.ts';
import { type Direction, readPairs } from './data.ts';
import { EVERYDAY_LANGUAGES, everydayTerms } from './everyday.ts';
import { FIRST_DAY_DIRECTIONS, publishedReferences, sourcesFor } from './library.ts';

const DIRECTIONS: Direction[] = [
  ...FIRST_DAY_DIRECTIONS,
  { set: 'hpo.fr', from: 'fr', to: 'en' },
  { set: 'icd10be.fr', from: 'en', to: 'fr' },
];
/** The size of each glossary, and how many other terms are translated with it. */
const GLOSSARIES = [
  [0, 250],
  [100, 600],
  [300, 1400],
  [300, 1400],
  [1500, 400],
];
/** Its titles are long, slow and much alike. */
const SHARE_OF_TITLES = 0.08;
/** Of the terms, for the decoders. */
const SHARE_FOR_DECODERS = 0.25;
/** They are few, and are what most users type, so each counts so many times. */
const EVERYDAY_WEIGHT = 2;
const PULL = { decoders: 4, ranker: 8 };
const idle = (): void => undefined;

/** Some terms, with the glossary and the library that they are translated with. */
export interface Trial {
  direction: Direction;
  library: Library;
  glossary: Pair[];
  terms: HeldTerm[];
}

async function publishedLibrary(direction: Direction, ids: string[]): Promise<Library> {
  const referenceIndex = await publishedReferences(direction, ids);
  return {
    ...learnLibraryModel(referenceIndex.terminologies.flat(), referenceIndex.words, idle),
    referenceIndex,
  };
}

/** Terminologies' own terms come from `train`. Everyday terms have no such part, and come from `dev`. */
export async function firstDayTrials(libraryFor = publishedLibrary): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const direction of DIRECTIONS) {
    const [library, pairs] = [
      await libraryFor(direction, sourcesFor(direction)),
      readPairs(direction, 'train'),
    ];
    for (const [at, [size, terms]] of GLOSSARIES.entries()) {
      const { kept, held } = foldsOf(pairs, GLOSSARIES.length + 1)(at);
      const most = direction.set === 'icd10be.fr' ? SHARE_OF_TITLES * terms : terms;
      trials.push({ direction, library, glossary: evenly(kept, size), terms: heldTermsOf(held, most) });
    }
  }
  for (const to of EVERYDAY_LANGUAGES) {
    const direction = { set: 'everyday', from: 'en', to };
    const library = await libraryFor(direction, sourcesFor(direction));
    const pairs = everydayTerms(to, 'dev').flatMap(({ source, references }, concept) =>
      references.map((target) => ({ source, target, concept })),
    );
    // Each term is translated with no glossary, and with the other half for one.
    for (const { kept, held } of [{ kept: [], held: pairs }, ...[0, 1].map(foldsOf(pairs, 2))])
      trials.push({ direction, library, glossary: kept, terms: heldTermsOf(held, Infinity) });
  }
  return trials;
}

const analogistOf = oneFor(
  ({ referenceIndex }: Library) => new Analogist(referenceIndex.terminologies.flat()),
);

const foldOf = oneFor(({ direction, library, glossary: kept }: Trial): LearnedFold => {
  const knowledge = learnKnowledge(kept, undefined, SHIPPED, idle, undefined, backingFor(kept, library));
  return { direction, kept, knowledge, analogist: analogistOf(library) };
});

export function fitDecoders(trials: readonly Trial[]): number[][] {
  const found = trials.map((trial) =>
    translationsOf({
      fold: foldOf(trial),
      decoders: LEANING.decoders,
      terms: trial.terms.slice(0, SHARE_FOR_DECODERS * trial.terms.length),
    }),
  );
  return ALONE.decoders.map((prior, system) =>
    fitSoftmax(
      found.flatMap((each) => each[system]),
      prior,
      PULL.decoders,
    ),
  );
}

export function casesIn(trial: Trial, decoders: number[][]): Case[] {
  const analogist = analogistOf(trial.library);
  for (const pair of trial.glossary) analogist.add(pair);
  const cases = casesOf({ fold: foldOf(trial), decoders, terms: trial.terms });
  for (const { concept } of trial.glossary) analogist.removeConcept(concept);
  return trial.direction.set === 'everyday'
    ? Array.from({ length: EVERYDAY_WEIGHT }, () => cases).flat()
    : cases;
}

/** Each forest leaves out every third case. A term that comes several times must be left out by the same one. */
export function fitFirstDayRanker(cases: readonly Case[]): Ranker {
  const parts = Array.from({ length: FORESTS }, (_, part) =>
    cases.filter(({ term }) => Math.abs(hashText(fold(term))) % FORESTS === part),
  );
  const shortest = Math.min(...parts.map(({ length }) => length));
  const even = parts.map((part) => evenly(part, shortest));
  const inTurn = even[0].flatMap((_, at) => even.map((part) => part[at]));
  const start = { ...ALONE, pull: PULL.ranker, growth: LEANING.growth };
  return fitRanker(inTurn, { fitting: true, trees: true }, idle, start).ranker;
}
