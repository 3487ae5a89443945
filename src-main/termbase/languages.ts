import { matchingLanguages, requireLanguage } from '../core/languages.ts';
import { memoised } from '../core/memoise.ts';
import { prepared, type ReadHandle } from './handle.ts';

/** Hops along the index from one language to the next, so the number of terms does not matter. */
const DISTINCT_LANGUAGES = `
  WITH RECURSIVE found (tag) AS (
    SELECT min(language) FROM terms
    UNION ALL SELECT (SELECT min(language) FROM terms WHERE language > tag) FROM found WHERE tag IS NOT NULL
  ) SELECT tag FROM found WHERE tag IS NOT NULL`;

/** Intl is slow, and an import asks for every term. */
export const canonicalTag = memoised(requireLanguage);

export function storedLanguages(db: ReadHandle): string[] {
  return prepared<string>(db, DISTINCT_LANGUAGES).pluck().all();
}

/** The stored tags that a request for `language` covers. */
export function tagsMatching(db: ReadHandle, language: string): string[] {
  return matchingLanguages(canonicalTag(language), storedLanguages(db));
}

/** An SQL condition: `column` holds a tag that `language` covers. */
export function inLanguage(db: ReadHandle, language: string, column = 'language'): string {
  const literals = tagsMatching(db, language).map((tag) => `'${tag.replaceAll("'", "''")}'`);
  return `${column} IN (${literals.join(', ')})`;
}

/** The tag for a new term. Asking for `fr` in a term base that only knows `fr-FR` must not start a second French. */
export function tagForNewTerm(db: ReadHandle, language: string): string {
  const tag = canonicalTag(language);
  const matching = tagsMatching(db, tag);
  return matching.length === 1 && matching[0].startsWith(`${tag}-`) ? matching[0] : tag;
}
