/** Pools the estimates for one entry's terms in several languages, by a damped product of their probabilities. */
import { isReferenceTier } from '../describe/traits.ts';
import { claimOf, type Estimate } from './estimates.ts';

/** What a language is taken to give a translation that it did not propose. */
const UNPROPOSED = 0.02;
/** The models learned from the same entries, so their agreement counts for less than that of strangers. */
const INDEPENDENCE = 0.7;
/** How much "none of these" weighs beside a translation with the same shares. */
const NONE = 0.45;

export interface Pooled extends Omit<Estimate, 'place'> {
  /** Per list: its place in that list's pool, where it is in it. */
  places: (number | undefined)[];
}

/** Agreement never lowers a probability, and never lifts it past what one of the languages alone may claim. */
export function pooled(all: readonly Estimate[][]): Pooled[] {
  if (all.length === 1)
    return all[0].map(({ place, traits, probability, limit }) => ({
      places: [place],
      traits,
      probability: Math.min(probability, limit),
      limit,
    }));
  const byText = new Map<string, (Estimate | undefined)[]>();
  all.forEach((list, language) => {
    for (const estimate of list) {
      const same = byText.get(estimate.traits.text) ?? all.map((): Estimate | undefined => undefined);
      same[language] = estimate;
      byText.set(estimate.traits.text, same);
    }
  });
  const answering = [...all.keys()].filter((language) => all[language].length > 0);
  const weightOf = (shareIn: (language: number) => number): number =>
    answering.reduce((product, language) => product * (shareIn(language) + UNPROPOSED), 1) ** INDEPENDENCE;
  const joined = [...byText.values()].map((same) => {
    const found = same.filter((each) => each !== undefined);
    const barred = found.find(({ traits }) => traits.barred);
    const shareIn = (language: number): number => claimOf(same[language]);
    return {
      places: same.map((each) => each?.place),
      traits: (barred ?? found[0]).traits,
      probability: Math.min(...answering.map(shareIn)),
      limit: barred?.limit ?? Math.max(...found.map(({ limit }) => limit)),
      weight: barred ? 0 : weightOf(shareIn) - weightOf(() => 0),
    };
  });
  if (answering.length < 2) return joined;
  const restIn = (language: number): number =>
    Math.max(
      0,
      all[language].reduce((rest, estimate) => rest - claimOf(estimate), 1),
    );
  const total = joined.reduce((sum, { weight }) => sum + weight, NONE * weightOf(restIn));
  const tierOf = ({ traits }: Pooled): number => Number(isReferenceTier(traits));
  return joined
    .map(({ weight, probability, ...rest }) => ({
      ...rest,
      probability: Math.max(probability, weight / total),
    }))
    .sort((a, b) => tierOf(b) - tierOf(a) || (tierOf(a) ? 0 : claimOf(b) - claimOf(a)));
}
