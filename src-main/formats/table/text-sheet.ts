/** Works out the delimiter and quoting of a text file. */
import type { ReadSettings } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import { splitRows, type Dialect } from './delimited.ts';
import { findHeader } from './header.ts';
import { looksInflected } from './inflections.ts';
import { isMarkdownTable, markdownSheet } from './markdown.ts';
import { commonestWidth, isFilled, sampleOf, type Row, type Sheet } from './sheet.ts';

/** In order of preference: a term may hold a comma, but hardly a tab. */
const DELIMITERS = ['\t', ';', ',', '|', '='];
const DELIMITER_NAMES = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['comma', ','],
  ['semicolon', ';'],
]);
const EXCEL_HINT = /^"?sep=(.)"?$/im;
/** OmegaT and UTX announce themselves, and neither ever quotes. */
const LITERAL = /^#(?:UTX|.*-\*- coding)/;
/** Excel's hint, and the fence that comes along when a table is copied from a chat or a README. */
const NOT_DATA = /^(?:"?sep=.?"?|```\w*)$/i;

/** `marked` says that the file has a byte-order mark and the line ends of Windows. */
export function textSheet(
  head: string,
  text: () => Iterable<string>,
  file: string,
  settings: ReadSettings,
  marked: boolean,
): { sheet: Sheet; question?: string } {
  const stated = chosenDelimiter(settings) ?? EXCEL_HINT.exec(head.split('\n', 1)[0])?.[1];
  if ((stated ?? '|') === '|' && isMarkdownTable(head)) return { sheet: markdownSheet(text, file) };
  const rowsOf = function* (chunks: Iterable<string>, dialect: Dialect): Generator<Row> {
    for (const row of splitRows(chunks, dialect, file)) {
      if (!NOT_DATA.test(row.cells[0]) || row.cells.slice(1).some(isFilled)) yield row;
    }
  };
  const trials = (stated ? [stated] : DELIMITERS).map((delimiter) => {
    const dialect: Dialect = { delimiter, quoting: quotingOf(head, delimiter) };
    const sample = sampleOf(rowsOf([head], dialect));
    return {
      dialect: { ...dialect, width: commonestWidth(sample) },
      score: scoreOf(sample, delimiter, settings),
    };
  });
  const [best, second] = trials.toSorted((a, b) => b.score - a.score);
  const { delimiter } = best.dialect;
  // Our own CSV quotes a cell with a semicolon, and Excel's does not.
  const sheet = {
    delimiter,
    likeOurs: marked && delimiter === ',' && !head.replace(/"[^"]*"/g, '').includes(';'),
    rows: () => rowsOf(text(), best.dialect),
  };
  if (delimiter === '\t' || best.score > 1 || second?.score !== best.score) return { sheet };
  const choices = `"${delimiter}" or at "${second.dialect.delimiter}"`;
  return {
    sheet,
    question: `The columns of ${file} could be split at ${choices}. Choose the delimiter (--delimiter).`,
  };
}

function chosenDelimiter({ delimiter }: ReadSettings): string | undefined {
  if (delimiter === undefined) return undefined;
  const character = DELIMITER_NAMES.get(delimiter.toLowerCase()) ?? delimiter;
  if (/^[^"\n\r]$/.test(character)) return character;
  throw new Problem(
    'usage',
    `"${delimiter}" cannot be a delimiter. Give one character, such as ; or the word tab.`,
  );
}

function quotingOf(head: string, delimiter: string): Dialect['quoting'] {
  if (delimiter !== '\t') return 'always';
  if (LITERAL.test(head)) return 'never';
  // A program that quotes all text does so in most cells of the very first rows.
  const cells = head
    .slice(0, 2000)
    .split(/[\t\n]/)
    .filter((cell) => /\p{L}/u.test(cell));
  const quoted = cells.filter((cell) => /^".*"$/.test(cell)).length;
  return quoted >= 2 && quoted > 0.75 * cells.length ? 'always' : 'needed';
}

/** Above 1 where the delimiter reveals headings; else the share of rows that it splits alike. */
function scoreOf(sample: Row[], delimiter: string, settings: ReadSettings): number {
  const rows = sample.filter(({ cells }) => !cells[0].startsWith('#'));
  const split = rows.filter(({ cells }) => cells.length > 1);
  if ((delimiter === '\t' && split.length > 0.9 * rows.length) || looksInflected(rows)) return Infinity;
  const header = findHeader(sample, settings);
  if (header && header.recognised > 0) return 1 + header.recognised;
  // Tabs also stand for "no delimiter at all", which wins unless another one splits most rows.
  if (delimiter === '\t') return split.length * 2 >= rows.length ? 1 : 0.5;
  const width = commonestWidth(split);
  return split.filter(({ cells }) => cells.length === width).length / Math.max(1, rows.length);
}
