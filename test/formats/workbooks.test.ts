import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeExcelFile, { type SheetData } from 'write-excel-file/node';
import { read } from './reading.ts';

const TERMS = [
  ['English', 'French'],
  ['rib', 'côte'],
];

function workbook(sheets: Record<string, SheetData>) {
  return writeExcelFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
}

function rewritten(bytes: Uint8Array, part: string, change: (xml: string) => string) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [part]: strToU8(change(strFromU8(parts[part]))) });
}

test('numbers, dates and gaps are read as the spreadsheet shows them', async () => {
  const date = { value: new Date(Date.UTC(2024, 1, 29)), format: 'dd/mm/yyyy' };
  const rows = [
    ['My glossary'],
    [],
    [null, 'id', 'en', 'fr', 'Checked', 'Score'],
    [null, { value: 12, format: '0000' }, ' rib ', null, date, 0.1 + 0.2],
  ];
  expect(read(await workbook({ Terms: rows }))).toMatchObject({
    table: { headerRow: 3 },
    entries: [
      { externalId: '0012', terms: [{ text: 'rib' }], fields: [{ value: '2024-02-29' }, { value: '0.3' }] },
    ],
    skipped: [{ where: 'sheet "Terms", row 1' }],
  });
});

test('every sheet with headings is read, and the others are reported', async () => {
  const bytes = await workbook({
    Notes: [['Read me first']],
    Bones: TERMS,
    Organs: [
      ['de', 'en'],
      ['Niere', 'kidney'],
    ],
  });
  expect(read(bytes)).toMatchObject({
    terms: [
      ['en:rib', 'fr:côte'],
      ['de:Niere', 'en:kidney'],
    ],
    skipped: [{ where: 'sheet "Notes"' }],
    warnings: [expect.stringContaining('--sheet')],
    table: { sheets: ['Notes', 'Bones', 'Organs'], sheet: 'Bones' },
  });
  for (const sheet of ['organs', '3'])
    expect(read(bytes, { sheet }).terms).toEqual([['de:Niere', 'en:kidney']]);
  expect(() => read(bytes, { sheet: 'Skin' })).toThrow(/Its sheets are "Notes", "Bones", "Organs"/);
});

test('several sheets without headings are a question', async () => {
  const bytes = await workbook({ A: [['rib', 'côte']], B: [['hip', 'hanche']] });
  expect(read(bytes, { from: 'en', to: 'fr' }).questions.join()).toContain('--sheet');
});

test('formatted runs are joined, and phonetic guides left out', async () => {
  const runs = '<r><t>肋</t></r><r><rPr><b/></rPr><t>骨_x000D_</t></r><rPh><t>ロッコツ</t></rPh>';
  const bytes = rewritten(await workbook({ A: TERMS }), 'xl/sharedStrings.xml', (xml) =>
    xml.replace(/<t[^>]*>côte<\/t>/, runs),
  );
  expect(read(bytes).terms).toEqual([['en:rib', 'fr:肋骨']]);
});

test('a part that is too large, or larger than it says, is refused', async () => {
  const bytes = Buffer.from(
    rewritten(await workbook({ A: TERMS }), 'xl/workbook.xml', (xml) => xml + ' '.repeat(2 ** 20)),
  );
  const statedSize = bytes.lastIndexOf('xl/workbook.xml') - 46 + 24;
  bytes.writeUInt32LE(2 ** 31, statedSize);
  expect(() => read(bytes)).toThrow(/unzips to more than 1 GB/);
  bytes.writeUInt32LE(1000, statedSize);
  expect(() => read(bytes)).toThrow(/damaged/);
});

test('half a workbook, and a zip that is none, are refused', async () => {
  const bytes = await workbook({ A: TERMS });
  expect(() => read(bytes.subarray(0, bytes.length / 2))).toThrow(/damaged or incomplete/);
  expect(() => read(zipSync({ 'a.txt': strToU8('a') }))).toThrow(/a zip file, but not .*a workbook/);
});
