/** Chooses which sheets of a workbook, or which tables of a document, to read. */
import type { ImportKind } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import { type Found, type Glossary, type Reading, warnInto } from '../glossary.ts';
import type { Cells } from '../table/layout.ts';
import { placeOf, type Sheet } from '../table/sheet.ts';
import { openTable } from '../table/table.ts';

export function openSheets(
  format: string,
  sheets: Sheet[],
  file: string,
  settings: Reading,
  kind?: ImportKind,
): Glossary {
  if (sheets.length === 0)
    throw new Problem(
      'bad-input',
      `${file} is a document without a table (${format}). Choose a file with a column for each language.`,
    );
  const noun = sheets[0].inDocument ? 'table' : 'sheet';
  const names = sheets.map(({ name = '' }) => name);
  const offered = (settings.sheet === undefined ? sheets : [chosenSheet(sheets, settings.sheet, file)])
    .map((sheet) => ({
      sheet,
      glossary: openTable(sheet, sheets.length > 1 ? `${file}, ${placeOf(sheet)}` : file, settings, kind),
    }))
    .filter(({ glossary: { table } }) => table.rows.length > 0 || table.headerRow > 0);
  if (offered.length === 0)
    throw new Problem('bad-input', `${file} is empty${settings.sheet ? ` on sheet ${settings.sheet}` : ''}.`);

  const visible = offered.some(({ sheet }) => !sheet.hidden)
    ? offered.filter(({ sheet }) => !sheet.hidden)
    : offered;
  const headed = visible.filter(({ glossary }) => glossary.table.headerRow > 0);
  // A correction of the columns was made for the one sheet that the preview showed.
  const corrected = settings.columns !== undefined || settings.headerRow !== undefined;
  const taken = headed.length > 0 ? headed.slice(0, corrected ? 1 : undefined) : visible.slice(0, 1);
  const questions = taken.flatMap(({ glossary }) => glossary.questions);
  const warnings = taken.flatMap(({ glossary }) => glossary.warnings);
  if (visible.length > 1 && (headed.length === 0 || (corrected && headed.length > 1))) {
    questions.unshift(
      `${file} has several ${noun}s (${listed(names)}). Choose the one that holds the terms (--sheet).`,
    );
  }
  if (taken.length > 1) {
    warnings.push(
      `${file}: the ${noun}s ${listed(taken.map(({ sheet }) => sheet.name))} were all read. To read only one, choose it (--sheet).`,
    );
  }
  const read = function* (onLoose?: (rows: Cells[]) => void): Generator<Found> {
    for (const candidate of offered) {
      const { sheet, glossary } = candidate;
      const cause = sheet.hidden ? 'it is hidden' : 'it has no headings that name languages';
      if (taken.includes(candidate)) {
        yield* glossary.read(candidate === taken[0] ? onLoose : undefined);
        glossary.warnings.forEach(warnInto(warnings));
      } else
        yield {
          where: placeOf(sheet),
          reason: `${cause}; choose it (--sheet) to ${settings.everySegment ? 'check' : 'import'} it`,
        };
    }
  };
  const [{ glossary: first }] = taken;
  return {
    format,
    kind: first.kind,
    ours: first.ours,
    layout: first.layout,
    table: { ...first.table, sheets: names },
    questions,
    warnings,
    read,
  };
}

function chosenSheet(sheets: Sheet[], wanted: string, file: string): Sheet {
  const sheet =
    sheets.find(({ name }) => name?.toLowerCase() === wanted.toLowerCase()) ?? sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  throw new Problem(
    'usage',
    `${file} has no sheet "${wanted}". Its sheets are ${listed(sheets.map(({ name }) => name))}.`,
  );
}

function listed(names: (string | undefined)[]): string {
  return names.map((name) => `"${name}"`).join(', ');
}
