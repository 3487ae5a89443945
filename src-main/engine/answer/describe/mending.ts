/** Adds the forms that agree. The decoders choose endings one word at a time, and can miss the right combination. */
import type { Step } from '../../statistical/decoding/decoder.ts';
import { type Piece, wordsOf } from '../../statistical/segmenting/pieces.ts';
import { commonPrefixLength } from '../../text/similarity.ts';
import type { Assessor } from './assessment.ts';
import { type Candidate, derivationOf, promiseOf } from '../gather/pool.ts';

/** Only so many of the most promising candidates are mended. */
const MENDED = 6;
/** So many candidates that lead before the term base's own weights are applied get alternatives, and so many in all. */
const LEADERS = 4;
const MOST_ALTERNATIVES = 8;
const SHORTEST_STEM = 3;
/** In words, and in the letters of one. */
const LONGEST_GAP = 4;

function formOf(candidate: Candidate, text: string, odds?: number): Candidate {
  return {
    text,
    words: wordsOf(text),
    analogy: undefined,
    suggestions: [],
    decoded: candidate.decoded,
    mending: { parent: candidate.mending.parent ?? candidate, changes: false, share: 0, odds },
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
  return found;
}

/** How a candidate is composed. A mended one has the steps of its parent, moved to fit its own words. */
export function stepsOf({ text, words, decoded, mending: { parent } }: Candidate): Step[] | undefined {
  const steps = derivationOf(decoded)?.translation.steps();
  if (!steps || !parent) return steps;
  // Where each of the parent's words ends in the mended text. One that was replaced ends with the word before it.
  let next = 0;
  const ends = parent.words.map((word) => {
    const isSame = (other: Piece): boolean =>
      other.text === word.text || commonPrefixLength(other.text, word.text) >= SHORTEST_STEM;
    const ahead = words
      .slice(next, next + (word.text.length > LONGEST_GAP ? words.length : LONGEST_GAP))
      .findIndex(isSame);
    next += ahead + 1;
    return words[next - 1]?.end ?? 0;
  });
  let written = 0;
  return steps.map((step, at) => {
    const start = text[written] === ' ' ? written + 1 : written;
    const place = parent.words.findIndex(({ end }) => end >= step.target[1]);
    const inside = parent.words[place].end - step.target[1];
    written =
      at === steps.length - 1
        ? text.length
        : step.target[1] === 0
          ? 0
          : Math.max(written, ends[place] - inside);
    return { ...step, target: [Math.min(start, written), written] };
  });
}
