import type { Inflection } from '../core/entry.ts';
import { matchingLanguages } from '../core/languages.ts';
import { checkTerm } from '../core/limits.ts';
import { tidy } from '../engine/text/fold.ts';
import { prepared, type ReadHandle } from './handle.ts';
import type { Change } from './history/change.ts';
import { canonicalTag } from './languages.ts';

/** False where the term base has that row already. */
export function addInflection(
  change: Change,
  language: string,
  { lemma, form, features }: Inflection,
): boolean {
  const words = [tidy(lemma), tidy(form)];
  words.forEach(checkTerm);
  const sql =
    'INSERT INTO inflections (language, lemma, form, features) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING';
  const row = [canonicalTag(language), ...words, tidy(features)];
  if (prepared(change.db, sql).run(row).changes > 0) return true;
  const held = 'SELECT id FROM inflections WHERE (language, lemma, form, features) = (?, ?, ?, ?)';
  change.reliesOn('inflections', prepared<number>(change.db, held).pluck().get(row)!);
  return false;
}

export function readInflections(db: ReadHandle, language: string): Inflection[] {
  const stored = prepared<string>(db, 'SELECT DISTINCT language FROM inflections').pluck().all();
  return prepared<Inflection>(
    db,
    'SELECT lemma, form, features FROM inflections WHERE language IN (SELECT value FROM json_each(?)) ORDER BY id',
  ).all(JSON.stringify(matchingLanguages(canonicalTag(language), stored)));
}
