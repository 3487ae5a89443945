/** Lays entries out in the columns of a table that was imported, with its headings and its ways of writing things. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { languagesMatch } from '../../core/languages.ts';
import { oneFor } from '../../core/memoise.ts';
import { type Column, isRowPerLanguage } from '../table/columns.ts';
import type { Layout } from '../table/layout.ts';
import { ownersOf } from '../table/owners.ts';
import { detailCell, dividerOf, isAbbreviation, isDeprecated, termsCell } from './client-cells.ts';

/** For each column of a row, the terms that it holds. */
type Placing = (EntryTerm[] | undefined)[];

const ownersFor = oneFor(ownersOf);

function serves({ language, languageFrom }: Column, tag: string): boolean {
  return languageFrom !== undefined || (language !== undefined && languagesMatch(language, tag));
}

/** Those of `tags` that the table has a column for. */
export function languagesOfLayout({ columns }: Layout, tags: readonly string[]): string[] {
  const terms = columns.filter(({ role }) => role === 'term');
  const isNamed = (language?: string): boolean => tags.includes(language ?? '');
  return tags.filter((tag) =>
    terms.some((column) => serves(column, tag) && (column.language === tag || !isNamed(column.language))),
  );
}

/** Whether the table has a way to say "do not use" of a term in this language. */
export function canForbid({ columns }: Layout, tag: string): boolean {
  return ownersFor(columns).some(
    (owned, index) =>
      ['status', 'forbidden'].includes(columns[index].role) &&
      owned.some((owner) => serves(columns[owner], tag)),
  );
}

/** Whether a column says how far the client has approved a term of this language, or its whole row. */
export function hasStatusFor({ columns }: Layout, tag: string): boolean {
  return ownersFor(columns).some(
    (owned, index) =>
      columns[index].role === 'status' &&
      (owned.length === 0 || owned.some((owner) => serves(columns[owner], tag))),
  );
}

export function rowsOfEntry(entry: Entry, { columns }: Layout): string[][] {
  const owners = ownersFor(columns);
  return placings(entry, columns, owners).map((placing, place) =>
    columns.map((column, index) => {
      if (placing[index]) return termsCell(placing[index], column);
      if (column.role === 'language') {
        const tag =
          placing[columns.findIndex(({ languageFrom }) => languageFrom === index)]?.[0].language ?? '';
        return column.wordings?.[tag] ?? tag;
      }
      const owned = owners[index].flatMap((owner) => placing[owner] ?? []);
      // A further row repeats only what tells which entry it belongs to.
      if (place > 0 && owners[index].length === 0 && !['id', 'subject'].includes(column.role)) return '';
      return detailCell(entry, column, owned, owners[index].length === 0) ?? '';
    }),
  );
}

/** One row where the columns have room for all the terms, and further rows for the synonyms that are left. */
function placings({ terms }: Entry, columns: readonly Column[], owners: number[][]): Placing[] {
  const left = new Set(terms);
  const take = (
    column: Column,
    wanted: (term: EntryTerm) => boolean,
    several: boolean,
  ): EntryTerm[] | undefined => {
    const fitting = [...left].filter((term) => serves(column, term.language) && wanted(term));
    const exact = fitting.filter(({ language }) => language === column.language);
    const [first, ...rest] = exact.length > 0 ? exact : fitting;
    if (!first) return undefined;
    const joins = (term: EntryTerm): boolean =>
      several || (isAbbreviation(term) && column.split?.includes('abbreviation') === true);
    const taken = [
      first,
      ...rest.filter(
        (term) =>
          term.language === first.language && isDeprecated(term) === isDeprecated(first) && joins(term),
      ),
    ];
    for (const term of taken) left.delete(term);
    return taken;
  };
  const isList = ({ role, flagsRow, wordings }: Column): boolean =>
    role === 'synonyms' || (role === 'forbidden' && !flagsRow && !wordings?.yes && !wordings?.no);
  const lists = [...columns.keys()].filter((index) => isList(columns[index]) && owners[index].length > 0);
  const listed = (term: EntryTerm): boolean =>
    isDeprecated(term) &&
    lists.some(
      (index) => columns[index].role === 'forbidden' && serves(columns[owners[index][0]], term.language),
    );
  const termColumns = [...columns.keys()].filter((index) => columns[index].role === 'term');
  // Where one status judges several terms of a row, good and forbidden ones cannot share a row.
  const judgedTogether = columns.some(
    ({ role }, index) => ['status', 'forbidden'].includes(role) && owners[index].length > 1,
  );

  const rows: Placing[] = [];
  for (let before = Infinity; left.size > 0 && left.size < before;) {
    before = left.size;
    const row: Placing = [];
    const anyGood = [...left].some((term) => !isDeprecated(term));
    for (const [place, index] of termColumns.entries()) {
      const column = columns[index];
      const isLast = !termColumns
        .slice(place + 1)
        .some((other) => column.language && columns[other].language === column.language);
      const isNew = ({ language }: EntryTerm): boolean =>
        column.languageFrom === undefined ||
        isRowPerLanguage(columns) ||
        (place === 0) === (language === terms[0].language);
      const fits = (term: EntryTerm): boolean =>
        !listed(term) && isNew(term) && !(judgedTogether && anyGood && isDeprecated(term));
      row[index] = take(
        column,
        fits,
        isLast &&
          dividerOf(column) !== undefined &&
          !lists.some((list) => columns[list].role === 'synonyms' && owners[list][0] === index),
      );
    }
    for (const index of lists)
      row[index] = take(
        columns[owners[index][0]],
        (term) => isDeprecated(term) === (columns[index].role === 'forbidden'),
        true,
      );
    if (left.size === before) break;
    // A synonym's row repeats the other languages, so that it makes sense alone.
    if (!isRowPerLanguage(columns)) {
      for (const index of termColumns) {
        const isFirst =
          termColumns.find((other) => columns[other].language === columns[index].language) === index;
        if (isFirst) row[index] ??= rows.at(0)?.[index]?.slice(0, 1);
      }
    }
    rows.push(row);
  }
  return rows;
}
