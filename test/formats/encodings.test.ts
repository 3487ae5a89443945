import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { bytesSource } from '../../src-main/formats/source.ts';
import { decodeText } from '../../src-main/formats/text/decode.ts';
import { langSet, read, tbx } from './reading.ts';

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])(
  'a byte-order mark in %s is not part of the first term',
  (encoding) => {
    const { terms } = read(iconv.encode('kidney\tрейн\r\n', encoding, { addBOM: true }), {
      from: 'en',
      to: 'ru',
    });
    expect(terms).toEqual([['en:kidney', 'ru:рейн']]);
  },
);

test.each(['utf-16le', 'utf-16be'])('%s is known without a mark', (encoding) => {
  expect(read(iconv.encode('en\tzh\nkidney\t肾\n', encoding)).terms).toEqual([['en:kidney', 'zh:肾']]);
});

test.each([
  ['windows-1252', 'fr', 'Français', 'œdème aigu du cœur'],
  ['macintosh', 'fr', 'fr', 'hémorragie cérébrale'],
  ['cp850', 'fr', 'fr', 'hémorragie cérébrale'],
  ['windows-1252', 'fi', 'fi', 'määrittämätön pään vamma'],
  ['windows-1252', 'es', 'es', 'cálculo del riñón'],
  ['windows-1250', 'pl', 'pl', 'zapalenie żołądka'],
  ['iso-8859-2', 'pl', 'pl', 'zapalenie żołądka'],
  ['windows-1250', 'cs', 'cs', 'zánět příušní žlázy'],
  ['windows-1251', 'ru', 'Русский', 'почечная недостаточность'],
  ['koi8-u', 'ru', 'ru', 'почечная недостаточность'],
  ['cp866', 'ru', 'ru', 'почечная недостаточность'],
  ['windows-1253', 'el', 'el', 'νεφρική ανεπάρκεια'],
  ['windows-1254', 'tr', 'tr', 'böbrek yetmezliği'],
  ['windows-1256', 'ar', 'ar', 'فشل كلوي'],
  ['gb18030', 'zh', 'zh', '肾功能衰竭'],
  ['big5', 'zh-TW', 'zh-TW', '腎功能衰竭'],
  ['shift_jis', 'ja', 'ja', '急性腎不全のリスク'],
  ['euc-kr', 'ko', 'ko', '급성 신부전'],
])('%s is guessed from one %s term, and the guess is stated', (encoding, language, heading, term) => {
  const result = read(iconv.encode(`en;${heading}\r\ndisease;${term}\r\n`, encoding));
  expect(result).toMatchObject({ terms: [['en:disease', `${language}:${term}`]], questions: [] });
  expect(result.warnings.join()).toMatch(new RegExp(`read as ${encoding}.*--encoding`));
});

test('a code page that does not fit the languages is a question, which a choice settles', () => {
  const bytes = iconv.encode('en\tfr\nkidney\tпочечная недостаточность\n', 'windows-1251');
  expect(read(bytes).questions.join()).toMatch(/line 2.*--encoding/);
  expect(read(bytes, { encoding: 'windows-1251' })).toMatchObject({
    questions: [],
    terms: [['en:kidney', 'fr:почечная недостаточность']],
  });
  expect(() => read(bytes, { encoding: 'klingon' })).toThrow(/not an encoding/);
});

test.each([1, 20_000])('one stray byte, %i lines below real UTF-8, is named by its line', (gap) => {
  const bytes = Buffer.concat([
    Buffer.from(`en\tfr\nfever\tfièvre élevée\n${'a\tb\n'.repeat(gap)}x\tcaf`),
    Buffer.from([0xe9, 10]),
  ]);
  expect(read(bytes).questions.join()).toContain(`line ${gap + 3} holds bytes`);
});

test('XML is read as it declares, and with a warning where it declares falsely', () => {
  const file = (declared: string) =>
    iconv.encode(
      tbx(`<termEntry>${langSet('pt', 'maçã')}</termEntry>`).replace('?>', ` encoding="${declared}"?>`),
      'latin1',
    );
  expect(read(file('ISO-8859-1'))).toMatchObject({ terms: [['pt:maçã']], warnings: [] });
  expect(read(file('UTF-8'))).toMatchObject({
    terms: [['pt:maçã']],
    warnings: [expect.stringContaining('says that it is Unicode')],
  });
});

test('characters and line ends survive the edges of the pieces that a file is read in', () => {
  const line = 'é肾😀\r\n';
  expect(decodeText(bytesSource(Buffer.from(line.repeat(80_000)), 'text'))).toEqual({
    text: 'é肾😀\n'.repeat(80_000),
  });
});

test('the last character of a legacy file is not mistaken for UTF-8', () => {
  expect(read(iconv.encode('en\tzh\nmouth\t嘴\nulcer\t溃疡\nshape\t异形', 'gb18030'))).toMatchObject({
    encoding: 'gb18030',
    questions: [],
  });
});

test('one stray byte in a UTF-8 file of a single line is a question too', () => {
  const [before, after] = tbx(`<termEntry>${langSet('fr', 'côte fêlée|')}</termEntry>`)
    .replaceAll('\n', '')
    .split('|');
  const bytes = Buffer.concat([Buffer.from(before), Buffer.from([0xe9]), Buffer.from(after)]);
  expect(read(bytes).questions.join()).toContain('is in UTF-8, but line 1');
});
