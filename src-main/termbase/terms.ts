/** The terms of one language. */
import type { EntryTerm } from '../core/entry.ts';
import type { BaseTerm } from '../engine/matching/terms/term.ts';
import { fold } from '../engine/text/fold.ts';
import { prepared, type ReadHandle } from './handle.ts';
import { inLanguage } from './languages.ts';
import { statusRank } from './pairs.ts';

/** Preferred terms first. Without `concepts`, those of the whole term base. */
export function readTerms(db: ReadHandle, language: string, concepts?: readonly number[]): BaseTerm[] {
  const sql = `SELECT text, concept, status FROM terms WHERE ${inLanguage(db, language, '+language')}
    ${concepts ? 'AND concept IN (SELECT value FROM json_each(?))' : ''} ORDER BY ${statusRank('terms')}, id`;
  return prepared<{ text: string; concept: number; status: string | null }>(db, sql)
    .all(...(concepts ? [JSON.stringify(concepts)] : []))
    .map(({ text, concept, status }) => ({ text, concept, deprecated: status === 'deprecated' }));
}

/** Those of the texts that the term base has in this language, and only ever as deprecated terms. */
export function deprecatedAmong(db: ReadHandle, language: string, texts: readonly string[]): string[] {
  const keys = prepared<string>(
    db,
    `SELECT key FROM terms WHERE ${inLanguage(db, language)} AND key IN (SELECT value FROM json_each(?))
     GROUP BY key HAVING min(status IS 'deprecated')`,
  )
    .pluck()
    .all(JSON.stringify(texts.map(fold)));
  return keys.length === 0 ? [] : texts.filter((text) => keys.includes(fold(text)));
}

/** In a list of abbreviations, only those have a field, which is their type. */
export function isListedAbbreviation(list: ReadHandle, language: string, text: string): boolean {
  const sql = `SELECT 1 FROM terms WHERE ${inLanguage(list, language)} AND key = ? AND fields IS NOT NULL`;
  return prepared(list, sql).get(fold(text)) !== undefined;
}

export function hasDeprecated(db: ReadHandle, language: string): boolean {
  const sql = `SELECT 1 FROM terms WHERE status = 'deprecated' AND ${inLanguage(db, language, '+language')}`;
  return prepared(db, sql).get() !== undefined;
}

/** The newest of those that have a part of speech or a gender. */
export function termsWithGrammar(
  db: ReadHandle,
  language: string,
  limit: number,
): Omit<EntryTerm, 'language'>[] {
  return prepared<[string, string | null, string | null]>(
    db,
    `SELECT text, part_of_speech, gender FROM terms
     WHERE coalesce(part_of_speech, gender) IS NOT NULL AND ${inLanguage(db, language, '+language')}
       AND status IS NOT 'deprecated'
     ORDER BY id DESC LIMIT ?`,
  )
    .raw()
    .all(limit)
    .map(([text, part, gender]) => ({ text, partOfSpeech: part ?? undefined, gender: gender ?? undefined }));
}

/** The translations that are only ever deprecated, by key, each with the keys of its concepts' source terms. */
export function readForbidden(db: ReadHandle, from: string, to: string): Map<string, string[]> {
  const rows = prepared<[string, string]>(
    db,
    `SELECT t.key, (
       SELECT json_group_array(key) FROM terms WHERE concept = t.concept AND ${inLanguage(db, from, '+language')}
     ) FROM terms t WHERE t.status = 'deprecated' AND ${inLanguage(db, to, '+t.language')} AND NOT EXISTS (
       SELECT 1 FROM terms WHERE ${inLanguage(db, to)} AND key = t.key AND status IS NOT 'deprecated'
     )`,
  )
    .raw()
    .all();
  const forbidden = new Map<string, string[]>();
  for (const [key, sources] of rows)
    forbidden.set(key, [...(forbidden.get(key) ?? []), ...(JSON.parse(sources) as string[])]);
  return forbidden;
}
