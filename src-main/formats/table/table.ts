/** Makes a glossary of one sheet: finds its layout, and says what it had to guess and what it could not. */
import type { ImportKind, ReadSettings, TablePreview } from '../../core/exchange.ts';
import type { Found, Glossary } from '../glossary.ts';
import { declaredLanguage } from '../declared-language.ts';
import { isBabelon, readBabelon } from './babelon.ts';
import { settleColumns } from './columns.ts';
import { questionsOn, warningsOn } from './doubts.ts';
import { readEntries } from './entries.ts';
import { findHeader, type Header } from './header.ts';
import { hasInflectionHeadings, looksInflected, readInflections } from './inflections.ts';
import {
  commonestWidth,
  isFilled,
  placeOf,
  sampleOf,
  unguardFormula,
  type Row,
  type Sheet,
} from './sheet.ts';

export type Table = Glossary & { table: TablePreview };

const PREVIEW_ROWS = 20;
/** UTX states its languages on its first line, and so do the OmegaT glossaries that we write. */
const STATED_LANGUAGES = /^#(?:UTX[^;]*;(?:\s*lang:)?| Termwright glossary;)\s*([\w-]+)\/([\w-]+)/;

export function openTable(sheet: Sheet, file: string, given: ReadSettings, wanted?: ImportKind): Table {
  const sample = sampleOf(sheet.rows());
  const firstCell = sample[0]?.cells.join(sheet.delimiter) ?? '';
  const stated = STATED_LANGUAGES.exec(firstCell)
    ?.slice(1)
    .map((code) => declaredLanguage(code));
  const isUtx = firstCell.startsWith('#UTX');
  const settings = stated
    ? { ...given, from: stated[0], to: stated[1], headerRow: isUtx ? given.headerRow : 0 }
    : given;
  const header =
    wanted === 'inflections' && !(sample[0] && hasInflectionHeadings(sample[0]))
      ? undefined
      : findHeader(sample, settings);
  const headerRow = header?.row.number ?? 0;
  const isComment = ({ cells }: Row): boolean =>
    cells[0].startsWith('#') && (isUtx || (!header && !isFilled(cells[1])));
  const title = header || stated ? undefined : titleOf(sample);
  const data = sample.filter((row) => row.number > headerRow && row.number !== title && !isComment(row));
  const inflected = header ? hasInflectionHeadings(header.row) : !settings.columns && looksInflected(data);
  const kind = wanted ?? (inflected ? 'inflections' : 'terms');
  const babelon = header && isBabelon(header.row.cells) ? header.row.cells : undefined;

  const warnings: string[] = [];
  const columns = settleColumns(header?.headings, data, settings, (warning) =>
    warnings.push(`${file}: ${warning}`),
  );
  const mapped = !babelon && kind !== 'inflections';
  const questions = mapped && (header || data.length > 0) ? questionsOn(columns, header, file, settings) : [];
  if (mapped) warnings.push(...warningsOn(columns, header, data, file, settings));

  // An unquoted comma in a term shifts the rest of its row, so a row that is too wide cannot be trusted.
  const shiftable = mapped && sheet.delimiter !== undefined && sheet.delimiter !== '\t';
  const width = shiftable ? (header?.row.cells.length ?? commonestWidth(data)) : Infinity;
  const read = function* (): Generator<Found> {
    const skipped: Found[] = [];
    const rows = function* (): Generator<Row> {
      for (const row of sheet.rows()) {
        const { number, cells } = row;
        if (number === headerRow || isComment(row)) continue;
        const reason =
          number < headerRow || number === title
            ? 'it stands above the table, like a title'
            : faultOf(row, width, header);
        if (reason) skipped.push({ where: placeOf(sheet, number), reason });
        else yield header && sheet.delimiter ? { number, cells: cells.map(unguardFormula) } : row;
      }
    };
    const found = babelon
      ? readBabelon(sheet, rows(), babelon)
      : mapped
        ? readEntries(sheet, rows(), columns)
        : readInflections(sheet, rows());
    for (const item of found) yield* [...skipped.splice(0), item];
    yield* skipped;
  };

  const table = {
    delimiter: sheet.delimiter,
    sheets: [],
    sheet: sheet.name,
    headerRow,
    columns: mapped
      ? columns.map(({ role, language }, index) => ({
          role,
          language,
          heading: header?.row.cells[index]?.trim() ?? '',
        }))
      : [],
    rows: data.slice(0, PREVIEW_ROWS).map(({ cells }) => cells),
  };
  const plain = sheet.delimiter === '\t' ? 'Tab-separated text' : 'CSV';
  return {
    format: babelon ? 'Babelon table' : isUtx ? 'UTX' : plain,
    kind,
    table,
    questions,
    warnings,
    read,
  };
}

/** The number of a first row that has one cell, and a gap between it and rows of several. */
function titleOf([first, second]: readonly (Row | undefined)[]): number | undefined {
  if (!first || !second || second.number === first.number + 1) return undefined;
  return first.cells.filter(isFilled).length === 1 && second.cells.filter(isFilled).length > 1
    ? first.number
    : undefined;
}

function faultOf({ cells, fault }: Row, width: number, header?: Header): string | undefined {
  if (fault) return fault;
  if (header?.row.cells.every((heading, index) => heading === cells[index])) return 'it repeats the headings';
  if (cells.length <= width || !cells.slice(width).some(isFilled)) return undefined;
  return `it has ${cells.length} cells where ${width} are expected; put quotation marks around a cell that holds the delimiter`;
}
