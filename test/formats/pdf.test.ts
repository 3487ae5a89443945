import { expect, test } from 'vitest';
import { Problem } from '../../src-main/core/problem.ts';
import { readFile } from '../../src-main/formats/documents/files.ts';
import { bytesSource } from '../../src-main/formats/source.ts';
import { column, type Drawn, japanesePdf, pdf } from './pdf-fixture.ts';

const read = (bytes: Buffer) =>
  readFile(bytesSource(bytes, 'paper.pdf'), { language: 'en' }, () => undefined);
const paragraphs = async (...pages: Drawn[][]) => (await read(pdf(...pages))).text.split('\n');

const LEFT = column(50, 200, ['She was admitted with fever and a', 'dry cough, and had severe mitral']);
const RIGHT = column(320, 200, ['regurgitation on echocardiography.', 'Surgery followed.']);

test.each([
  ['one after the other', [...LEFT, ...RIGHT]],
  ['the right one first', [...RIGHT, ...LEFT]],
  ['line by line across the page', [LEFT[0], RIGHT[0], LEFT[1], RIGHT[1]]],
])('columns are read in order when they are drawn %s', async (_, page) => {
  expect(await paragraphs([['Case report', 50, 150, 16], ...page])).toEqual([
    'Case report',
    'She was admitted with fever and a dry cough, and had severe mitral regurgitation on echocardiography. Surgery followed.',
  ]);
});

test('a sentence runs on past footnotes, page numbers and running heads, which are kept once', async () => {
  const frame = (page: number): Drawn[] => [
    [`Journal of Cases, page ${page}`, 50, 40],
    [String(page), 300, 770],
  ];
  expect(
    await paragraphs(
      [...frame(1), ...LEFT, ['No funding.', 50, 680, 8]],
      [...frame(2), ...column(50, 120, ['regurgitation.'])],
    ),
  ).toEqual([
    'She was admitted with fever and a dry cough, and had severe mitral regurgitation.',
    'No funding.',
    'Journal of Cases, page 1',
  ]);
});

test('a hyphen at the end of a line stays only where it belongs to the word', async () => {
  const lines = [
    'He had a long history of hyper-',
    'tension, and then had Guillain-',
    'Barré syndrome. He took a beta-',
    'blocker before the first chest X-',
    'ray. The beta-blocker was halved.',
  ];
  expect(await paragraphs(column(50, 200, lines))).toEqual([
    'He had a long history of hypertension, and then had Guillain-Barré syndrome. He took a beta-blocker before the first chest X-ray. The beta-blocker was halved.',
  ]);
});

test('a compound of three words keeps the hyphen at which it is broken', async () => {
  expect(await paragraphs(column(50, 200, ['The surgeons then made a Roux-', 'en-Y loop.']))).toEqual([
    'The surgeons then made a Roux-en-Y loop.',
  ]);
});

test('text that is not hyphenated to fit keeps every hyphen', async () => {
  const lines = [
    ...Array<string>(30).fill('and the tumour had many more cells'),
    'which were all long and spindle-',
    'shaped.',
  ];
  expect((await paragraphs(column(50, 150, lines)))[0]).toMatch(/spindle-shaped\.$/);
});

test('a justified line with wide gaps is one line', async () => {
  const loose: Drawn[] = [
    ['chromatin', 50, 212],
    ['is', 137, 212],
    ['distributed', 182, 212],
  ];
  expect(
    await paragraphs([['In the nuclei of these cells, the', 50, 200], ...loose, ['unevenly.', 50, 224]]),
  ).toEqual(['In the nuclei of these cells, the chromatin is distributed unevenly.']);
});

test('cells stay apart, and raised numbers do not join what they follow', async () => {
  const table = [...column(50, 200, ['fever', 'cough']), ...column(200, 200, ['mild', 'dry'])];
  const raised: Drawn[] = [
    ['anemia', 50, 400],
    ['12', 86, 396, 6],
    ['at 4 x 10', 100, 400],
    ['9', 154, 396, 6],
    ['/L', 158, 400],
  ];
  expect(await paragraphs([...table, ...raised])).toEqual([
    'fever',
    'cough',
    'mild',
    'dry',
    'anemia ¹² at 4 x 10⁹/L',
  ]);
});

test('pages of pictures are named, and a PDF of nothing else is refused', async () => {
  expect((await read(pdf(LEFT, [], []))).warnings).toEqual([
    expect.stringContaining('no text on pages 2, 3'),
  ]);
  await expect(read(pdf([], [['2', 300, 770]]))).rejects.toThrow(/paper.pdf has no text.*pictures.*OCR/);
});

test('a PDF that needs a password says so', async () => {
  const key = `<${'ab'.repeat(32)}>`;
  const lock = `/Encrypt << /Filter /Standard /V 1 /R 2 /O ${key} /U ${key} /P -4 >> /ID [<01> <01>] /Root`;
  await expect(
    read(Buffer.from(pdf(LEFT).toString('latin1').replace('/Root', lock), 'latin1')),
  ).rejects.toThrow(/needs a password/);
});

test('a PDF that is cut short anywhere gives its text or a clear refusal', async () => {
  const whole = pdf(LEFT, RIGHT);
  await expect(read(whole.subarray(0, 20))).rejects.toThrow(/paper.pdf is a damaged PDF/);
  for (let length = 20; length < whole.length; length += 97) {
    const outcome = await read(whole.subarray(0, length)).catch((error: unknown) => error as Error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(Problem);
    else expect(outcome.text).toContain('mitral');
  }
});

test.each([
  ['H', [100, 114]],
  ['V', [86, 100]],
] as const)('Japanese is read through its CMap, whole across lines (%s)', async (mode, [x, y]) => {
  const [first, second] = ['本剤の投与を始める前に必ず肝機', '能を検査すること。'];
  const file = japanesePdf(mode, [
    [first, 100, 100],
    [second, x, y],
  ]);
  expect(await read(file)).toEqual({ text: first + second, warnings: [] });
});
