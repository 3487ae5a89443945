/** Ranks without a model: the references' own entries, then what analogy gives, with a rougher confidence. */
import type { AnalogyCandidate } from '../../analogy/candidates.ts';
import { rankByAnalogy } from './analogy-ranker.ts';
import type { ReferenceIndex } from '../../matching/reference-index.ts';
import type { Model } from '../model.ts';
import type { Pair } from '../../proposal.ts';
import type { Suggestion } from '../gather/suggestions.ts';
import { buildCharacterModel } from '../../text/character-model.ts';
import { numbersIn } from '../../text/codes.ts';
import { fold } from '../../text/fold.ts';
import { type Casing, learnCasing } from '../../text/letter-case.ts';
import type { Ngrams } from '../../text/ngrams.ts';
import { evenly } from '../../text/tally.ts';
import { tokenise } from '../../text/tokens.ts';
import { MOST_FOR_BARRED } from './calibration.ts';
import type { Choice } from './decide.ts';
import { type Forbidden, forbiddenIn } from '../gather/house-wording.ts';
import { withoutNonWords } from '../gather/non-words.ts';

/** Fewer entries than this show no habits, and the references' stand in. */
export const FEWEST_FOR_HABITS = 30;
/** Enough of the references to show theirs, and quick to learn from. */
const SAMPLE = 2000;

/** What is quickly learned from the entries alone. */
export interface Habits {
  characters: Ngrams;
  casing: Casing;
  /** The words of either side. */
  words: Set<string>;
  /** How often a terminology that holds one of the term base's terms has its translation too. */
  agreement: number;
}

export function noteWords(words: Set<string>, { source, target }: Pair): void {
  for (const { text } of tokenise(fold(`${source} ${target}`))) words.add(text);
}

export function learnHabits(pairs: readonly Pair[], referenceIndex?: ReferenceIndex, model?: Model): Habits {
  const theirs = referenceIndex?.terminologies.flat() ?? [];
  const examples = [...pairs, ...evenly(theirs, SAMPLE)];
  const verdicts = pairs.flatMap(({ source, target }) => {
    const held = referenceIndex?.holding(fold(source)) ?? [];
    return held.length > 0 ? held.some((entry) => fold(entry.target) === fold(target)) : [];
  });
  const words = new Set<string>();
  for (const pair of [...pairs, ...theirs]) noteWords(words, pair);
  return {
    characters:
      model?.knowledge.characters ?? buildCharacterModel(examples.map(({ target }) => fold(target))),
    casing: model?.casing ?? learnCasing(pairs.length < FEWEST_FOR_HABITS ? examples : pairs),
    words,
    // The rule of succession.
    agreement: (verdicts.filter(Boolean).length + 1) / (verdicts.length + 2),
  };
}

/** The term is folded. */
export function chooseUntrained(
  term: string,
  analogies: readonly AnalogyCandidate[],
  suggestions: readonly Suggestion[],
  { characters, words, agreement }: Habits,
  forbidden: Forbidden,
): Choice[] {
  // On letters, digits shuffle like anything else: 3101 can come out as 1013.
  const faithful = /\d/.test(term) ? analogies.filter(({ text }) => numbersIn(text) === numbersIn(term)) : [];
  const candidates = withoutNonWords(
    faithful.length > 0 ? faithful : analogies,
    ({ text }) => ({ text, shuffled: true }),
    {
      term,
      unknown: tokenise(term).filter(({ text }) => !words.has(text)).length,
      isKnown: (word) => words.has(word),
    },
  );
  const entries = suggestions.filter(({ kind }) => kind === 'reference' || kind === 'word');
  const steps = (): undefined => undefined;
  const choices: Choice[] = [
    ...entries.map((entry, at) => ({
      text: fold(entry.text),
      confidence: agreement / 2 ** at / (entries.length > 1 ? 2 : 1),
      analogy: undefined,
      suggestions: [entry],
      steps,
    })),
    ...rankByAnalogy(candidates, characters, term).map(({ candidate, confidence }) => ({
      text: candidate.text,
      confidence: entries.length > 0 ? confidence * (1 - agreement) : confidence,
      analogy: candidate,
      suggestions: [],
      steps,
    })),
  ].filter(({ text }, at, all) => all.findIndex((other) => other.text === text) === at);
  const barred = choices.filter(({ text }) => forbiddenIn(forbidden, term, text));
  return [
    ...choices.filter((choice) => !barred.includes(choice)),
    ...barred.map((choice) => ({ ...choice, confidence: Math.min(choice.confidence, MOST_FOR_BARRED) })),
  ];
}
