/** Adds the forms that agree. The decoders choose endings one word at a time, and can miss the right combination. */
import { type Candidate, newCandidate, promiseOf } from '../gather/pool.ts';
import type { Nouns } from '../nouns.ts';
import type { Assessor } from './assessment.ts';

/** Only so many of the most promising candidates are mended. */
const MENDED = 6;
/** So many candidates that lead before the term base's own weights are applied get alternatives, and so many in all. */
const LEADERS = 4;
const MOST_ALTERNATIVES = 8;

function formOf({ decoded, derivation }: Candidate, text: string, odds?: number): Candidate {
  return {
    ...newCandidate(text),
    decoded,
    derivation,
    mending: { isMended: true, changes: false, share: 0, odds },
  };
}

export function addMended(pool: Candidate[], assessor: Assessor): void {
  for (const parent of pool.filter(({ decoded }) => decoded.some(Boolean)).slice(0, MENDED)) {
    for (const text of assessor.agreeingForms(parent.words)) {
      if (text === parent.text) continue;
      parent.mending.changes = true;
      let candidate = pool.find((other) => other.text === text);
      if (!candidate) pool.push((candidate = formOf(parent, text)));
      candidate.mending.share += promiseOf(parent);
    }
  }
}

/** The likeliest other wordings of the candidates that lead on `scores`, where the pool lacks them. */
export function alternativesIn(
  pool: readonly Candidate[],
  scores: Float64Array,
  assessor: Assessor,
  nouns?: Nouns,
): Candidate[] {
  const leaders = [...pool.keys()]
    .filter((at) => pool[at].decoded.some(Boolean))
    .sort((a, b) => scores[b] - scores[a])
    .slice(0, LEADERS);
  const offers = leaders.flatMap((at) =>
    assessor
      .alternativesTo(pool[at].words)
      .map((alternative) => ({ ...alternative, leader: pool[at], worth: alternative.odds + scores[at] })),
  );
  const [taken, found] = [new Set(pool.map(({ text }) => text)), [] as Candidate[]];
  for (const { leader, odds, ...offer } of offers.sort((a, b) => b.worth - a.worth)) {
    if (found.length === MOST_ALTERNATIVES) break;
    const text = offer.text();
    if (taken.has(text)) continue;
    taken.add(text);
    found.push(formOf(leader, text, odds));
  }
  for (const leader of leaders.map((at) => pool[at])) {
    for (const text of nouns?.compoundsFor(leader.words) ?? []) {
      if (taken.size < taken.add(text).size) found.push({ ...formOf(leader, text), mending: leader.mending });
    }
  }
  return found;
}
