/**
 * Suggests a term's part of speech and gender from the entries that end alike. Which word decides is learned too:
 * the first in French or Spanish terms, the last in English or German ones.
 */
import { sharedSuffix } from '../../text/cuts.ts';
import { fold } from '../../text/fold.ts';
import { isWord, tokenise } from '../../text/tokens.ts';
import { Vocabulary } from '../../text/vocabulary.ts';
import { AffixModel } from './affix-model.ts';

export interface GrammarExample {
  text: string;
  partOfSpeech?: string;
  gender?: string;
}

export interface Guess {
  value: string;
  confidence: number;
  /** A few entries that have this value and end most like the term. */
  like: string[];
}

export interface GrammarSuggestion {
  partOfSpeech?: Guess;
  gender?: Guess;
}

interface Labelled {
  text: string;
  words: string[];
  label: number;
}

const ENDING_DEPTH = 8;
/** Below this, an empty field misleads less than a guess. */
const LEAST_CONFIDENCE = 0.7;
const EXAMPLES_SHOWN = 3;
/** The model is built for each question, and gains nothing from more examples than this. */
const MOST_EXAMPLES = 20_000;

function wordsOf(text: string): string[] {
  return tokenise(fold(text))
    .map((token) => token.text)
    .filter(isWord);
}

/** Learns from the word at one place. `fit` is how well it predicted each example before learning it. */
function learn(
  examples: readonly Labelled[],
  place: number,
  prior: number,
): { place: number; model: AffixModel; fit: number } {
  const model = new AffixModel('finish', ENDING_DEPTH);
  let fit = 0;
  for (const { words, label } of examples) {
    const word = words.at(place) ?? '';
    fit += Math.log(model.probability(word, label, prior));
    model.add(word, label);
  }
  return { place, model, fit };
}

function guess(
  term: string,
  all: readonly GrammarExample[],
  field: 'partOfSpeech' | 'gender',
): Guess | undefined {
  const values = new Vocabulary();
  const examples = all
    .filter((example) => example[field])
    .slice(-MOST_EXAMPLES)
    .map((example) => ({
      text: example.text,
      words: wordsOf(example.text),
      label: values.add(example[field] ?? ''),
    }));
  // There is always room for a value that no entry has yet.
  const prior = 1 / (values.size + 1);
  const [first, last] = [learn(examples, 0, prior), learn(examples, -1, prior)];
  const { place, model } = first.fit > last.fit ? first : last;
  const word = wordsOf(term).at(place) ?? '';
  const probabilities = values.words.map((_, label) => model.probability(word, label, prior));
  const label = probabilities.findIndex((probability) => probability >= LEAST_CONFIDENCE);
  const like = examples
    .filter((example) => example.label === label)
    .map(({ text, words }) => ({ text, shared: sharedSuffix(word, words.at(place) ?? '') }))
    .filter(({ shared }) => shared > 0)
    .sort((a, b) => b.shared - a.shared)
    .slice(0, EXAMPLES_SHOWN)
    .map(({ text }) => text);
  return like.length > 0 ? { value: values.words[label], confidence: probabilities[label], like } : undefined;
}

/** `examples` are terms of the same language. A field is absent where they give no clear lead. */
export function suggestGrammar(term: string, examples: Iterable<GrammarExample>): GrammarSuggestion {
  const all = [...examples];
  const partOfSpeech = guess(term, all, 'partOfSpeech');
  const gender = guess(term, all, 'gender');
  return { ...(partOfSpeech && { partOfSpeech }), ...(gender && { gender }) };
}
