/** What the user must hear about a table's layout: questions stop an import, and warnings go with it. */
import type { ReadSettings } from '../../core/exchange.ts';
import { isFlagHeading } from '../../core/term-flags.ts';
import type { Column } from './columns.ts';
import type { Header } from './header.ts';
import { isFilled, type Row } from './sheet.ts';

export function questionsOn(
  columns: Column[],
  header: Header | undefined,
  file: string,
  settings: ReadSettings,
): string[] {
  const terms = columns.filter(({ role }) => role === 'term');
  const mapping = 'say what each column holds (--columns, as in --columns en,fr,note)';
  if (settings.headerRow && !header)
    return [
      `Row ${settings.headerRow} of ${file} is empty or too far down to hold the headings. Choose another (--header-row).`,
    ];
  if (terms.length === 0)
    return [
      `No column of ${file} is known to hold terms. Put language codes above the columns, or ${mapping}.`,
    ];
  if (terms.some(({ language, languageFrom }) => !language && languageFrom === undefined)) {
    return [
      `${file} does not say which languages its columns are in. Choose them (--from and --to), or ${mapping}.`,
    ];
  }
  if (header?.doubtful && !settings.columns) {
    const cells = header.row.cells.filter(isFilled).join('", "');
    return [
      `The first row of ${file} ("${cells}") could be terms, or codes of other languages than you chose. Choose the header row (--header-row ${header.row.number}, or 0 for none).`,
    ];
  }
  const unread = columns.find(({ role, language }) => role === 'field' && !language);
  if (
    header &&
    !settings.columns &&
    terms.length === 1 &&
    terms[0].language &&
    unread &&
    settings.from &&
    settings.to
  ) {
    return [
      `${file} names one language only, and the heading "${unread.name}" is not understood. Put a language code there, or ${mapping}.`,
    ];
  }
  if (
    !header &&
    !settings.columns &&
    terms.length === 1 &&
    terms[0].languageFrom === undefined &&
    settings.to
  ) {
    return [
      `${file} has only one column. Choose its delimiter (--delimiter), or to import it as one language, ${mapping}.`,
    ];
  }
  return [];
}

export function warningsOn(
  columns: Column[],
  header: Header | undefined,
  data: readonly Row[],
  file: string,
  settings: ReadSettings,
): string[] {
  if (!header) {
    if (settings.headerRow !== undefined || data.length === 0) return [];
    const first = data[0].cells.filter(isFilled).slice(0, 2).join('", "').slice(0, 80);
    const cause = `${file} has no headings that name languages, so its first row ("${first}") was read as terms`;
    return [`${cause}. If it holds headings, choose it as the header row (--header-row ${data[0].number}).`];
  }
  const unknown = columns.filter(
    ({ role, language, level, name }, index) =>
      role === 'field' && !language && !level && !isFlagHeading(name) && isFilled(header.row.cells[index]),
  );
  if (settings.columns || unknown.length === 0) return [];
  const names = unknown.map(({ name }) => `"${name}"`).join(', ');
  return [
    `${file}: these columns are kept as extra fields: ${names}. If one holds terms, say what each column holds (--columns).`,
  ];
}
