import { COARSE_LABELS, isCoarseSense } from '../core/coarse-language.ts';
import type { Direction } from '../core/languages.ts';
import type { DescribedPair } from '../engine/matching/reference-index.ts';
import type { Pair } from '../engine/proposal.ts';
import { prepared, type ReadHandle } from './handle.ts';
import { inLanguage } from './languages.ts';

function pairsSql(db: ReadHandle, from: string, to: string, columns: string, condition = ''): string {
  // The plus signs keep SQLite on the index by concept, which gives the order almost for free.
  return `
    SELECT s.text AS source, t.text AS target, s.concept${columns}
    FROM terms s CROSS JOIN terms t ON t.concept = s.concept AND t.language <> s.language
    WHERE ${inLanguage(db, from, '+s.language')} AND ${inLanguage(db, to, '+t.language')}
      AND s.status IS NOT 'deprecated' AND t.status IS NOT 'deprecated'
      ${condition}
    ORDER BY s.concept, ${statusRank('t')}, ${statusRank('s')}, t.id, s.id`;
}

/**
 * Every source term with every target term of its concept, by concept and then with preferred terms first.
 * Deprecated terms are left out. Without `concepts`, those of the whole term base.
 */
export function readPairs(db: ReadHandle, from: string, to: string, concepts?: readonly number[]): Pair[] {
  const sql = pairsSql(db, from, to, '', concepts && 'AND s.concept IN (SELECT value FROM json_each(?))');
  return prepared<Pair>(db, sql).all(...(concepts ? [JSON.stringify(concepts)] : []));
}

/** Returns what finds the translations of a folded term. */
export function translationsOf(db: ReadHandle, { from, to }: Direction): (key: string) => string[] {
  const sql = `SELECT t.text FROM terms s CROSS JOIN terms t ON t.concept = s.concept
    WHERE ${inLanguage(db, from, 's.language')} AND s.key = ? AND ${inLanguage(db, to, '+t.language')}`;
  return (key) => prepared<string>(db, sql).pluck().all(key);
}

/** Lower for the term that stands for its concept. One of no status comes before one merely admitted. */
export const STATUS_RANKS = { preferred: 0, none: 1, admitted: 2, deprecated: 3 };

/** The same in SQL. */
export function statusRank(table: string): string {
  const cases = Object.entries(STATUS_RANKS).map(([status, rank]) => `WHEN '${status}' THEN ${rank}`);
  return `CASE ifnull(${table}.status, 'none') ${cases.join(' ')} END`;
}

/** The same with the part of speech and gender of each target term, where it has them. */
export function readDescribedPairs(db: ReadHandle, from: string, to: string): DescribedPair[] {
  const sql = pairsSql(db, from, to, ', t.part_of_speech, t.gender');
  return prepared<[string, string, number, string | null, string | null]>(db, sql)
    .raw()
    .all()
    .map(([source, target, concept, partOfSpeech, gender]) => ({
      source,
      target,
      concept,
      ...(partOfSpeech && { partOfSpeech }),
      ...(gender && { gender }),
    }));
}

/**
 * A dictionary's pairs without its vulgar and slang senses. A word of such a sense is often left unlabelled in another,
 * so it is kept only where it is a sense's first translation.
 */
export function readDictionaryPairs(db: ReadHandle, from: string, to: string): DescribedPair[] {
  const labelled = COARSE_LABELS.map((label) => `definition LIKE '%${label}%'`).join(' OR ');
  const senses = prepared<{ id: number; definition: string }>(
    db,
    `SELECT id, definition FROM concepts WHERE ${labelled}`,
  );
  const coarse = new Set(senses.all().flatMap(({ id, definition }) => (isCoarseSense(definition) ? id : [])));
  const pairs = readDescribedPairs(db, from, to);
  const words = new Set(pairs.filter(({ concept }) => coarse.has(concept)).map(({ target }) => target));
  return pairs.filter(
    ({ concept, target }, at) =>
      !coarse.has(concept) && (pairs[at - 1]?.concept !== concept || !words.has(target)),
  );
}
