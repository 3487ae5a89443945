/** Makes a glossary of one sheet: finds its layout, and says what it had to guess and what it could not. */
import type { CellMark, ImportKind, TablePreview } from '../../core/exchange.ts';
import { type Found, type Glossary, type Reading, warnInto } from '../glossary.ts';
import { withoutTags } from '../xml/inline.ts';
import { declaredLanguage } from '../declared-language.ts';
import { isBabelon, readBabelon } from './babelon.ts';
import { isRowPerLanguage, settleColumns } from './columns.ts';
import { questionsOn, warningsOn } from './doubts.ts';
import { readEntries } from './entries.ts';
import { findHeader } from './header.ts';
import { WHOLE_TERM } from './heading.ts';
import { type Cells, withWordings } from './layout.ts';
import { faultOf, footerOf, hasOurHeadings, isScattered, struckWarning, withSpans } from './row-checks.ts';
import { readSegmentRows, segmentColumns, segmentWarnings } from './segment-rows.ts';
import { CellReader, surveyCells } from './survey.ts';
import { hasInflectionHeadings, looksInflected, readInflections } from './inflections.ts';
import {
  commonestWidth,
  isFilled,
  placeOf,
  sampleOf,
  SURVEYED_ROWS,
  unguardFormula,
  type Row,
  type Sheet,
} from './sheet.ts';

export type Table = Glossary & { table: TablePreview };

const PREVIEW_ROWS = 20;
/** UTX states its languages on its first line, and so do the OmegaT glossaries that we write. */
const STATED_LANGUAGES = /^#(?:UTX[^;]*;(?:\s*lang:)?| Termwright glossary;)\s*([\w-]+)\/([\w-]+)/;

export function openTable(sheet: Sheet, file: string, given: Reading, wanted?: ImportKind): Table {
  const surveyed = sampleOf(sheet.rows(), SURVEYED_ROWS);
  const sample = sampleOf(surveyed);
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
  const isInside = (row: Row): boolean =>
    row.number > headerRow && row.number !== title && !isComment(row) && row.cells.some(isFilled);
  const footer = surveyed.length < SURVEYED_ROWS ? footerOf(surveyed.filter(isInside)) : undefined;
  const isData = (row: Row): boolean => isInside(row) && row.number !== footer;
  const data = sample.filter(isData);
  const inflected = header ? hasInflectionHeadings(header.row) : !settings.columns && looksInflected(data);
  const kind = wanted ?? (inflected ? 'inflections' : 'terms');
  const babelon = header && isBabelon(header.row.cells) ? header.row.cells : undefined;

  const warnings: string[] = [];
  const columns = settleColumns(header?.headings, data, settings, (warning) =>
    warnings.push(`${file}: ${warning}`),
  );
  const mapped = !babelon && kind !== 'inflections';
  const questions = mapped && (header || data.length > 0) ? questionsOn(columns, header, file, settings) : [];
  const segments =
    mapped && settings.everySegment && !isRowPerLanguage(columns)
      ? segmentColumns(columns, header?.row.cells ?? [], surveyed.filter(isData), settings.to)
      : undefined;
  if (segments) warnings.push(...segmentWarnings(segments, data, file));
  if (mapped && !(segments && header)) warnings.push(...warningsOn(columns, header, data, file, settings));

  const ours = sheet.ours === true || (stated && !isUtx) || columns.some(({ name }) => name === WHOLE_TERM);
  const likeOurs = sheet.likeOurs === true && hasOurHeadings(header);
  // UTX has one term to a cell by its standard, and a memory's cells are sentences.
  const divisible = mapped && kind === 'terms' && !isUtx && (!ours || settings.split !== undefined);
  const body = surveyed.filter(isData);
  if (!divisible) for (const column of columns) delete column.split;
  // Our own text exports have such headings, and write a term that looks like HTML as it is.
  const keepsTags = sheet.delimiter !== undefined && hasOurHeadings(header);
  const survey = divisible
    ? surveyCells(columns, body, { likeOurs, headless: !header, keepsTags })
    : undefined;
  const marksOf = (index: number): CellMark[] | undefined =>
    columns[index].split?.filter((mark) => survey?.marksOf(index)[mark]);
  // IATE writes italics as HTML.
  const isTagged = kind === 'memory' || columns.some(({ name }) => name === 'T_TERM');
  // Phrase's table for review, like its XLIFF, writes tags in braces.
  const tagging = { braces: sheet.inDocument };
  const scattered = isRowPerLanguage(columns) && isScattered(columns, body);

  // An unquoted comma in a term shifts the rest of its row, so a row that is too wide cannot be trusted.
  const shiftable = mapped && sheet.delimiter !== undefined && sheet.delimiter !== '\t';
  const width = shiftable ? (header?.row.cells.length ?? commonestWidth(data)) : Infinity;
  const hasLayout = mapped && kind === 'terms' && !stated;
  const read = function* (onLoose?: (rows: Cells[]) => void): Generator<Found> {
    const loose = onLoose && hasLayout ? new Map<number, Cells>() : undefined;
    const takeCells = (number: number): Cells => {
      const cells = loose!.get(number)!;
      loose!.delete(number);
      return cells;
    };
    const skipped: Found[] = [];
    const struck: number[] = [];
    let unreadable = 0;
    const cellReader = new CellReader(columns);
    const rows = function* (): Generator<Row> {
      for (const row of sheet.rows()) {
        const { number, cells } = row;
        loose?.set(number, [number, header && sheet.delimiter ? cells.map(unguardFormula) : cells]);
        if (number === headerRow || number === header?.above?.number || isComment(row)) continue;
        const reason =
          number < headerRow || number === title
            ? 'it stands above the table, like a title'
            : number === footer
              ? 'it stands below the table, like a total'
              : faultOf(row, width, columns, header);
        if (reason && isData(row) && (row.fault ?? row.cells.length > width)) unreadable++;
        if (reason) skipped.push({ where: placeOf(sheet, number), reason });
        else {
          if (row.struck) struck.push(number);
          const shown = header && sheet.delimiter ? cells.map(unguardFormula) : withSpans(row, columns);
          yield { ...row, cells: isTagged ? shown.map((cell) => withoutTags(cell, tagging)) : shown };
        }
      }
    };
    const found = babelon
      ? readBabelon(sheet, rows(), babelon)
      : segments
        ? readSegmentRows(sheet, rows(), segments, () => unreadable)
        : mapped
          ? readEntries(sheet, rows(), {
              columns,
              cells: cellReader,
              scattered,
              takeCells: loose && takeCells,
            })
          : readInflections(sheet, rows());
    for (const item of found) yield* [...skipped.splice(0), item];
    yield* skipped;
    if (loose) onLoose?.([...loose.values()]);
    const place = (row: number): string => `${sheet.delimiter ? 'line' : 'row'} ${row}`;
    [...cellReader.warnings(file, place), ...struckWarning(file, struck)].forEach(warnInto(warnings));
  };

  const headings = [header?.above?.cells, header?.row.cells].filter((cells) => cells !== undefined);
  const table = {
    delimiter: sheet.delimiter,
    sheets: [],
    sheet: sheet.name,
    headerRow,
    columns: mapped
      ? columns.map(({ role, language }, index) => ({
          role,
          language,
          heading: [...new Set(headings.map((row) => row[index]?.trim()).filter(Boolean))].join(' · '),
          ...(role === 'term' && survey && { split: columns[index].split, marks: survey.marksOf(index) }),
        }))
      : [],
    rows: data.slice(0, PREVIEW_ROWS).map(({ cells }) => cells),
  };
  const plain = sheet.delimiter === '\t' ? 'Tab-separated text' : 'CSV';
  return {
    format: babelon ? 'Babelon table' : isUtx ? 'UTX' : plain,
    kind,
    table,
    ours,
    layout: hasLayout
      ? {
          headings,
          headerRow,
          columns: withWordings(columns, body, marksOf),
          sheet: sheet.name,
          delimiter: sheet.delimiter,
        }
      : undefined,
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
