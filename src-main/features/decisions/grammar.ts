import { checkTerm } from '../../core/limits.ts';
import { suggestGrammar as guessGrammar } from '../../engine/matching/morphology/grammar.ts';
import { tidy } from '../../engine/text/fold.ts';
import { termsWithGrammar } from '../../termbase/terms.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import type { GrammarSuggestion } from './calls.ts';

/** Endings and head words recur, so more examples than this add time and no knowledge. */
const MOST_EXAMPLES = 20_000;

/** Learns from the newest terms of the language that have a part of speech or a gender. */
export function suggestGrammar(
  { db }: ReaderContext,
  input: { term: string; language: string },
): GrammarSuggestion {
  const term = tidy(input.term);
  checkTerm(term);
  const { partOfSpeech, gender } = guessGrammar(term, termsWithGrammar(db, input.language, MOST_EXAMPLES));
  return { partOfSpeech: partOfSpeech?.value, gender: gender?.value };
}
