/** Reads a table as a translation: each row is a segment of its own, whatever its id. */
import type { EntryTerm } from '../../core/entry.ts';
import { languagesMatch } from '../../core/languages.ts';
import { cleanTerm } from '../details.ts';
import type { FoundEntry } from '../glossary.ts';
import { sharesLanguage } from '../segments.ts';
import { nameKey } from '../vocabulary.ts';
import { type Column, languageInRow } from './columns.ts';
import { columnLetters, isFilled, placeOf, type Row, type Sheet } from './sheet.ts';

export interface SegmentColumns {
  columns: readonly Column[];
  /** The columns in the target language. Each is checked, except in a row where a revision takes their place. */
  targets: number[];
  revision?: number;
  numbering?: number;
  /** How messages name each column. */
  titles: string[];
}

const REVISED =
  /revis|correct|corrig|correg|korrigiert|korrektur|uberarbeitet|reviewed|edited|proofread|final/;
const ABOUT_REVISION = /comment|kommentar|note|reason|status|date|by$|reviser|revisor/;
const NUMBERING = /^(?:seg|segment|row|line)?(?:id|no|nr|num|number|n)?$/;
/** Trados and memoQ hide an id of their own behind the number, and Trados adds a letter to a split segment. */
const SEGMENT_NUMBER = /^\s*([1-9]\d{0,8}?) ?[a-z]?\s*(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})?\s*$/i;

export function segmentColumns(
  given: readonly Column[],
  headings: readonly string[],
  data: readonly Row[],
  to = '',
): SegmentColumns {
  const places = [...given.keys()];
  const valuesOf = (index: number): string[] => data.map(({ cells }) => cells[index]).filter(isFilled);
  const termsIn = (fits: (a: string, b: string) => boolean): number[] =>
    places.filter((index) => given[index].role === 'term' && fits(to, given[index].language ?? '-'));
  const own = termsIn(languagesMatch);
  const translations = own.length > 0 ? own : termsIn(sharesLanguage);
  const revision = places.findLast((index) => {
    const [{ role, language }, key, values] = [given[index], nameKey(headings[index] ?? ''), valuesOf(index)];
    if (translations.every((other) => other === index) || !REVISED.test(key) || ABOUT_REVISION.test(key))
      return false;
    const holdsText =
      2 * values.filter((value) => /\p{L}.* .*\p{L}|\p{Lo}{4}/u.test(value)).length > values.length;
    return (
      translations.includes(index) || (role === 'field' && sharesLanguage(to, language ?? to) && holdsText)
    );
  });
  const numbering = places.find((index) => {
    if (given[index].role === 'term' || !isFilled(headings[index])) return false;
    // The title of a section may stand among them.
    const numbers = valuesOf(index).flatMap((value) => numberIn(value) ?? []);
    const rises = numbers.every((number, at) => number >= (numbers[at - 1] ?? 0));
    return NUMBERING.test(nameKey(headings[index])) && 2 * numbers.length > valuesOf(index).length && rises;
  });
  return {
    columns: given.map((column, index) =>
      index === revision ? { ...column, role: 'term', language: given[translations[0]].language } : column,
    ),
    targets: translations.filter((index) => index !== revision),
    revision,
    numbering,
    titles: places.map((index) =>
      isFilled(headings[index]) ? `"${cleanTerm(headings[index])}"` : columnLetters(index),
    ),
  };
}

function numberIn(cell = ''): number | undefined {
  return Number(SEGMENT_NUMBER.exec(cell)?.[1]) || undefined;
}

/** Says which translation is read, where there is a choice, and names the columns of text that are not. */
export function segmentWarnings(
  { columns, targets, revision, titles }: SegmentColumns,
  data: readonly Row[],
  file: string,
): string[] {
  const named = (places: number[]): string => places.map((index) => titles[index]).join(', ');
  const holdsSentences = (index: number): boolean =>
    data.some(({ cells }) => /\p{L} \S*\p{L}\S* \S*\p{L}|\p{Lo}{6}/u.test(cells[index] ?? ''));
  const unread = [...columns.keys()].filter(
    (index) => columns[index].role === 'field' && holdsSentences(index),
  );
  const choice = 'say what each column holds (--columns)';
  return [
    revision !== undefined &&
      `${file}: the column ${titles[revision]} was read in place of ${named(targets)} wherever it has text. To read another, ${choice}.`,
    targets.length > 1 &&
      `${file} has a translation in each of the columns ${named(targets)}, and each was read. To read only one, ${choice}.`,
    unread.length > 0 &&
      `${file}: these columns were not read: ${named(unread)}. If one holds the translation, ${choice}.`,
  ].filter((warning) => warning !== false);
}

/** `unreadable` counts the rows so far that could not be read, and that keep their number all the same. */
export function* readSegmentRows(
  sheet: Sheet,
  rows: Iterable<Row>,
  { columns, targets, revision, numbering, titles }: SegmentColumns,
  unreadable: () => number,
): Generator<FoundEntry> {
  const others = [...columns.keys()].filter(
    (index) => columns[index].role === 'term' && index !== revision && !targets.includes(index),
  );
  let count = 0;
  for (const { number: row, cells } of rows) {
    count++;
    const number = numbering === undefined ? count + unreadable() : numberIn(cells[numbering]);
    const termsIn = (places: number[]): EntryTerm[] =>
      places.flatMap((index) => {
        const [language, text] = [languageInRow(columns[index], cells), cleanTerm(cells[index] ?? '')];
        return language && text ? { language, text } : [];
      });
    // A second column in the source language is a back-translation, or an older version.
    const rest = termsIn(others).filter(
      (term, at, all) => all.findIndex(({ language }) => language === term.language) === at,
    );
    const read =
      revision !== undefined && isFilled(cells[revision])
        ? [revision]
        : targets.filter((index) => isFilled(cells[index]));
    const where = placeOf(sheet, row);
    if (read.length === 0) yield { where, number, entry: { terms: rest } };
    for (const index of read) {
      const column = targets.length > 1 ? `, column ${titles[index]}` : '';
      yield { where: where + column, number, entry: { terms: [...rest, ...termsIn([index])] } };
    }
  }
}
