/**
 * Weighs a language model's translations against Termwright's own. It is a softmax over both and "none of them", in
 * which each starts from its own probability, so that a model that has earned no trust changes nothing.
 */
import { memoised } from '../../../core/memoise.ts';
import { softmax } from '../../text/choice-model.ts';
import { fold } from '../../text/fold.ts';
import { letterPairs, spellingSimilarity } from '../../text/similarity.ts';
import { rowsOf, scoresOf } from '../../text/softmax.ts';
import { wordsIn } from '../../text/tokens.ts';
import { isReferenceTier, type Traits } from '../describe/traits.ts';
import type { Opinion } from '../gather/sources.ts';
import { hasOwnWording, type Knowledge } from '../knowledge.ts';
import { OPINION_WEIGHTS } from '../weights/opinion-weights.ts';
import { claimOf, limitOf, UNDER_LIKELY } from './estimates.ts';
import type { Pooled } from './third-language.ts';

/** How far a model's trial moves the starting weights, in nats: for its word alone, and where a generator agrees. */
export interface Trust {
  alone: number;
  agreeing: number;
  /** Whether the trial has shown that its word alone can be called likely. */
  isBorneOut: boolean;
}

export const STARTING_TRUST: Trust = { alone: 0, agreeing: 0, isBorneOut: false };

/** One of Termwright's own proposals. */
export interface Own extends Pick<Traits, 'text' | 'hasNewWord'> {
  probability: number;
}

export function ownOf(estimate: Omit<Pooled, 'places'>): Own {
  const { text, hasNewWord } = estimate.traits;
  return { text, hasNewWord, probability: claimOf(estimate) };
}

/** What is weighed. A trial has no more than this of a held-out term. All texts are folded. */
export interface Comparison {
  term: string;
  /** Best first. */
  own: readonly Own[];
  answers: readonly string[];
  sawEntries: boolean;
  /** Whether the term base is large enough to have a wording of its own, which a model can only guess. */
  hasOwnWording: boolean;
  /** What the lexicons make of the answers that no generator gave. A trial cannot tell: they have seen its terms. */
  checked?: ReadonlyMap<string, Traits['fromModel']>;
}

interface Facts extends Comparison {
  text: string;
  /** Among the answers, or -1. */
  place: number;
  /** Undefined where no generator gave it. */
  probability: number | undefined;
  /** The probability that none of Termwright's own is right. */
  rest: number;
  /** To the most alike of Termwright's first few, itself aside, and to the most alike of the answers. */
  likeOwn: number;
  likeAnswer: number;
  likeTerm: number;
  /** How many of its words no answer has. */
  unconfirmed: number;
}

/** What a wording is taken to have that no generator gave, or gave next to nothing. */
const LEAST_PROBABILITY = 0.001;
const COMPARED = 5;
const MOST_UNCONFIRMED = 3;

const logOf = (probability = 0): number => Math.log(probability + LEAST_PROBABILITY);
type Feature = (facts: Facts) => number | boolean;

const where =
  (holds: (facts: Facts) => boolean) =>
  (value: Feature = () => true) =>
  (facts: Facts): number =>
    holds(facts) ? Number(value(facts)) : 0;
const ofAnswer = where(({ place }) => place >= 0);
const ofFirst = where(({ place }) => place === 0);
const ofOwnAlone = where(({ place }) => place < 0);
/** A model that has not seen the term base's wording can only guess it. */
const ofGuess = where(({ place, hasOwnWording, sawEntries }) => place >= 0 && hasOwnWording && !sawEntries);
const ofInformed = where(({ place, hasOwnWording, sawEntries }) => place >= 0 && hasOwnWording && sawEntries);

const ownOdds: Feature = ({ probability }) => logOf(probability) - logOf();
const wordCount: Feature = ({ term }) => Math.log(wordsIn(term).length || 1);
const isOnly: Feature = ({ answers }) => answers.length === 1;
const isFirst: Feature = ({ place }) => place === 0;
const likeOwn: Feature = (facts) => (facts.probability === undefined ? facts.likeOwn : 0);
const accounted: Feature = ({ checked, text }) => {
  const { leftOut, added } = checked?.get(text) ?? {};
  return leftOut === undefined ? 0 : leftOut === 0 && added === 0 ? 0.5 : -0.5;
};

const FEATURES = {
  own: ({ probability }) => logOf(probability),
  answer: ofAnswer(),
  first: ofFirst(),
  second: ofAnswer(({ place }) => place === 1),
  onlyAnswer: ofFirst(isOnly),
  manyAnswers: ofAnswer(({ answers }) => answers.length > 2),
  agreed: ofAnswer(({ probability }) => probability !== undefined),
  agreedFirst: ofAnswer(({ own, text }) => own.at(0)?.text === text),
  answerOwn: ofAnswer(ownOdds),
  firstOwn: ofFirst(ownOdds),
  answerRest: ofAnswer(({ rest }) => logOf(rest)),
  answerLikeOwn: ofAnswer(likeOwn),
  answerLikeTerm: ofAnswer(({ likeTerm }) => likeTerm),
  answerCopies: ofAnswer(({ text, term }) => text === term),
  answerWords: ofAnswer(wordCount),
  answerAccounted: ofAnswer(accounted),
  guess: ofGuess(),
  guessFirst: ofGuess(isFirst),
  guessOnly: ofGuess(isOnly),
  guessOwn: ofGuess(ownOdds),
  guessWords: ofGuess(wordCount),
  guessLikeOwn: ofGuess(likeOwn),
  guessAccounted: ofGuess(accounted),
  guessBesideNewWord: ofGuess(({ own, text }) => own.at(0)?.hasNewWord === true && own[0].text !== text),
  informed: ofInformed(),
  informedFirst: ofInformed(isFirst),
  informedOwn: ofInformed(ownOdds),
  informedLikeOwn: ofInformed(likeOwn),
  informedAccounted: ofInformed(accounted),
  ownLikeAnswer: ofOwnAlone(({ likeAnswer }) => likeAnswer ** 3),
  ownUnconfirmed: ofOwnAlone(({ unconfirmed }) => Math.min(MOST_UNCONFIRMED, unconfirmed)),
} satisfies Record<string, (facts: Facts) => number>;

export const OPINION_FEATURES = Object.keys(FEATURES);
const WEIGHTS = OPINION_FEATURES.map((name) => OPINION_WEIGHTS[name] ?? 0);

/** Termwright's own, then the answers that are not among them. A last row stands for none. */
export function opinionRows(comparison: Comparison): { texts: string[]; rows: Float32Array } {
  const { term, own, answers } = comparison;
  const texts = [...new Set([...own.map(({ text }) => text), ...answers])];
  const answered = new Set(answers.flatMap(wordsIn));
  const lettersOf = memoised(letterPairs);
  const likenessTo = (others: readonly string[], text: string): number =>
    Math.max(0, ...others.map((other) => spellingSimilarity(lettersOf(text), lettersOf(other))));
  const rest = Math.max(
    0,
    own.reduce((left, { probability }) => left - probability, 1),
  );
  const rows = texts.map((text, at) => {
    const facts: Facts = {
      ...comparison,
      text,
      rest,
      place: answers.indexOf(text),
      probability: own.at(at)?.probability,
      likeOwn: likenessTo(
        texts.slice(0, Math.min(own.length, COMPARED)).filter((other) => other !== text),
        text,
      ),
      likeAnswer: likenessTo(answers, text),
      likeTerm: likenessTo([term], text),
      unconfirmed: wordsIn(text).filter((word) => !answered.has(word)).length,
    };
    return Object.values(FEATURES).map((feature) => feature(facts));
  });
  return {
    texts,
    rows: rowsOf([...rows, OPINION_FEATURES.map((name) => (name === 'own' ? logOf(rest) : 0))]),
  };
}

/** In nats. Unless the model has to guess a wording, close calls go its way more often than the fit says. */
const CLOSE_CALL = { noWording: 0.25, wordingSeen: 0.5 };

/** The probability of each text under a given trust. The last is that of none. */
export function weigherFor(comparison: Comparison): {
  texts: string[];
  weigh: (trust: Trust) => Float64Array;
} {
  const { texts, rows } = opinionRows(comparison);
  const { own, answers, sawEntries, hasOwnWording } = comparison;
  const scores = scoresOf(rows, WEIGHTS);
  if (answers.length > 0 && (sawEntries || !hasOwnWording))
    scores[texts.indexOf(answers[0])] += CLOSE_CALL[hasOwnWording ? 'wordingSeen' : 'noWording'];
  const shifted = (score: number, at: number, { alone, agreeing }: Trust): number => {
    if (!answers.includes(texts[at])) return score;
    // A model's agreement never counts against a proposal.
    return at < own.length ? Math.max(score + agreeing, logOf(own[at].probability)) : score + alone;
  };
  return { texts, weigh: (trust) => softmax(scores.map((score, at) => shifted(score, at, trust))) };
}

/** An answer that lacks the term base's wording for a part gets at most this share of what the best that has it gets. */
const UNDER_HOUSE_WORDING = 0.9;

/** What a language model has said, with all that it is weighed by but the estimates. */
export interface Heard extends Omit<Comparison, 'own' | 'checked'> {
  trust: Trust;
}

export function heardOf(
  term: string,
  { translations, sawEntries }: Omit<Opinion, 'name'>,
  knowledge: Knowledge | undefined,
): Omit<Heard, 'trust'> {
  return {
    term: fold(term),
    answers: translations.map(fold),
    sawEntries,
    hasOwnWording: hasOwnWording(knowledge),
  };
}

export function comparisonOf(estimates: readonly Pooled[], heard: Omit<Heard, 'trust'>): Comparison {
  return {
    ...heard,
    own: estimates.filter(({ traits }) => !traits.fromModel).map(ownOf),
    checked: new Map(estimates.map(({ traits }) => [traits.text, traits.fromModel])),
  };
}

/** The estimates once the model has been heard, best first. A terminology's entry loses neither its place nor any probability. */
export function withOpinion(estimates: readonly Pooled[], { trust, ...heard }: Heard): Pooled[] {
  const { texts, weigh } = weigherFor(comparisonOf(estimates, heard));
  const probabilities = weigh(trust);
  const isAnswer = ({ traits }: Pooled): boolean => heard.answers.includes(traits.text);
  const weighed = estimates.map((estimate): Pooled => {
    const { traits } = estimate;
    const probability = Math.max(
      probabilities[texts.indexOf(traits.text)],
      isReferenceTier(traits) ? estimate.probability : 0,
    );
    if (!isAnswer(estimate)) return { ...estimate, probability };
    const limit = Math.min(
      limitOf({ ...traits, fromDictionary: [] }),
      traits.fromModel && !trust.isBorneOut ? UNDER_LIKELY : 1,
    );
    return { ...estimate, probability, limit };
  });
  const yields = (each: Pooled): boolean => isAnswer(each) && each.traits.ignores.length > 0;
  const worded = weighed.filter(({ traits }) => !traits.barred && traits.ignores.length === 0);
  const most = worded.length > 0 ? UNDER_HOUSE_WORDING * Math.max(...worded.map(claimOf)) : UNDER_LIKELY;
  const groupOf = ({ traits }: Pooled): number => (isReferenceTier(traits) ? 0 : traits.barred ? 2 : 1);
  return weighed
    .map((each) => (yields(each) ? { ...each, limit: Math.min(each.limit, most) } : each))
    .sort((a, b) => groupOf(a) - groupOf(b) || (groupOf(a) === 0 ? 0 : claimOf(b) - claimOf(a)));
}
