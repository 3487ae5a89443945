/** Turns the rows of a table into entries, once it is known what the columns hold. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { addConceptDetail, addLanguageDetail, addTermDetail, cleanProse, cleanTerm } from '../details.ts';
import type { Found, FoundEntry } from '../glossary.ts';
import { MAX_TERMS_IN_ENTRY } from '../limits.ts';
import { restoreProvenance } from '../provenance.ts';
import { answerNamed } from '../vocabulary.ts';
import { declaredLanguage, unknownLanguage } from '../declared-language.ts';
import type { Column } from './columns.ts';
import { ownersOf } from './owners.ts';
import { columnLetters, placeOf, type Row, type Sheet } from './sheet.ts';

/** What a spreadsheet shows where a formula failed, as when it took "-itis" for one. */
const SPREADSHEET_ERROR = /^#(?:N\/A|NAME\?|NOM\s?\?|REF!|VALUE!|VALEUR!|DIV\/0!|ERROR!)$/;

/** Rows that follow each other under one id are one concept: synonyms, or a row for each language. */
export function* readEntries(
  sheet: Sheet,
  rows: Iterable<Row>,
  columns: readonly Column[],
): Generator<Found> {
  const owners = ownersOf(columns);
  const [idColumn, languageColumn] = ['id', 'language'].map((wanted) =>
    columns.findIndex(({ role }) => role === wanted),
  );
  let current: FoundEntry | undefined;
  for (const { number, cells } of rows) {
    const where = placeOf(sheet, number);
    const id = cleanTerm(cells[idColumn] ?? '');
    if (
      !current ||
      !/[\p{L}\p{N}]/u.test(id) ||
      id !== current.entry.externalId ||
      current.entry.terms.length > MAX_TERMS_IN_ENTRY
    ) {
      if (current) yield current;
      current = { where, entry: id ? { externalId: id, terms: [] } : { terms: [] } };
    } else if (languageColumn < 0) (current.joined ??= []).push(where);
    const { entry } = current;
    const terms: (EntryTerm | undefined)[] = [];
    for (const [index, column] of columns.entries()) {
      const text = column.role === 'term' ? cleanTerm(cells[index] ?? '') : '';
      if (!text) continue;
      const language = column.language ?? declaredLanguage(cells[languageColumn]);
      if (SPREADSHEET_ERROR.test(text))
        yield { where, reason: `column ${columnLetters(index)} holds the spreadsheet error ${text}` };
      else if (language) terms[index] = termOf(entry, language, text);
      else yield { where, reason: unknownLanguage(text, cells[languageColumn]) };
    }
    for (const [index, cell] of cells.entries()) {
      const column = columns[index] ?? { role: 'field', name: `Column ${columnLetters(index)}` };
      if (!cell || index === idColumn || ['term', 'language', 'ignore'].includes(column.role)) continue;
      const owned = (owners[index] ?? []).map((owner) => terms[owner]).filter((term) => term !== undefined);
      addCell(entry, column, cleanProse(cell), owned);
    }
    entry.terms.forEach(restoreProvenance);
  }
  if (current) yield current;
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
  if (language && (role === 'synonyms' || (role === 'forbidden' && !answerNamed(value)))) {
    for (const text of value
      .split(/[;|\n]/)
      .map(cleanTerm)
      .filter(Boolean)) {
      const term = termOf(entry, language, text);
      if (role === 'forbidden') term.status = 'deprecated';
    }
  } else if (terms.length > 0) for (const term of terms) addTermDetail(entry, term, detail);
  else if (language) addLanguageDetail(entry, language, detail);
  else if (!entry.fields?.some((field) => field.name === name && field.value === value))
    addConceptDetail(entry, detail);
}
