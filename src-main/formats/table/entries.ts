/** Turns the rows of a table into entries, once it is known what the columns hold. */
import type { Entry, EntryTerm, Field } from '../../core/entry.ts';
import { saysNotToTranslate, UNTRANSLATABLE } from '../../core/term-flags.ts';
import { unknownLanguage } from '../declared-language.ts';
import { addConceptDetail, addLanguageDetail, addTermDetail, cleanProse, cleanTerm } from '../details.ts';
import type { Found, FoundEntry } from '../glossary.ts';
import { MAX_TERMS_IN_ENTRY } from '../limits.ts';
import { restoreProvenance } from '../provenance.ts';
import { answerNamed, statusNamed } from '../vocabulary.ts';
import { isPlaceholder } from './cell-marks.ts';
import { type Column, isRowPerLanguage, languageInRow } from './columns.ts';
import type { Cells } from './layout.ts';
import { ownersOf } from './owners.ts';
import { columnLetters, isFilled, placeOf, type Row, type Sheet } from './sheet.ts';
import type { CellReader } from './survey.ts';

/** What a spreadsheet shows where a formula failed, as when it took "-itis" for one. */
const SPREADSHEET_ERROR = /^#(?:N\/A|NAME\?|NOM\s?\?|REF!|VALUE!|VALEUR!|DIV\/0!|ERROR!)$/;

const INSTRUCTION: Column = { role: 'field', name: UNTRANSLATABLE.name };

export interface Reading {
  columns: readonly Column[];
  cells: CellReader;
  /** The rows of a concept are scattered, so that none is complete before the end of the table. */
  scattered: boolean;
  /** Gives a row as it stood in the file. */
  takeCells?: (number: number) => Cells;
}

/** Rows that follow each other under one id, or share a merged term, are one concept. */
export function* readEntries(sheet: Sheet, rows: Iterable<Row>, reading: Reading): Generator<Found> {
  const { columns } = reading;
  const owners = ownersOf(columns);
  const idColumn = columns.findIndex(({ role }) => role === 'id');
  const rowPerLanguage = isRowPerLanguage(columns);
  const waiting = new Map<string, FoundEntry>();
  let current: FoundEntry | undefined;
  for (const row of rows) {
    const where = placeOf(sheet, row.number);
    const id = cleanTerm(row.cells[idColumn] ?? '');
    const named = /[\p{L}\p{N}]/u.test(id);
    const continues = named
      ? id === current?.entry.externalId
      : row.fromAbove?.some((index) => columns[index]?.role === 'term');
    if (!current || !continues || current.entry.terms.length > MAX_TERMS_IN_ENTRY) {
      if (current && !waiting.has(current.entry.externalId ?? '')) yield current;
      current = waiting.get(id) ?? { where, entry: id ? { externalId: id, terms: [] } : { terms: [] } };
      if (reading.scattered && named) waiting.set(id, current);
    } else if (!rowPerLanguage && named) (current.joined ??= []).push(where);
    const { entry } = current;
    const cells = reading.takeCells?.(row.number);
    if (cells) (current.cells ??= []).push(cells);
    const earlier = entry.terms.length;
    const terms: (EntryTerm[] | undefined)[] = [];
    for (const [index, column] of columns.entries()) {
      const text = column.role === 'term' ? cleanTerm(row.cells[index] ?? '') : '';
      if (!text) continue;
      const language = languageInRow(column, row.cells);
      if (SPREADSHEET_ERROR.test(text))
        yield { where, reason: `column ${columnLetters(index)} holds the spreadsheet error ${text}` };
      else if (!language)
        yield { where, reason: unknownLanguage(text, row.cells[column.languageFrom ?? -1]) };
      else if (isInstruction(row, index, columns)) addCell(entry, INSTRUCTION, UNTRANSLATABLE.value, []);
      else {
        const parts = reading.cells.read(row, index, language) ?? [{ text }];
        terms[index] = parts.map(({ mark: _mark, ...part }) =>
          Object.assign(termOf(entry, language, part.text), part),
        );
      }
    }
    for (const [index, cell] of row.cells.entries()) {
      const column = columns[index] ?? { role: 'field', name: `Column ${columnLetters(index)}` };
      if (!cell || index === idColumn || ['term', 'language', 'ignore'].includes(column.role)) continue;
      const owned = (owners[index] ?? []).flatMap((owner) => terms[owner] ?? []);
      // A flag on a row does not forbid the terms that it shares with the good row above.
      const own = column.flagsRow ? owned.filter((term) => entry.terms.indexOf(term) >= earlier) : owned;
      if (own.length > 0 || owned.length === 0) addCell(entry, column, cleanProse(cell), own);
    }
    if (earlier > 0) allowAgain(entry, earlier, row, columns, terms);
    entry.terms.forEach(restoreProvenance);
  }
  if (current && !waiting.has(current.entry.externalId ?? '')) yield current;
  yield* waiting.values();
}

/** "Do not translate" in the place of a translation. In the first column of terms, it is a term itself. */
function isInstruction({ cells }: Row, index: number, columns: readonly Column[]): boolean {
  if (!saysNotToTranslate(cells[index])) return false;
  const first = columns.findIndex(({ role }, place) => role === 'term' && isFilled(cells[place]));
  return !saysNotToTranslate(cells[first]);
}

/** Nor does it forbid those that it shares with a good row below. */
function allowAgain(
  entry: Entry,
  earlier: number,
  { cells }: Row,
  columns: readonly Column[],
  terms: (EntryTerm[] | undefined)[],
): void {
  const flag = columns.findIndex(({ flagsRow }) => flagsRow);
  if (
    flag < 0 ||
    (isFilled(cells[flag]) &&
      (answerNamed(cells[flag]) === 'yes' || statusNamed(cells[flag]) === 'deprecated'))
  )
    return;
  for (const term of terms.flatMap((own) => own ?? []))
    if (term.status === 'deprecated' && entry.terms.indexOf(term) < earlier) delete term.status;
}

function termOf(entry: Entry, language: string, text: string): EntryTerm {
  const term = entry.terms.find((other) => other.text === text && other.language === language);
  return term ?? entry.terms[entry.terms.push({ language, text }) - 1];
}

function addCell(entry: Entry, column: Column, value: string, terms: EntryTerm[]): void {
  if (!value) return;
  const { role, name } = column;
  const detail = { role, name, value };
  const language = column.language ?? terms[0]?.language;
  // Without a language of its own, the column may give a status where others say yes: memoQ's says NonTerm.
  const isFlag = (): boolean =>
    column.flagsRow === true ||
    (answerNamed(value) ?? (column.language ? undefined : statusNamed(value))) !== undefined;
  const holdsTerms = role === 'synonyms' || (role === 'forbidden' && !isFlag());
  if (language && holdsTerms) {
    for (const text of value.split(/[;|\n]/).map(cleanTerm)) {
      if (!text || isPlaceholder(text, { others: [] })) continue;
      const term = termOf(entry, language, text);
      if (role === 'forbidden') term.status = 'deprecated';
    }
  } else if (terms.length > 0) {
    for (const term of terms) if (!hasField(term, detail)) addTermDetail(entry, term, detail);
  } else if (language) addLanguageDetail(entry, language, detail);
  else if (!hasField(entry, detail)) addConceptDetail(entry, detail);
}

function hasField({ fields }: Entry | EntryTerm, { name, value }: Field): boolean {
  return fields?.some((field) => field.name === name && field.value === value) ?? false;
}
