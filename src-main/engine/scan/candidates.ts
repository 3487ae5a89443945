/** Chooses the phrases of a text that are worth listing as terms. */
import type { Passage, Stretch } from '../matching/terms/passage.ts';
import type { Phrase } from './phrases.ts';

export interface Scored extends Phrase {
  /** The log odds that it is a term. */
  score: number;
  /** A terminology holds it, or the text abbreviates it. It is listed whatever its score. */
  vouched: boolean;
}

/** Log odds under which a phrase is not worth a glance. */
export const LEAST_SCORE = -3.5;
/** Taken from a phrase that stands only inside better ones, or only around them. */
const NESTED = 0.25;
/** Taken from one that cuts a better one in two, since at most one of them is cut right. */
const CROSSED = 1;
/** A recurring term must also be translated consistently, so it comes a little sooner. */
const RECURRING = 0.5;
const ENOUGH_USES = 5;
/** More than anyone reviews from one document. */
const MOST_CANDIDATES = 2000;

/** Best first. "Effusion" may be listed as well as "pleural effusion", but must make a better case. */
export function chooseCandidates<Each extends Scored>(passage: Passage, phrases: readonly Each[]): Each[] {
  const taken: (Stretch[] | undefined)[] = [];
  const chosen: Each[] = [];
  for (const phrase of phrases.toSorted((a, b) => b.score - a.score)) {
    const uses = phrase.starts.map((start) => ({ start, end: start + phrase.length }));
    const penalty = uses.reduce(
      (least, use) => (least > 0 ? Math.min(least, penaltyOf(use, taken)) : 0),
      Infinity,
    );
    const score = phrase.score - penalty;
    if (score < LEAST_SCORE && !phrase.vouched) continue;
    for (const use of uses) for (let at = use.start; at < use.end; at++) (taken[at] ??= []).push(use);
    chosen.push({ ...phrase, score });
  }
  const worthOf = ({ score, starts }: Scored): number =>
    score +
    RECURRING * Math.log(Math.min(ENOUGH_USES, starts.filter((at) => !passage.echoes[at]).length || 1));
  return chosen
    .map((phrase) => ({ phrase, worth: worthOf(phrase) }))
    .sort((a, b) => b.worth - a.worth)
    .filter(({ phrase }, place) => place < MOST_CANDIDATES || phrase.vouched)
    .map(({ phrase }) => phrase);
}

function penaltyOf({ start, end }: Stretch, taken: readonly (Stretch[] | undefined)[]): number {
  const rivals = new Set(taken.slice(start, end).flatMap((uses) => uses ?? []));
  let penalty = 0;
  for (const rival of rivals) penalty += (rival.start - start) * (rival.end - end) > 0 ? CROSSED : NESTED;
  return penalty;
}
