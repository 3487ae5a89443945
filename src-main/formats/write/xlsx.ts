/** Streams an Excel workbook of one sheet. Every cell is text, so nothing is ever taken for a formula or a date. */
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { Problem } from '../../core/problem.ts';
import { columnLetters } from '../table/sheet.ts';
import { encodeCharacters, escapeXml, XML_DECLARATION } from '../xml/markup.ts';
import { batched } from './atomic-file.ts';
import { rowsOf } from './rows.ts';
import { headingRowsOf, type Selection } from './writer.ts';

/** Excel's own limits. */
const MAX_ROWS = 1_048_576;
const MAX_CELL_LENGTH = 32_767;
/** In characters: room for most terms. */
const COLUMN_WIDTH = 32;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const contentType = (part: string, type: string): string =>
  `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
const links = (...targets: [type: string, path: string, id?: string][]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets.map(([type, path, id = type]) => `<Relationship Id="${id}" Type="${LINKS}/${type}" Target="${path}"/>`).join('')}</Relationships>`;
/** Number format 49 is "Text". Style 1 is for terms and style 2, in bold, for headings. */
const textStyle = (font: number): string =>
  `<xf numFmtId="49" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;

const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
${contentType('workbook', 'sheet.main')}${contentType('worksheets/sheet1', 'worksheet')}${contentType('styles', 'styles')}</Types>`,
  '_rels/.rels': links(['officeDocument', 'xl/workbook.xml']),
  'xl/styles.xml': `<styleSheet ${MAIN}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>${textStyle(0)}${textStyle(1)}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

export function writeXlsx(selection: Selection): Generator<Uint8Array> {
  const { layout } = selection;
  const headings = headingRowsOf(selection);
  return workbookOf(rowsOf(selection), { sheet: layout?.sheet, headings, ownColumns: !layout });
}

export function* workbookOf(
  rows: Iterable<string[]>,
  { sheet: name = 'Terms', headings, ownColumns }: { sheet?: string; headings: number; ownColumns?: boolean },
): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  // The id `worksheet` tells our reader that each cell is one term, which is not so in a client's columns.
  const id = ownColumns ? 'worksheet' : 'client';
  const workbook = {
    'xl/_rels/workbook.xml.rels': links(['worksheet', 'worksheets/sheet1.xml', id], ['styles', 'styles.xml']),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${LINKS}"><sheets><sheet name="${escapeXml(name)}" sheetId="1" r:id="${id}"/></sheets></workbook>`,
  };
  const parts = Object.entries({ ...FIXED_PARTS, ...workbook }).map(
    ([path, xml]): [string, Iterable<string>] => [path, [xml]],
  );
  for (const [path, pieces] of [...parts, ['xl/worksheets/sheet1.xml', sheetOf(rows, headings)] as const]) {
    const part = new ZipDeflate(path, { level: 3 });
    zip.add(part);
    part.push(strToU8(XML_DECLARATION));
    for (const bytes of batched(pieces)) {
      part.push(bytes);
      yield* ready.splice(0);
    }
    part.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}

function* sheetOf(rows: Iterable<string[]>, headings: number): Generator<string> {
  let number = 0;
  for (const row of rows) {
    if (++number > MAX_ROWS)
      throw new Problem(
        'limit',
        `A sheet holds ${MAX_ROWS} rows at most. Export fewer entries, or choose TBX or CSV.`,
      );
    if (number === 1) {
      const frozen =
        headings === 0
          ? ''
          : `<sheetViews><sheetView workbookViewId="0"><pane ySplit="${headings}" topLeftCell="A${headings + 1}" state="frozen"/></sheetView></sheetViews>`;
      yield `<worksheet ${MAIN}>${frozen}<cols><col min="1" max="${row.length}" width="${COLUMN_WIDTH}" style="1" customWidth="1"/></cols><sheetData>`;
    }
    yield `<row r="${number}">${row.map((text, index) => text && cellOf(text, index, number, number <= headings)).join('')}</row>`;
  }
  yield '</sheetData></worksheet>';
}

function cellOf(text: string, column: number, row: number, isHeading: boolean): string {
  if (text.length > MAX_CELL_LENGTH) {
    throw new Problem(
      'limit',
      `The text "${text.slice(0, 40)}…" is too long for a spreadsheet's cell. Shorten it, or choose TBX or CSV.`,
    );
  }
  return `<c r="${columnLetters(column)}${row}" s="${isHeading ? 2 : 1}" t="inlineStr"><is><t>${escapeXml(encodeCharacters(text))}</t></is></c>`;
}
