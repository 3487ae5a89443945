/** Chooses which sheets of a workbook to read. */
import type { ImportKind, ReadSettings } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import { type Found, type Glossary, warnInto } from '../glossary.ts';
import type { Source } from '../source.ts';
import type { Sheet } from '../table/sheet.ts';
import { openTable } from '../table/table.ts';
import { readSheets } from './sheets.ts';

export function openWorkbook(source: Source, settings: ReadSettings, kind?: ImportKind): Glossary {
  const file = source.name;
  const sheets = readSheets(source);
  const names = sheets.map(({ name = '' }) => name);
  const offered = (settings.sheet === undefined ? sheets : [chosenSheet(sheets, settings.sheet, file)])
    .map((sheet) => ({
      sheet,
      glossary: openTable(sheet, sheets.length > 1 ? `${file}, sheet "${sheet.name}"` : file, settings, kind),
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
      `${file} has several sheets (${listed(names)}). Choose the one that holds the terms (--sheet).`,
    );
  }
  if (taken.length > 1) {
    warnings.push(
      `${file}: the sheets ${listed(taken.map(({ sheet }) => sheet.name))} were all read. To read only one, choose it (--sheet).`,
    );
  }
  const read = function* (): Generator<Found> {
    for (const candidate of offered) {
      const { sheet, glossary } = candidate;
      const cause = sheet.hidden ? 'it is hidden' : 'it has no headings that name languages';
      if (taken.includes(candidate)) {
        yield* glossary.read();
        glossary.warnings.forEach(warnInto(warnings));
      } else yield { where: `sheet "${sheet.name}"`, reason: `${cause}; choose it (--sheet) to import it` };
    }
  };
  const [{ glossary: first }] = taken;
  return {
    format: 'Excel workbook',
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
