/**
 * Rewrites the starting weights for a small glossary in front of the library. Run it after changing a feature, and
 * raise MODEL_VERSION. No test set is read.
 */
import { casesIn, firstDayTrials, fitDecoders, fitFirstDayRanker } from './first-day-fit.ts';
import { startMirror } from './library.ts';
import { storedAsCode, storedWeightsOf, writeSource } from './stored-weights.ts';

await startMirror();
const trials = await firstDayTrials();
const decoders = fitDecoders(trials);
const ranker = fitFirstDayRanker(trials.flatMap((trial) => casesIn(trial, decoders)));
writeSource(
  'answer/weights/first-day-weights.ts',
  'Where the fit starts from for a small glossary in front of the references.',
  'fit-first-day-weights',
  storedAsCode('FIRST_DAY_WEIGHTS', storedWeightsOf(ranker, decoders)),
);
