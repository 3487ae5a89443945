/** The terms that their glossary marks as case-sensitive, or as not to be translated. */
import { languagesMatch } from '../core/languages.ts';
import { isCaseSensitive, isUntranslatable } from '../core/term-flags.ts';
import { readEntries } from './concepts/read.ts';
import type { ReadHandle } from './handle.ts';

export interface FlaggedTerm {
  text: string;
  concept: number;
  caseSensitive: boolean;
  untranslatable: boolean;
}

const HAS_DETAILS = `coalesce(fields, note) IS NOT NULL
  OR id IN (SELECT concept FROM terms WHERE coalesce(terms.fields, terms.note) IS NOT NULL)`;

export function readFlaggedTerms(db: ReadHandle, language: string): FlaggedTerm[] {
  const flagged: FlaggedTerm[] = [];
  for (const entry of readEntries(db, { where: HAS_DETAILS })) {
    const untranslatable = isUntranslatable(entry);
    for (const term of entry.terms) {
      const caseSensitive = isCaseSensitive(entry, term);
      if ((caseSensitive || untranslatable) && languagesMatch(language, term.language))
        flagged.push({ text: term.text, concept: entry.id, caseSensitive, untranslatable });
    }
  }
  return flagged;
}
