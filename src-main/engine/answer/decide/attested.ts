/**
 * Weighs what was spotted in the memory against what the generators made. Like a language model's answers, it is a
 * softmax over both and "none of them", in which each starts from its own probability.
 */
import { GUESS, POSSIBLE } from '../../../core/confidence.ts';
import { softmax } from '../../text/choice-model.ts';
import { rowsOf, scoresOf } from '../../text/softmax.ts';
import type { Attestation, Attested } from '../describe/attestation.ts';
import { isReferenceTier } from '../describe/traits.ts';
import { ATTESTED_WEIGHTS } from '../weights/attested-weights.ts';
import type { Estimate } from './estimates.ts';

interface Facts extends Attested, Omit<Attestation, 'of'> {
  probability: number;
  isFirst: boolean;
  /** The highest share that anything was spotted with. */
  lead: number;
}

/** What a wording is taken to have that no generator gave, or gave next to nothing. */
const LEAST_PROBABILITY = 0.001;
/** In nats. A past translation gives way to the term base's wording wherever a candidate with that is at all plausible. */
const OVERRULED_PENALTY = 10;

const logOf = (probability: number): number => Math.log(probability + LEAST_PROBABILITY);
const ofSpot =
  (value: (spot: NonNullable<Attested['spot']>, facts: Facts) => number | boolean) =>
  (facts: Facts): number =>
    facts.spot ? Number(value(facts.spot, facts)) : 0;
const ofOwn =
  (value: (facts: Facts) => number) =>
  (facts: Facts): number =>
    facts.spot ? 0 : value(facts);

const FEATURES = {
  own: ({ probability }) => logOf(probability),
  spotted: ofSpot(() => true),
  share: ofSpot(({ share }) => share),
  logShare: ofSpot(({ share }) => Math.log(share)),
  surest: ofSpot(({ surest }) => surest),
  leads: ofSpot(({ share }, { lead }) => share === lead),
  votes: ofSpot(({ share }, { segments }) => Math.log1p(share * segments)),
  alone: ofSpot((_, { segments }) => segments === 1),
  covers: ofSpot(({ support }) => support.covers),
  unsupported: ofSpot(({ support }) => 1 - Math.min(1, 3 * (support.covers + support.isCovered))),
  isShared: ofSpot(({ support }) => support.isShared),
  misaligned: ofSpot(({ support }) => Math.max(0, 1 - 2 * support.fidelity)),
  unsupportedMisaligned: ofSpot(
    ({ support }) => Math.max(0, 1 - 2 * support.fidelity) * (1 - support.covers),
  ),
  longer: ofSpot(({ stretch }) => Math.max(0, stretch)),
  shorter: ofSpot(({ stretch }) => Math.max(0, -stretch)),
  termWords: ofSpot((_, { termWords }) => Math.log(termWords)),
  generated: ofSpot((_, { probability }) => probability > 0),
  spottedOwn: ofSpot((_, { probability }) => logOf(probability) - logOf(0)),
  agreedFirst: ofSpot((_, { isFirst }) => isFirst),
  besideOwnWording: ofSpot((_, { hasOwnWording }) => hasOwnWording),
  ownBesideOwnWording: ofSpot((_, { hasOwnWording, probability }) =>
    hasOwnWording ? logOf(probability) - logOf(0) : 0,
  ),
  unspottedLead: ofOwn(({ lead }) => lead),
  unspottedSegments: ofOwn(({ segments }) => Math.log(segments)),
  unspottedOwnWording: ofOwn(({ hasOwnWording }) => Number(hasOwnWording)),
  otherForms: ofOwn(({ otherForms }) => otherForms),
  likeness: ofOwn(({ likeness }) => likeness),
} satisfies Record<string, (facts: Facts) => number>;

export const ATTESTED_FEATURES = Object.keys(FEATURES);
const WEIGHTS = ATTESTED_FEATURES.map((name) => ATTESTED_WEIGHTS[name] ?? 0);

/** One row for each estimate, and a last for none. */
export function attestedRows(estimates: readonly Estimate[], { of, ...term }: Attestation): Float32Array {
  const lead = Math.max(0, ...of.map(({ spot }) => spot?.share ?? 0));
  const claims = estimates.map(({ probability, limit }) => Math.min(probability, limit));
  const rows = estimates.map(({ place }, at) => {
    const facts: Facts = { ...term, ...of[place], probability: claims[at], isFirst: at === 0, lead };
    return Object.values(FEATURES).map((feature) => feature(facts));
  });
  const rest = Math.max(
    0,
    claims.reduce((left, claim) => left - claim, 1),
  );
  return rowsOf([...rows, ATTESTED_FEATURES.map((name) => (name === 'own' ? logOf(rest) : 0))]);
}

/**
 * Best first. A terminology's entry loses neither its place nor any probability. `limitOf` gives what may be claimed for
 * a wording that a segment vouches for.
 */
export function withAttestation(
  estimates: readonly Estimate[],
  attestation: Attestation,
  limitOf: (estimate: Estimate) => number,
): Estimate[] {
  const scores = scoresOf(attestedRows(estimates, attestation), WEIGHTS);
  const followsRecent = estimates.at(0)?.traits.isRecent ?? false;
  estimates.forEach(({ traits }, at) => {
    if (traits.barred || traits.overruled || (followsRecent && !traits.isRecent))
      scores[at] -= OVERRULED_PENALTY;
  });
  softmax(scores);
  const groupOf = ({ traits }: Estimate): number => (isReferenceTier(traits) ? 0 : traits.barred ? 2 : 1);
  const claimOf = ({ probability, limit }: Estimate): number => Math.min(probability, limit);
  // Segments are misaligned more often than those that the weights were fitted on.
  const mostFor = (estimate: Estimate): number =>
    attestation.of[estimate.place].spot?.doubt && claimOf(estimate) < GUESS ? POSSIBLE - 0.01 : 1;
  return estimates
    .map((estimate, at) => ({
      ...estimate,
      probability: Math.max(scores[at], groupOf(estimate) === 0 ? estimate.probability : 0),
      limit: estimate.traits.isSpotted ? Math.min(limitOf(estimate), mostFor(estimate)) : estimate.limit,
    }))
    .sort((a, b) => groupOf(a) - groupOf(b) || (groupOf(a) === 0 ? 0 : claimOf(b) - claimOf(a)));
}
