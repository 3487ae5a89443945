/**
 * Rewrites the starting weights for a small glossary that has both the library and a memory. They correct the first
 * day's, whose trees stay. Run it after fit-first-day-weights, and then `fit-spotting attested`, and raise
 * MODEL_VERSION. The terms of the test sets are only left out.
 */
import { rank, type Ranker } from '../src-main/engine/answer/decide/ranker.ts';
import { RANKER_FEATURES } from '../src-main/engine/answer/describe/features.ts';
import { SYSTEMS } from '../src-main/engine/answer/gather/pool.ts';
import { LEANING } from '../src-main/engine/answer/weights/start.ts';
import { fitRanker } from '../src-main/engine/learning/fit-ranker.ts';
import { type Case, casesOf, type HeldTerm, translationsOf } from '../src-main/engine/learning/held-out.ts';
import { fold } from '../src-main/engine/text/fold.ts';
import { fitSoftmax, type List, rowsOf, scoresOf } from '../src-main/engine/text/softmax.ts';
import { evenly } from '../src-main/engine/text/tally.ts';
import { EVERYDAY_LANGUAGES, everydayTerms } from './everyday.ts';
import { dingTerms, meshPairs, termsOf } from './further-terms.ts';
import { startMirror } from './library.ts';
import { abstractTerms, memoryFile } from './memories.ts';
import { mean, percent } from './report.ts';
import { settingFor } from './settings.ts';
import { storedAsCode, storedWeightsOf, writeSource } from './stored-weights.ts';
import type { TestTerm } from './through-app.ts';

/** Of MeSH or Ding, in each language. Some of them also fit the memory's decoder. */
const FURTHER = { terms: 1200, forDecoder: 200 };
/** They are few, and are what most users type, so each counts so many times. */
const EVERYDAY_WEIGHT = 5;
const PULL = { decoder: 8, ranker: 10 };
const WIDTH = RANKER_FEATURES.length;
const MEMORY = SYSTEMS.indexOf('memory');

const heldOf = ({ source, references }: TestTerm): HeldTerm => ({
  term: source,
  references: references.map(fold),
});
const withLinear = (linear: number[]): Omit<Ranker, 'calibration'> => ({
  linear,
  forests: LEANING.forests!,
  shortlist: LEANING.growth.shortlist,
});

/** With one more column: what the trees and the traits add to the first day's linear score. */
function listOf(held: Case): List {
  const [{ order, shares }, scores] = [
    rank(withLinear(LEANING.ranker), held),
    scoresOf(held.rows, LEANING.ranker),
  ];
  const rows = order.map((place, at) => [
    ...held.rows.subarray(place * WIDTH, (place + 1) * WIDTH),
    Math.log(shares[at] + 1e-9) - scores[place],
  ]);
  return { rows: rowsOf(rows), right: order.map((place) => held.right[place]) };
}

function fitLinear(cases: readonly Case[]): number[] {
  const pulls = [...RANKER_FEATURES.map(() => PULL.ranker), 1e9];
  return fitSoftmax(cases.map(listOf), [...LEANING.ranker, 1], pulls).slice(0, WIDTH);
}

await startMirror();
const trials = [];
for (const to of EVERYDAY_LANGUAGES) {
  const { model, sources } = await settingFor({ to, memory: memoryFile(to) });
  const apart = new Set(
    [...everydayTerms(to, 'dev'), ...everydayTerms(to, 'test'), ...abstractTerms('test')].map(({ source }) =>
      fold(source),
    ),
  );
  const others = to === 'de' ? dingTerms(['medical']) : termsOf(meshPairs(to));
  const { segments, analogist, languages } = sources;
  trials.push({
    fold: { direction: languages.direction, kept: [], knowledge: model.knowledge, segments, analogist },
    everyday: everydayTerms(to, 'dev').map(heldOf),
    further: evenly(
      others.filter(({ source }) => !apart.has(source)),
      FURTHER.terms,
    ).map(heldOf),
  });
}
const decoded = trials.flatMap(
  ({ fold, everyday, further }) =>
    translationsOf({
      fold,
      decoders: LEANING.decoders,
      terms: [...everyday, ...evenly(further, FURTHER.forDecoder)],
    })[MEMORY],
);
const decoders = LEANING.decoders.with(MEMORY, fitSoftmax(decoded, LEANING.decoders[MEMORY], PULL.decoder));
const everyday = trials.flatMap((trial) => casesOf({ fold: trial.fold, decoders, terms: trial.everyday }));
const further = trials.flatMap((trial) => casesOf({ fold: trial.fold, decoders, terms: trial.further }));

const linear = fitLinear([...Array.from({ length: EVERYDAY_WEIGHT }, () => everyday).flat(), ...further]);
for (const [name, cases] of Object.entries({ everyday, further })) {
  const [before, after] = [LEANING.ranker, linear].map((weights) =>
    percent(mean(cases.map((held) => Number(held.right[rank(withLinear(weights), held).order[0]])))),
  );
  console.log(`R@1 on the ${name} terms that were fitted on: ${before} before, ${after} after`);
}
// A confidence is for terms of every kind, so here the everyday ones count only twice.
const { ranker } = fitRanker(
  [...everyday, ...everyday, ...further],
  { fitting: false, trees: false },
  () => undefined,
  { ...LEANING, ranker: linear },
);
writeSource(
  'answer/weights/memory-weights.ts',
  'Where the fit starts from for a small glossary that has the references and a memory.',
  'fit-memory-weights',
  storedAsCode('MEMORY_WEIGHTS', storedWeightsOf({ ...ranker, forests: [] }, decoders)),
);
