import { expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { bytesSource } from '../../src-main/formats/source.ts';
import { readTermList } from '../../src-main/formats/term-list.ts';
import { tmx } from './reading.ts';

const listOf = (content: string | Buffer, from = 'en') =>
  readTermList(bytesSource(Buffer.from(content), 'list'), { from }).terms;

test.each([
  [
    '\ufefffever, high\r\n\r\n  rib \nrib\n"Kissing" spine\n#5',
    ['fever, high', 'rib', 'rib', '"Kissing" spine', '#5'],
  ],
  ['English\nfever, high\n', ['English', 'fever, high']],
  ['rib\nLabel, code\n', ['rib', 'Label, code']],
  ['hip, left\nrib, left\nMS, AS\n', ['hip, left', 'rib, left', 'MS, AS']],
  ['rib\tcôte\nhip\thanche\n', ['rib', 'hip']],
  ['id\tfr\ten\nA1\tcôte\trib\n', ['rib']],
  [tmx([{ fr: 'côte', 'en-GB': 'rib' }]), ['rib']],
  [Buffer.from('\ufeffrib\r\n', 'utf16le'), ['rib']],
  ['', []],
])('the list %j', (content, terms) => expect(listOf(content)).toEqual(terms));

test('a workbook gives its first column, or the one in the source language', async () => {
  expect(listOf(await writeExcelFile([['rib'], ['hip']]).toBuffer())).toEqual(['rib', 'hip']);
  expect(
    listOf(
      await writeExcelFile([
        ['fr', 'en'],
        ['côte', 'rib'],
      ]).toBuffer(),
    ),
  ).toEqual(['rib']);
});

test('a table without the source language is refused', () => {
  expect(() => listOf('English\tFrench\nrib\tcôte\n', 'de')).toThrow(/none in de/);
});
