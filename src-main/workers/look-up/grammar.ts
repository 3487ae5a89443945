import type { GrammarSuggestion } from '../../app/contract/look-up.ts';
import { checkTerm } from '../../core/limits.ts';
import { suggestGrammar as guessGrammar } from '../../engine/morphology/grammar.ts';
import { tidy } from '../../engine/text/fold.ts';
import { prepared } from '../../termbase/handle.ts';
import { inLanguage } from '../../termbase/languages.ts';
import type { LookUpJob } from './reader.ts';

/** Endings and head words recur, so more examples than this add time and no knowledge. */
const MOST_EXAMPLES = 20_000;

/** Learns from the newest terms of the language that have a part of speech or a gender. */
export function suggestGrammar(
  { reader }: LookUpJob,
  input: { term: string; language: string },
): GrammarSuggestion {
  const term = tidy(input.term);
  checkTerm(term);
  const rows = prepared<[string, string | null, string | null]>(
    reader.db,
    `SELECT text, part_of_speech, gender FROM terms
     WHERE coalesce(part_of_speech, gender) IS NOT NULL AND ${inLanguage(reader.db, input.language, '+language')}
       AND status IS NOT 'deprecated'
     ORDER BY id DESC LIMIT ${MOST_EXAMPLES}`,
  )
    .raw()
    .all();
  const { partOfSpeech, gender } = guessGrammar(
    term,
    rows.map(([text, part, gender]) => ({
      text,
      partOfSpeech: part ?? undefined,
      gender: gender ?? undefined,
    })),
  );
  return { partOfSpeech: partOfSpeech?.value, gender: gender?.value };
}
