/** Turns the rows of a table into entries, once it is known what the columns hold. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import type { ColumnRole } from '../../core/exchange.ts';
import { addConceptDetail, addLanguageDetail, addTermDetail, cleanProse, cleanTerm } from '../details.ts';
import type { Found, FoundEntry } from '../glossary.ts';
import { restoreProvenance } from '../provenance.ts';
import { answerNamed, nameKey } from '../vocabulary.ts';
import { declaredLanguage, unknownLanguage } from '../declared-language.ts';
import type { Column } from './columns.ts';
import { columnLetters, placeOf, type Row, type Sheet } from './sheet.ts';

const TERM_ROLES = new Set<ColumnRole>([
  'status',
  'forbidden',
  'synonyms',
  'partOfSpeech',
  'gender',
  'context',
]);
/** What a spreadsheet shows where a formula failed, as when it took "-itis" for one. */
const SPREADSHEET_ERROR = /^#(?:N\/A|NAME\?|NOM\s?\?|REF!|VALUE!|VALEUR!|DIV\/0!|ERROR!)$/;

/** Rows that follow each other under one id are one concept: synonyms, or a row for each language. */
export function* readEntries(
  sheet: Sheet,
  rows: Iterable<Row>,
  columns: readonly Column[],
): Generator<Found> {
  const owners = columns.map((_, index) => ownersOf(columns, index));
  const [idColumn, languageColumn] = ['id', 'language'].map((wanted) =>
    columns.findIndex(({ role }) => role === wanted),
  );
  let current: FoundEntry | undefined;
  for (const { number, cells } of rows) {
    const where = placeOf(sheet, number);
    const id = cleanTerm(cells[idColumn] ?? '');
    if (!current || !/[\p{L}\p{N}]/u.test(id) || id !== current.entry.externalId) {
      if (current) yield current;
      current = { where, entry: id ? { externalId: id, terms: [] } : { terms: [] } };
    }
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

/** The term columns that a column of details describes. None means the concept. */
function ownersOf(columns: readonly Column[], index: number): number[] {
  const { role, language, name } = columns[index];
  const all = [...columns.keys()].filter((other) => columns[other].role === 'term');
  const terms = all.filter((other) => !language || columns[other].language === language);
  const left = terms.findLast((other) => other < index);
  const right = terms.find((other) => other > index);
  const only = (...choices: (number | undefined)[]): number[] =>
    choices.filter((choice) => choice !== undefined).slice(0, 1);
  if (language) return only(left, right);
  // Phrase puts each term's own id just before it.
  if (
    nameKey(name) === 'tid' &&
    columns.some((other) => other.role === 'id' && nameKey(other.name) === 'cid')
  )
    return only(right);
  if (role === 'id' || role === 'subject') return [];
  const repeated = columns.some(
    (other, at) => at !== index && at > all[0] && other.name === name && !other.language,
  );
  const rowPerLanguage = columns.some((other) => other.role === 'language') && role !== 'field';
  if (rowPerLanguage) return only(left, right);
  if (left !== undefined && (right !== undefined || repeated)) return [left];
  if (!TERM_ROLES.has(role)) return [];
  // One such column for a whole row: a context shows the source term, and a status or gender judges the translation.
  return role === 'partOfSpeech' ? all : only(role === 'context' ? all[0] : all.at(-1));
}
