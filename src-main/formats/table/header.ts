/** Finds the row of headings, which may stand below a title, or be missing. */
import type { ReadSettings } from '../../core/exchange.ts';
import { languagesMatch, resolveLanguage } from '../../core/languages.ts';
import { isBabelon } from './babelon.ts';
import { withForeignNames } from './foreign-headings.ts';
import { readHeadings, type Heading } from './heading.ts';
import { hasInflectionHeadings, looksInflected } from './inflections.ts';
import { areLanguages } from './row-languages.ts';
import { isFilled, type Row } from './sheet.ts';
import { stackedHeadings } from './stacked-headings.ts';

export interface Header {
  row: Row;
  /** The upper of two rows of headings. */
  above?: Row;
  headings: Heading[];
  /** How many of the headings mean something. */
  recognised: number;
  /** It names only languages that the user did not ask for, so it may be terms: "MS" and "SM" are both. */
  doubtful: boolean;
}

/** How far down a header is looked for. */
const MOST_ROWS_ABOVE = 20;
/** And how far down one in a language that nothing hints at. */
const MOST_ROWS_ABOVE_FOREIGN = 3;

export function findHeader(sample: readonly Row[], settings: ReadSettings): Header | undefined {
  const { headerRow } = settings;
  if (headerRow !== undefined) {
    const index = sample.findIndex(({ number }) => number === headerRow);
    return index < 0 ? undefined : { ...headerAt(sample, index, settings), doubtful: false };
  }
  if (looksInflected(sample) && !hasInflectionHeadings(sample[0])) return undefined;
  let best: Header | undefined;
  for (const [index, row] of sample.slice(0, MOST_ROWS_ABOVE).entries()) {
    // Once headings are found, only the row right below can be the rest of them.
    if (best && best.recognised > 1 && sample[index - 1] !== best.row) break;
    const header = headerAt(sample, index, settings);
    if (isBabelon(row.cells) || hasInflectionHeadings(row))
      return { ...header, recognised: row.cells.length };
    if (
      !namesTerms(header, index === 0, sample, settings) ||
      (index > 0 && header.doubtful) ||
      !fitsBelow(sample, index, header)
    )
      continue;
    if (recursElsewhere(sample, header) || headsLanguages(sample, index, header)) continue;
    const completes =
      header.above !== undefined ||
      header.headings.some(({ role, name }) => role === 'term' && !resolveLanguage(name));
    if (!best || header.recognised > best.recognised || (completes && header.recognised === best.recognised))
      best = header;
  }
  return best;
}

function headerAt(sample: readonly Row[], index: number, { from, to }: ReadSettings): Header {
  const row = sample[index];
  const asked = [from, to].filter((language) => language !== undefined);
  const own = withForeignNames(readHeadings(spread(row)), asked, index < MOST_ROWS_ABOVE_FOREIGN);
  const above = sample[index - 1]?.number === row.number - 1 ? sample[index - 1] : undefined;
  const stacked = above && stackedHeadings(above, row, own);
  const headings = stacked ?? own;
  const known = headings.filter(({ role }) => role !== 'field');
  const isAsked = ({ language }: Heading): boolean =>
    !language || asked.some((tag) => languagesMatch(tag, language));
  const doubtful =
    asked.length > 0 && known.every((heading) => heading.name.length <= 3 && !isAsked(heading));
  return { row, above: stacked && above, headings, recognised: known.length, doubtful };
}

/** A heading that is merged over several columns heads each of them. */
function spread({ cells, spans = [] }: Row): string[] {
  if (cells.filter(isFilled).length < 2) return cells;
  const width = Math.max(cells.length, ...spans.map(([, right]) => right + 1));
  return Array.from(
    { length: width },
    (_, column) =>
      cells[spans.find(([left, right]) => left < column && column <= right)?.[0] ?? column] ?? '',
  );
}

function namesTerms(
  { row, headings }: Header,
  first: boolean,
  sample: readonly Row[],
  { from, to }: ReadSettings,
): boolean {
  const terms = headings.filter(({ role }) => role === 'term');
  if (terms.every(({ loose, language }) => loose && language !== from && language !== to)) return false;
  const languages = new Set(terms.map(({ language, side }) => language ?? side));
  if (languages.size >= 2) return true;
  // "name, nom" and "English, anglais" are entries of a glossary, but "Term, Definition" and "en, en" are not.
  if (headings.some(({ role }) => role !== 'term' && role !== 'field')) return terms.length > 0;
  if (!first || !terms[0]?.language) return false;
  const alone = row.cells.filter(isFilled).length === 1;
  return alone
    ? sample.every(({ cells }) => !cells.slice(row.cells.length).some(isFilled))
    : terms.every(({ name }) => name === terms[0].language) ||
        // "Magyar" beside a word that we do not know.
        (terms.length === 1 && terms[0].name.length > 3 && [from, to].includes(terms[0].language));
}

/** Rows of data above it, with no gap, mean that a row only looks like headings. */
function fitsBelow(sample: readonly Row[], index: number, { row, headings }: Header): boolean {
  const filled = row.cells.filter(isFilled).length;
  const full = sample.slice(0, index).filter(({ cells }) => cells.filter(isFilled).length >= filled);
  const named = headings.filter(
    ({ role, language, name }) => role === 'term' && language && name !== name.toUpperCase(),
  );
  return full.length <= 1 || sample[index - 1].number < row.number - 1 || named.length >= 2;
}

/** Codes that fill a column say which language each row is in: they are data, and head nothing. */
function recursElsewhere(sample: readonly Row[], { row, headings }: Header): boolean {
  const columns = [...headings.keys()].filter((column) => headings[column].role === 'term');
  const others = sample.filter(({ cells }) => cells.join() !== row.cells.join());
  const alike = others.filter(({ cells }) => columns.every((column) => cells[column] === row.cells[column]));
  return alike.length > 0 && alike.length >= others.length / 2;
}

/** So are codes that have more codes below them. */
function headsLanguages(sample: readonly Row[], index: number, { headings }: Header): boolean {
  const others = sample.toSpliced(index, 1);
  const named = [...headings.keys()].filter(
    (column) => headings[column].role === 'term' && headings[column].language,
  );
  const codes = named.filter((column) =>
    areLanguages(others.map(({ cells }) => cells[column]).filter(isFilled)),
  );
  return (
    named.length > 0 &&
    codes.length === named.length &&
    headings.filter(({ role }) => role === 'field').length > 1
  );
}
