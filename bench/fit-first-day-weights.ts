/**
 * Rewrites the starting weights for a small glossary in front of the library. Run it after changing a feature, and
 * raise MODEL_VERSION. No development or test set is read.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Analogist } from '../src-main/engine/analogy/analogist.ts';
import { RANKER_FEATURES } from '../src-main/engine/answer/describe/features.ts';
import { SYSTEMS } from '../src-main/engine/answer/gather/pool.ts';
import type { Library } from '../src-main/engine/answer/library.ts';
import { FIRST_DAY } from '../src-main/engine/answer/weights/first-day-weights.ts';
import { ALONE } from '../src-main/engine/answer/weights/start.ts';
import { SHIPPED } from '../src-main/engine/components.ts';
import { fitRanker } from '../src-main/engine/learning/fit-ranker.ts';
import { foldsOf } from '../src-main/engine/learning/folds.ts';
import { caseOf, heldTermsOf, translationsOf } from '../src-main/engine/learning/held-out.ts';
import { backingFor, learnKnowledge } from '../src-main/engine/learning/knowledge.ts';
import { learnLibraryModel } from '../src-main/engine/learning/references.ts';
import { Morphology } from '../src-main/engine/matching/morphology/morphology.ts';
import { fitSoftmax, type List } from '../src-main/engine/text/softmax.ts';
import { evenly } from '../src-main/engine/text/tally.ts';
import { type Direction, readPairs } from './data.ts';
import { FIRST_DAY_DIRECTIONS, referenceIndexIn, sourcesFor, startMirror } from './library.ts';
import { weightsAsCode } from './report.ts';
import { scratchApp } from './scratch-app.ts';

const DIRECTIONS: Direction[] = [
  ...FIRST_DAY_DIRECTIONS,
  { set: 'hpo.fr', from: 'fr', to: 'en' },
  { set: 'icd10be.fr', from: 'en', to: 'fr' },
];
/** The size of each glossary, and how many other terms are translated with it. */
const GLOSSARIES = [
  [0, 250],
  [60, 250],
  [300, 700],
  [300, 700],
  [1500, 300],
];
/** Its titles are long, slow and much alike. */
const SHARE_OF_TITLES = 0.15;
/** Of the terms, for the decoders. */
const SHARE_FOR_DECODERS = 0.4;
const PULL = { decoders: 4, ranker: 8 };
const idle = (): void => undefined;

async function libraryFor(direction: Direction): Promise<Library> {
  const { app, termBase } = scratchApp({ background: false });
  await app.call('getReferences', { from: direction.from, to: direction.to, ids: sourcesFor(direction) });
  await app.close();
  const referenceIndex = referenceIndexIn(app.home, termBase, direction);
  return {
    ...learnLibraryModel(referenceIndex.terminologies.flat(), referenceIndex.words, SHIPPED, idle),
    referenceIndex,
  };
}

await startMirror();
const trials = [];
for (const direction of DIRECTIONS) {
  const [library, pairs] = [await libraryFor(direction), readPairs(direction, 'train')];
  const analogist = new Analogist(library.referenceIndex.terminologies.flat());
  for (const [at, [size, terms]] of GLOSSARIES.entries()) {
    const { kept, held } = foldsOf(pairs, GLOSSARIES.length + 1)(at);
    const glossary = evenly(kept, size);
    const knowledge = learnKnowledge(
      glossary,
      undefined,
      SHIPPED,
      idle,
      undefined,
      backingFor(glossary, library),
    );
    const most = direction.set === 'icd10be.fr' ? SHARE_OF_TITLES * terms : terms;
    trials.push({ glossary, knowledge, analogist, terms: heldTermsOf(held, most) });
  }
}

const found = trials.map(({ glossary, knowledge, terms }) =>
  translationsOf({
    trial: { kept: glossary, knowledge },
    decoders: FIRST_DAY.decoders,
    terms: terms.slice(0, SHARE_FOR_DECODERS * terms.length),
  }),
);
const lists = SYSTEMS.map((_, system): List[] => found.flatMap((each) => each[system]));
const decoders = ALONE.decoders.map((prior, system) => fitSoftmax(lists[system], prior, PULL.decoders));

const cases = trials.flatMap(({ glossary, knowledge, analogist, terms }) => {
  for (const pair of glossary) analogist.add(pair);
  const morphology = new Morphology(glossary);
  const found = terms.map((term) => caseOf(term, knowledge, analogist, decoders, { morphology }));
  for (const { concept } of glossary) analogist.removeConcept(concept);
  return found;
});
const { linear, forests, calibration } = fitRanker(cases, { fitting: true, trees: true }, idle, {
  ...ALONE,
  pull: PULL.ranker,
}).ranker;

const ranker = Object.fromEntries(RANKER_FEATURES.map((name, at) => [name, linear[at]]));
writeFileSync(
  join(import.meta.dirname, '../src-main/engine/answer/weights/first-day-weights.ts'),
  `/**
 * Where the fit starts from for a small glossary in front of the references. They are the same for every language.
 * Written by bench/fit-first-day-weights.ts.
 */

export const FIRST_DAY = {
  decoders: ${weightsAsCode(decoders)},
  ranker: ${weightsAsCode(ranker)},
  forests: ${weightsAsCode(forests)},
  confidence: ${weightsAsCode(calibration.weights)},
};
`,
);
