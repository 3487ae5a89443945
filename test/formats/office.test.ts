import { expect, test } from 'vitest';
import { readDocument } from '../../src-main/formats/documents/document.ts';
import { bytesSource } from '../../src-main/formats/source.ts';
import { docx } from '../features/scan/fixture.ts';
import { odf, odfTable, wordTable } from './office-fixture.ts';
import { read } from './reading.ts';
import { xlsx } from './workbook-fixture.ts';

const scanned = (bytes: Uint8Array) => readDocument(bytesSource(bytes, 'file'), { language: 'en' });
const style = (name: string, properties: string) =>
  `<style:style style:name="${name}"><style:text-properties ${properties}/></style:style>`;

test('ODT is read as it shows, with its notes and headers', () => {
  const body = `<text:tracked-changes><text:changed-region><text:deletion><text:p>gone</text:p></text:deletion></text:changed-region></text:tracked-changes>
    <text:h>Renal<text:s/>art<text:span>ery</text:span></text:h>
    <text:p>10<text:span text:style-name="Up">6</text:span> <text:span text:style-name="Out">red </text:span>blood<text:note><text:note-citation>1</text:note-citation><text:note-body><text:p>Note</text:p></text:note-body></text:note> cells<office:annotation><text:p>Why?</text:p></office:annotation><text:line-break/>Next</text:p>`;
  const styles =
    style('Up', 'style:text-position="33% 58%"') + style('Out', 'style:text-line-through-style="solid"');
  const margins = { 'styles.xml': '<s><style:header><text:p>Header</text:p></style:header></s>' };
  expect(scanned(odf('text', body, styles, margins)).text).toBe(
    'Renal artery\n10⁶ blood cells\nNext\nNote\nHeader',
  );
});

test('the cells of a workbook are scanned', () => {
  expect(scanned(xlsx([['Question', null, 'Scale'], ['Any fever?']])).text).toBe(
    'Question\nScale\nAny fever?',
  );
});

test('a sheet that is filled to its end with repeated empty cells is read, and its hidden one is named', () => {
  const rest = '<table:table-cell table:number-columns-repeated="16382"/>';
  const hidden = odfTable([['old']], 'Old').replace('table:name', 'table:style-name="H" table:name');
  const content = odf(
    'spreadsheet',
    odfTable([
      ['en', 'fr', rest],
      ['<table:table-cell table:number-columns-repeated="2"><text:p>dose</text:p></table:table-cell>', rest],
    ]) + hidden,
    '<style:style style:name="H"><style:table-properties table:display="false"/></style:style>',
  );
  expect(read(content)).toMatchObject({
    terms: [['en:dose', 'fr:dose']],
    skipped: [{ where: 'sheet "Old"' }],
  });
  expect(scanned(content).warnings).toContain('file: sheet "Old" is hidden, and was not scanned.');
});

test.each([
  [
    'Word',
    (rows: (cell: string) => string[][]) =>
      docx(wordTable(rows('<w:tc><w:tcPr><w:vMerge/></w:tcPr><w:p/></w:tc>'))),
  ],
  ['ODT', (rows: (cell: string) => string[][]) => odf('text', odfTable(rows('<table:covered-table-cell/>')))],
])('a glossary in %s is imported, and a merged term joins its rows', (_, write) => {
  const content = write((merged) => [
    ['English', 'French'],
    ['rash', 'éruption'],
    [merged, 'rash cutané'],
  ]);
  expect(read(content).terms).toEqual([['en:rash', 'fr:éruption', 'fr:rash cutané']]);
});
