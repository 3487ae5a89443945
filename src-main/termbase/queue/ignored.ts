/** The phrases that the user has said are no terms. No scan lists them. */
import { keyOf } from '../../engine/matching/terms/passage.ts';
import { tidy } from '../../engine/text/fold.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import type { Change } from '../history/change.ts';

/** What is no term in British English is none in American English. */
function withoutRegion(language: string): string {
  return language.split('-')[0];
}

/** Newest first. */
export function readIgnored(db: ReadHandle, language: string): string[] {
  const sql = 'SELECT phrase FROM ignored WHERE language = ? ORDER BY id DESC';
  return prepared<string>(db, sql).pluck().all(withoutRegion(language));
}

export function ignore({ db }: Change, language: string, phrase: string): void {
  const sql = 'INSERT INTO ignored (language, phrase, key) VALUES (?, ?, ?) ON CONFLICT DO NOTHING';
  prepared(db, sql).run(withoutRegion(language), tidy(phrase), keyOf(tidy(phrase)));
}

export function stopIgnoring({ db }: Change, language: string, phrase: string): void {
  prepared(db, 'DELETE FROM ignored WHERE language = ? AND key = ?').run(
    withoutRegion(language),
    keyOf(tidy(phrase)),
  );
}
