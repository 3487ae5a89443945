/** How probable each candidate of one list is, and the most that may be claimed for it. */
import { GUESS, LIKELY } from '../../../core/confidence.ts';
import { softmax } from '../../text/choice-model.ts';
import { scoresOf } from '../../text/softmax.ts';
import { ANALOGY_FEATURES, type AnalogyFeature } from '../describe/analogy-features.ts';
import { CONTEXT } from '../describe/context.ts';
import type { Described, ForAnalogy, ForRanker } from '../describe/describe.ts';
import type { Traits } from '../describe/traits.ts';
import { withAttestation } from './attested.ts';
import { type Calibration, probabilitiesOf, type Ranked } from './calibration.ts';
import { rank, type Ranker } from './ranker.ts';

export interface Estimate {
  /** In its list's pool. */
  place: number;
  traits: Traits;
  probability: number;
  limit: number;
}

/** Only an entry of the term base is certain. */
export const MOST_CONFIDENCE = 0.99;
/** The most that is claimed for a kind of term that was never translated right, or is far longer than any tried. */
export const UNTRIED = 0.25;
const FAR_LONGER = Math.log(2);
export const UNDER_LIKELY = LIKELY - 0.01;
const LIMITS = {
  /** Even where there is no other candidate. */
  barred: 0.04,
  /** An acronym that is copied on no evidence is often wrong (CSF, LCR), and cannot be checked at a glance. */
  acronym: 0.75,
  /** By itself, it may stand for anything. */
  bareCopy: 0.3,
  /** A general dictionary cannot know the medical sense. */
  dictionary: 0.75,
  targetLanguage: GUESS - 0.01,
};

/**
 * A softmax over the candidates of analogy and "none of them", which scores 0. Fitted by maximum likelihood on the
 * development sets of all languages together.
 */
const ANALOGY_WEIGHTS: Record<AnalogyFeature, number> = {
  bias: 1.03,
  logWeight: 0.9,
  logTotalWeight: -0.55,
  fluencyPerSymbol: 0.24,
  fluencyBehindBest: -0.25,
  closeness: 1.14,
  onlyDerived: -0.45,
  logTermLength: -0.12,
};

export function limitOf({
  barred,
  copies,
  isBareCopy,
  fromDictionary,
  isGeneralWord,
  isInTargetLanguage,
}: Traits): number {
  return Math.min(
    barred ? LIMITS.barred : MOST_CONFIDENCE,
    isBareCopy ? LIMITS.bareCopy : 1,
    copies.acronym ? LIMITS.acronym : 1,
    isGeneralWord || fromDictionary.length > 0 ? LIMITS.dictionary : 1,
    isInTargetLanguage ? LIMITS.targetLanguage : 1,
  );
}

export function calibratedEstimates(
  calibration: Calibration,
  described: ForRanker,
  ranked: Ranked,
): Estimate[] {
  const { weights, ceilings, longest, hurdle, trustsCopies } = calibration;
  const { kind, context } = described;
  const isFarLonger = kind !== 'referenced' && context[CONTEXT.letters] > longest + FAR_LONGER;
  return probabilitiesOf(weights, described, ranked).map((probability, at) => {
    const place = ranked.order[at];
    const traits = described.traits[place];
    const isHeldBack = (hurdle > LIKELY && probability < hurdle) || (traits.copies.word && !trustsCopies);
    const limit = Math.min(
      limitOf(traits),
      isFarLonger ? UNTRIED : ceilings[kind],
      isHeldBack ? UNDER_LIKELY : 1,
    );
    return { place, traits, probability, limit };
  });
}

/** The references' own entries, then what analogy gives, with a rougher probability. */
function untrainedEstimates(described: ForAnalogy): Estimate[] {
  const { rows, origins, agreement } = described;
  const scores = scoresOf(
    rows,
    ANALOGY_FEATURES.map((name) => ANALOGY_WEIGHTS[name]),
  );
  const shares = softmax(
    Float64Array.of(...origins.map(({ byAnalogy }, at) => (byAnalogy ? scores[at] : -Infinity)), 0),
  );
  const entries = origins.filter(({ entry }) => entry >= 0).length;
  const estimates = described.traits.map((traits, place): Estimate => {
    const { entry } = origins[place];
    const probability =
      entry >= 0
        ? agreement / 2 ** entry / (entries > 1 ? 2 : 1)
        : shares[place] * (entries > 0 ? 1 - agreement : 1);
    return { place, traits, probability, limit: limitOf(traits) };
  });
  const groupOf = ({ place, traits }: Estimate): number =>
    traits.barred ? 2 : origins[place].entry < 0 ? 1 : 0;
  return estimates.sort((a, b) => groupOf(a) - groupOf(b) || b.probability - a.probability);
}

/** By the generators alone. Only a list that was described for the ranker needs one. */
export function generatedEstimates(described: Described, ranker: Ranker | undefined): Estimate[] {
  const { length } = described.traits;
  const unranked = described.unranked.map((traits, at) => ({
    place: length + at,
    traits,
    probability: 0,
    limit: limitOf(traits),
  }));
  if (length === 0) return unranked;
  if (described.method === 'analogy') return [...untrainedEstimates(described), ...unranked];
  return [...calibratedEstimates(ranker!.calibration, described, rank(ranker!, described)), ...unranked];
}

/** Best first. */
export function estimatesOf(described: Described, ranker: Ranker | undefined): Estimate[] {
  const estimates = generatedEstimates(described, ranker);
  const attestation = described.method === 'ranker' ? described.attestation : undefined;
  if (!attestation) return estimates;
  return [
    ...withAttestation(
      estimates.filter(({ traits }) => !traits.fromModel),
      attestation,
      ({ traits }) => limitOf(traits),
    ),
    ...estimates.filter(({ traits }) => traits.fromModel),
  ];
}

export function claimOf(estimate: Pick<Estimate, 'probability' | 'limit'> | undefined): number {
  return estimate ? Math.min(estimate.probability, estimate.limit) : 0;
}
