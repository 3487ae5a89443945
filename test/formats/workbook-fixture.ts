/** A workbook from bare XML, for formatting that the writing libraries do not offer. */
import { strToU8, zipSync } from 'fflate';

/** Cell styles: 1 is struck out, 2 is in Symbol, and from 3 on come the number formats that are asked for. */
export function xlsx(rows: (string | null)[][], { merges = [] as string[], formats = [] as string[] } = {}) {
  const cell = (content: string | null, column: number, row: number) => {
    const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (content === null) return '';
    if (content.startsWith('<c ')) return content.replace('<c ', `<c ${place} `);
    return `<c ${place} t="inlineStr"><is>${content.startsWith('<r>') ? content : `<t>${content}</t>`}</is></c>`;
  };
  const data = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((content, column) => cell(content, column, row)).join('')}</row>`,
  );
  const parts = {
    'xl/workbook.xml':
      '<workbook xmlns:r="r"><sheets><sheet name="Glossaire" r:id="rId1"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="rId1" Type="/worksheet" Target="sheet.xml"/><Relationship Id="rId2" Type="/styles" Target="styles.xml"/></Relationships>',
    'xl/styles.xml': `<styleSheet><numFmts>${formats.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode='${code}'/>`).join('')}</numFmts>
      <fonts><font><strike val="0"/></font><font><strike/></font><font><name val="Symbol"/></font></fonts>
      <cellXfs><xf fontId="0"/><xf fontId="1"/><xf fontId="2"/>${formats.map((_, index) => `<xf fontId="0" numFmtId="${164 + index}"/>`).join('')}</cellXfs></styleSheet>`,
    'xl/sheet.xml': `<worksheet><sheetData>${data.join('')}</sheetData><mergeCells>${merges.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

export const run = (text: string, format = '') => `<r>${format && `<rPr>${format}</rPr>`}<t>${text}</t></r>`;
export const styled = (text: string, style: number) =>
  `<c s="${style}" t="inlineStr"><is><t>${text}</t></is></c>`;
export const number = (value: number, style: number) => `<c s="${style}"><v>${value}</v></c>`;
