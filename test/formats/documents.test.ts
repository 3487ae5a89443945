import * as fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { Problem } from '../../src-main/core/problem.ts';
import { readDocument, readPastedText } from '../../src-main/formats/documents/document.ts';
import { MAX_DOCUMENT_LENGTH } from '../../src-main/formats/documents/paragraphs.ts';
import { bytesSource } from '../../src-main/formats/source.ts';
import { docx, wordPart } from '../features/scan/fixture.ts';

function read(content: string | Uint8Array, language = 'en', encoding?: string) {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return readDocument(bytesSource(bytes, 'file'), { language, encoding });
}

const run = (text: string) => `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>`;
const HTML = `<!-- saved --><!DOCTYPE html><html><head><title>Report</title><style>p { color: red }</style></head>
  <body><h1>Renal <b>art</b>ery\n stenosis</h1><script>let ulcer = "<p>";</script><ul><li>an&eacute;mie &lt;5<li>gout</ul>
  <p>one<br>two<img alt="left lung" src="x.png"></body></html>`;
const SDLXLIFF = `<?xml version="1.0"?><xliff version="1.2" xmlns:sdl="urn:sdl"><file source-language="en-GB" target-language="fr-FR">
  <header><reference><internal-file form="base64">QUJD</internal-file></reference></header><body>
  <trans-unit id="0" translate="no"><source>layout</source></trans-unit>
  <trans-unit id="1"><source>Acute <g id="1">renal</g> <ph id="2">&lt;b&gt;</ph>failure</source>
    <seg-source><mrk mtype="seg" mid="1">Acute renal failure</mrk></seg-source><target>Insuffisance rénale aiguë</target>
    <alt-trans><source>Chronic renal failure</source></alt-trans></trans-unit></body></file></xliff>`;
const XLIFF_2 = `<xliff version="2.0" srcLang="en"><file id="f"><unit id="1"><notes><note>skip</note></notes>
  <segment><source>Left <pc id="1">lung</pc>.</source></segment><segment><source>Fever.</source></segment></unit></file></xliff>`;
const DOCX = docx(
  `<w:p><w:pPr><w:tabs><w:tab w:pos="1"/></w:tabs></w:pPr>${run('Renal art')}<w:del>${run('vein')}</w:del><w:ins>${run('ery')}</w:ins>
     <w:r><w:instrText>PAGE</w:instrText></w:r></w:p>
   <w:tbl><w:tr><w:tc><w:p>${run('beta')}<w:r><w:noBreakHyphen/></w:r>${run('blocker')}<w:r><w:tab/></w:r>${run('5 mg')}</w:p></w:tc></w:tr></w:tbl>
   <w:p><mc:Choice><w:p>${run('Box')}</w:p></mc:Choice><mc:Fallback><w:p>${run('Box')}</w:p></mc:Fallback></w:p>`,
  {
    'word/header1.xml': wordPart(`<w:p>${run('Header')}</w:p>`),
    'word/footnotes.xml': wordPart(`<w:p>${run('Note')}</w:p>`),
  },
);

describe('formats, told by content', () => {
  test.each([
    ['HTML', HTML, 'Report\nRenal artery stenosis\nanémie <5\ngout\none\ntwo\nleft lung'],
    ['a piece of HTML', '<p>Left lung</p><p>Fever</p>', 'Left lung\nFever'],
    ['text that starts with <', '<5 mg of <drug> a day', '<5 mg of <drug> a day'],
    ['SDLXLIFF', SDLXLIFF, 'Acute renal failure'],
    ['XLIFF 2', XLIFF_2, 'Left lung.\nFever.'],
    ['DOCX', DOCX, 'Renal artery\nbeta-blocker\n5 mg\nBox\nNote\nHeader'],
  ])('%s', (_, content, text) => {
    expect(read(content)).toEqual({ text, warnings: [] });
  });

  test('XLIFF gives the side that is in the language asked for', () => {
    expect(read(SDLXLIFF, 'fr').text).toBe('Insuffisance rénale aiguë');
    expect(() => read(SDLXLIFF, 'de')).toThrow(/is in British English, not German.*--from/);
  });
});

describe('plain text', () => {
  const text = 'Sténose de l’artère rénale\nFièvre élevée';

  test.each([
    ['a byte-order mark and CRLF', Buffer.from(`\ufeff${text.replace('\n', '\r\n\r\n')}`)],
    ['UTF-16', iconv.encode(text, 'utf-16le', { addBOM: true })],
    ['decomposed accents and hard spaces', Buffer.from(text.normalize('NFD').replaceAll(' ', '\u00a0 '))],
  ])('%s change nothing', (_, bytes) => {
    expect(read(bytes, 'fr')).toEqual({ text, warnings: [] });
  });

  test('a guessed code page is announced, and a chosen one is not', () => {
    const bytes = iconv.encode(text, 'windows-1252');
    expect(read(bytes, 'fr')).toEqual({ text, warnings: [expect.stringContaining('windows-1252')] });
    expect(read(bytes, 'fr', 'windows-1252')).toEqual({ text, warnings: [] });
  });

  test('wrapped lines are joined, and lists and cells are not', () => {
    const line = 'The scan that was made on the second day of his stay showed renal';
    expect(readPastedText(`${line}\r\nartery stenosis.\ngout\nfever\tcough`).text).toBe(
      `${line} artery stenosis.\ngout\nfever\ncough`,
    );
    expect(readPastedText(`${line}\n2. fever`).text).toBe(`${line}\n2. fever`);
  });
});

describe('refusals', () => {
  test.each([
    ['nothing', '', /holds no text/],
    ['other XML', '<?xml version="1.0"?><svg/>', /not XLIFF, TMX or HTML/],
    ['another zip', zipSync({ 'a.txt': strToU8('a') }), /not a Word document/],
    ['half a DOCX', DOCX.subarray(0, 200), /damaged/],
    ['a picture', Buffer.from(Array.from({ length: 999 }, (_, at) => (at * 7) % 251)), /is not text/],
    ['broken XLIFF', XLIFF_2.replace('</pc>', ''), /broken XML at line 2/],
    [
      'an entity',
      `<!DOCTYPE xliff [<!ENTITY e SYSTEM "e.txt">]>${XLIFF_2.replace('Fever', '&e;')}`,
      /DTDs are never loaded/,
    ],
    ['endless nesting', `<html>${'<div>'.repeat(6000)}`, /nests more than/],
    [
      'too much text',
      `${'fever '.repeat(99)}fever\n`.repeat(MAX_DOCUMENT_LENGTH / 500),
      /more than 3,000,000 characters/,
    ],
    [
      'too much unzipped text',
      docx(`<w:p>${run('a '.repeat(5000))}</w:p>`.repeat(400)),
      /more than 3,000,000 characters/,
    ],
  ])('%s', (_, content, message) => {
    expect(() => read(content)).toThrow(message);
  });

  test('a DOCX that would unzip past the limit is refused unread', () => {
    const bytes = Buffer.from(docx(''));
    bytes.writeUInt32LE(2 ** 31, bytes.lastIndexOf('PK\x01\x02') + 24);
    expect(() => read(bytes)).toThrow(/unzips to more than 1 GB/);
  });

  test('a damaged file gives tidy text or a clear refusal', async () => {
    const originals = [HTML, SDLXLIFF, XLIFF_2, 'Fièvre\r\n肾', DOCX].map((content) => Buffer.from(content));
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.uint8Array({ maxLength: 8 })), { maxLength: 4 });
    const property = fc.property(fc.constantFrom(...originals), damage, (original, cuts) => {
      const bytes = cuts.reduce((file: Buffer, [place, length, patch]) => {
        const at = place % (file.length + 1);
        const rest = file.subarray(at + (length % 2 === 0 ? patch.length : length));
        return Buffer.concat([file.subarray(0, at), patch, rest]);
      }, original);
      let text: string;
      try {
        text = read(bytes).text;
      } catch (error) {
        return error instanceof Problem;
      }
      return !/^\s|\s\s|\s$|[^\P{Cc}\n]/u.test(text) && text === text.normalize('NFC');
    });
    await fc.assert(property, { seed: 5, numRuns: 1500 });
  });
});

describe('the encoding inside a Word document', () => {
  const inEncoding = (encoding: string) =>
    zipSync({
      'word/document.xml': iconv.encode(wordPart(`<w:p>${run('œdème')}</w:p>`), encoding, { addBOM: true }),
    });

  test.each(['utf-8', 'utf-16le', 'utf-16be'])('may be %s', (encoding) => {
    expect(read(inEncoding(encoding)).text).toBe('œdème');
  });

  test('is refused where it is a code page', () => {
    expect(() => read(inEncoding('windows-1252'))).toThrow(/encoding.*save it again/);
  });
});
