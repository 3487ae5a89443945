/** Tries a language model on held-out terms, and finds how far it is to be trusted. */
import { LIKELY } from '../../core/confidence.ts';
import { heardOf, STARTING_TRUST, type Trust, weigherFor } from '../answer/decide/second-opinion.ts';
import type { Opinion } from '../answer/gather/sources.ts';
import type { Knowledge } from '../answer/knowledge.ts';
import type { Model, TrialTerm } from '../answer/model.ts';
import { shareOfRight } from '../text/softmax.ts';
import { highest } from '../text/tally.ts';

export const TRIAL_TERMS = 100;
/** The shifts of trust that are tried, in nats. Each nat must earn one in likelihood, so a few terms move it little. */
const SHIFTS = Array.from({ length: 61 }, (_, at) => (at - 48) / 4);
/** What its word alone must have shown before it is called likely. */
const BORNE_OUT = { terms: 10, right: 0.88 };

/** Of the terms that the model answered: the share whose first translation was right. */
export interface TrialFigures {
  model: number;
  termwright: number;
  both: number;
}

export interface TrialResult {
  answered: number;
  /** Null where it answered none. */
  right: TrialFigures | null;
  trust: Trust;
}

/** The term base's own come first. */
export function trialTermsOf({ trialTerms, knowledge }: Model): TrialTerm[] {
  return [...trialTerms, ...(knowledge.library?.trialTerms ?? [])].slice(0, TRIAL_TERMS);
}

/** A term that it left unanswered says nothing against it. */
export function judgeTrial(
  tried: readonly (TrialTerm & { opinion: Omit<Opinion, 'name'> })[],
  knowledge: Knowledge | undefined,
): TrialResult {
  const cases = tried
    .filter(({ opinion }) => opinion.translations.length > 0)
    .map(({ term, references, own, opinion }) => {
      const heard = heardOf(term, opinion, knowledge);
      const { texts, weigh } = weigherFor({ ...heard, own });
      const right = texts.map((text) => references.includes(text));
      return {
        own,
        answers: heard.answers,
        references,
        texts,
        weigh,
        outcomes: [...right, !right.includes(true)],
      };
    });
  if (cases.length === 0) return { answered: 0, right: null, trust: STARTING_TRUST };

  const worthOf = (trust: Trust): number =>
    cases.reduce(
      (sum, { weigh, outcomes }) => sum + Math.log(shareOfRight(weigh(trust), outcomes)),
      -Math.abs(trust.alone) - Math.abs(trust.agreeing),
    );
  let trust = STARTING_TRUST;
  for (const key of ['alone', 'agreeing', 'alone'] as const)
    [trust] = highest(
      SHIFTS.map((shift) => ({ ...trust, [key]: shift })),
      worthOf,
      1,
    );

  const firsts = cases.map(({ own, texts, weigh, outcomes }) => {
    const probabilities = weigh(trust).subarray(0, texts.length);
    const at = probabilities.indexOf(Math.max(...probabilities));
    return { isRight: outcomes[at], isSureAlone: at >= own.length && probabilities[at] >= LIKELY };
  });
  const share = <Each>(all: readonly Each[], holds: (each: Each) => boolean): number =>
    all.filter(holds).length / all.length;
  const sure = firsts.filter(({ isSureAlone }) => isSureAlone);
  return {
    answered: cases.length,
    right: {
      model: share(cases, ({ references, answers }) => references.includes(answers[0])),
      termwright: share(cases, ({ references, own }) => references.includes(own[0].text)),
      both: share(firsts, ({ isRight }) => isRight),
    },
    trust: {
      ...trust,
      isBorneOut: sure.length >= BORNE_OUT.terms && share(sure, ({ isRight }) => isRight) >= BORNE_OUT.right,
    },
  };
}
