/** Zipped documents from bare XML. */
import { strToU8, zipSync } from 'fflate';

export function zipped(parts: Record<string, string>) {
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])));
}

export const wordRun = (text: string, format = '') => `<w:r><w:rPr>${format}</w:rPr><w:t>${text}</w:t></w:r>`;

/** A cell is its text, its runs, or a whole `w:tc`. */
export function wordTable(rows: string[][]) {
  const cell = (text: string) =>
    text.startsWith('<w:tc>')
      ? text
      : `<w:tc><w:p>${text.startsWith('<w:') ? text : wordRun(text)}</w:p></w:tc>`;
  return `<w:tbl>${rows.map((cells) => `<w:tr>${cells.map(cell).join('')}</w:tr>`).join('')}</w:tbl>`;
}

export function odf(kind: 'text' | 'spreadsheet', body: string, styles = '', others = {}) {
  return zipped({
    mimetype: `application/vnd.oasis.opendocument.${kind}`,
    'content.xml': `<office:document-content><office:automatic-styles>${styles}</office:automatic-styles><office:body><office:${kind}>${body}</office:${kind}></office:body></office:document-content>`,
    ...others,
  });
}

export function odfTable(rows: string[][], name = 'Terms') {
  const cell = (text: string) =>
    text.startsWith('<table:') ? text : `<table:table-cell><text:p>${text}</text:p></table:table-cell>`;
  const row = (cells: string[]) => `<table:table-row>${cells.map(cell).join('')}</table:table-row>`;
  return `<table:table table:name="${name}">${rows.map(row).join('')}</table:table>`;
}
