/**
 * Reads a Trados translation memory, which is an SQLite database. Each side of a unit is a small XML document of texts
 * and tags, with its language. The file is only read, and is held open for one page of units at a time.
 */
import Database from 'better-sqlite3';
import type { EntryTerm } from '../core/entry.ts';
import { Problem } from '../core/problem.ts';
import { declaredLanguage } from './declared-language.ts';
import { cleanTerm } from './details.ts';
import type { Found, Glossary, Reading } from './glossary.ts';
import { COPIED, isCopiedSentence, sharesLanguage } from './segments.ts';
import type { Source } from './source.ts';
import { descendants, elementsOf, readRecords, textOf, type XmlElement } from './xml/records.ts';

const PAGE = 2000;
const BUSY_TIMEOUT_MS = 1000;
/** The names of Word's marks that Trados keeps as tags, and what they stand for in a text. */
const MARKS: [name: RegExp, text: string][] = [
  [/^nonbreakinghyphen$/i, '-'],
  [/^softhyphen$/i, ''],
  [/^(?:nbsp|br|tab)$/i, ' '],
];

type Unit = [id: number, source: unknown, target: unknown];

function query<Result>({ name, path }: Source, work: (db: Database.Database) => Result): Result {
  let db: Database.Database | undefined;
  try {
    db = new Database(path, { readonly: true, fileMustExist: true, timeout: BUSY_TIMEOUT_MS });
    db.pragma('trusted_schema = OFF');
    return work(db);
  } catch (cause) {
    if (!(cause instanceof Database.SqliteError)) throw cause;
    const remedy = /BUSY|LOCKED|CANTOPEN|READONLY/.test(cause.code)
      ? 'is in use. Close it in the program that has it open, or choose a copy of it'
      : 'is a database that is damaged or incomplete. Copy it again, or export it as TMX';
    throw new Problem('bad-input', `${name} ${remedy}.`, { cause });
  } finally {
    db?.close();
  }
}

/** A view of that name could run without end. */
export function isSdltm(source: Source): boolean {
  const sql = `SELECT count(*) FROM sqlite_schema WHERE type = 'table' AND name IN ('translation_units', 'translation_memories')`;
  return (
    source.path !== undefined &&
    source.read(0, 16).toString('latin1') === 'SQLite format 3\0' &&
    query(source, (db) => db.prepare(sql).pluck().get()) === 2
  );
}

function partOf(element: XmlElement): string {
  const valueOf = (name: string): string => descendants(element, name).map(textOf).join('');
  if (element.name === 'Text') return valueOf('Value');
  const mark = MARKS.find(([name]) => name.test(valueOf('TagID')) || name.test(valueOf('TextEquivalent')));
  if (mark) return mark[1];
  if (/^(?:LockedContent|TextPlaceholder)$/i.test(valueOf('Type'))) return valueOf('TextEquivalent');
  // A tag that stands alone is mostly a break or a picture, and parts two words.
  return valueOf('Type') === 'Standalone' ? ' ' : '';
}

function termOf(xml: unknown, fallback: unknown, file: string): EntryTerm | undefined {
  const [segment] = typeof xml === 'string' ? readRecords([xml], ['Segment'], file) : [];
  if (!segment) return undefined;
  const culture = descendants(segment, 'CultureName').map(textOf).at(0);
  const language = declaredLanguage(culture ?? String(fallback));
  const text = cleanTerm(descendants(segment, 'Elements').flatMap(elementsOf).map(partOf).join(''));
  return language && text ? { language, text } : undefined;
}

export function openSdltm(source: Source, { everySegment }: Reading): Glossary {
  const { name } = source;
  const { languages, count } = query(source, (db) => ({
    languages: db
      .prepare<[], unknown[]>('SELECT source_language, target_language FROM translation_memories')
      .raw()
      .get(),
    count: db.prepare<[], number>('SELECT count(*) FROM translation_units').pluck().get() ?? 0,
  }));
  const foundIn = ([id, ...sides]: Unit): Found => {
    const where = `unit ${id}`;
    try {
      const terms = sides.flatMap((xml, side) => termOf(xml, languages?.[side], name) ?? []);
      const [first, second] = terms;
      const isCopy =
        second &&
        !sharesLanguage(first.language, second.language) &&
        isCopiedSentence(first.text, second.text);
      return isCopy && !everySegment ? { where, reason: COPIED } : { where, entry: { terms } };
    } catch (error) {
      if (error instanceof Problem) return { where, reason: 'its text is damaged' };
      throw error;
    }
  };
  function* read(): Generator<Found> {
    const sql =
      'SELECT rowid, source_segment, target_segment FROM translation_units WHERE rowid > ? ORDER BY rowid LIMIT ?';
    for (let after = -1; ;) {
      const units = query(source, (db) => db.prepare<[number, number], Unit>(sql).raw().all(after, PAGE));
      if (units.length === 0) return;
      source.onRead?.((source.size * units.length) / Math.max(units.length, count));
      for (const unit of units) yield foundIn(unit);
      after = units.at(-1)![0];
    }
  }
  return { format: 'Trados memory', kind: 'memory', questions: [], warnings: [], read };
}
