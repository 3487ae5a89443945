import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Finding } from '../../../src-main/engine/scan/findings.ts';
import { scan } from '../../../src-main/engine/scan/scan.ts';
import { blocksOf, runsOf } from '../../../src-renderer/scan/marks.ts';
import { EN_FR, entry, startApp } from '../../termbase/fixture.ts';
import { LETTER, sampleRows } from './fixture.ts';

const base = (...texts: string[]) => texts.map((text, concept) => ({ text, concept, deprecated: false }));
const counts = (findings: Finding[]) => Object.fromEntries(findings.map(({ term, count }) => [term, count]));
const sample = base(...sampleRows.map(([en]) => en));

describe('known terms', () => {
  test.each([
    ['whole words in any case', ['ear'], 'Ear, heart, EAR.', { ear: 2 }],
    [
      'the longest',
      ['renal artery', 'artery'],
      'The renal artery is an artery.',
      { 'renal artery': 1, artery: 1 },
    ],
    [
      'overlapping ones',
      ['left kidney', 'kidney cyst'],
      'A left kidney cyst',
      { 'left kidney': 1, 'kidney cyst': 1 },
    ],
    [
      'any hyphen or apostrophe',
      ['beta-blocker', "Crohn's disease"],
      'beta blocker, beta‑blocker, Crohn’s disease',
      { 'beta-blocker': 2, "Crohn's disease": 1 },
    ],
    ['after an elision', ['artère'], "de l'artère", { artère: 1 }],
    ['acronyms only in capitals', ['ALL', 'gout'], 'All had ALL, not all.', { ALL: 1 }],
    ['in a term base that is all capitals', ['GOUT'], 'He has gout.', { GOUT: 1 }],
    [
      'with a full stop inside',
      ['St. Louis encephalitis'],
      'In St. Louis encephalitis',
      { 'St. Louis encephalitis': 1 },
    ],
    ['not across paragraphs', ['renal artery'], 'renal\nartery', {}],
    [
      'without spaces',
      ['肾动脉', '肾', 'B型肝炎'],
      '左肾动脉狭窄，右肾正常，有B型肝炎',
      { 肾动脉: 1, 肾: 1, B型肝炎: 1 },
    ],
    ['right to left', ['الشريان الكلوي'], 'تضيق الشريان الكلوي الأيسر', { 'الشريان الكلوي': 1 }],
  ])('are found: %s', (_, terms, text, expected) => {
    expect(counts(scan(text, base(...terms)).known)).toEqual(expected);
  });

  test('agree with a search of every stretch of words', async () => {
    const words = (most: number) =>
      fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: most });
    const property = fc.property(fc.array(words(3)), words(20), (terms, text) => {
      const known = new Set(terms.map((term) => term.join(' ')));
      const all = text.flatMap((_, start) =>
        text.flatMap((_, last) =>
          known.has(text.slice(start, last + 1).join(' ')) ? [[2 * start, 2 * last + 1]] : [],
        ),
      );
      const outermost = all.filter((a) => !all.some((b) => a !== b && b[0] <= a[0] && a[1] <= b[1]));
      const found = scan(text.join(' '), base(...known)).known.flatMap((term) => term.spans);
      expect(found.sort((a, b) => a[0] - b[0])).toEqual(outermost);
    });
    await fc.assert(property, { seed: 1 });
  });
});

describe('candidates', () => {
  test('recurring terms lead, whole, with their sentence', () => {
    const { unknown } = scan(LETTER, sample);
    expect(counts(unknown.slice(0, 3))).toEqual({
      'renal vein thrombosis': 2,
      'diabetic retinopathy': 2,
      hypomagnesemia: 2,
    });
    expect(unknown.find(({ term }) => term === 'hypomagnesemia')?.context).toBe(
      'Blood tests revealed hypomagnesemia.',
    );
    for (const left of ['was', 'the', 'vein thrombosis', 'heparin'])
      expect(counts(unknown)).not.toHaveProperty(left);
  });

  test('a repeated sentence adds to the counts, and not to the case for its wording', () => {
    const likely = (text: string) => scan(text, sample).unknown.filter((candidate) => candidate.likely);
    const [once, often] = [likely(LETTER), likely(`${LETTER}\n`.repeat(20))];
    expect(counts(often)).toEqual(Object.fromEntries(once.map(({ term, count }) => [term, 20 * count])));
    expect(counts(often)).not.toHaveProperty('Mr Dupont');
  });

  test('are found without spaces', () => {
    const terms = base('肾动脉狭窄', '肺动脉狭窄', '肝静脉血栓', '肺静脉血栓', '肝动脉', '肾囊肿', '肝囊肿');
    expect(scan('他因肾静脉血栓入院。我们认为肾静脉血栓已经好转。', terms).unknown[0]).toMatchObject({
      term: '肾静脉血栓',
      count: 2,
    });
  });

  test.each([
    ['one word repeated', 'nephritis '.repeat(5000)],
    ['one long word', 'a'.repeat(50_000)],
    ['emoji and marks', '🫀\u0301 '.repeat(2000)],
  ])('%s gives a short list', (_, text) => {
    const { unknown } = scan(text, sample);
    expect(unknown.length).toBeLessThan(5);
    expect(unknown.filter(({ term }) => term.length > 1000)).toEqual([]);
  });
});

test('the blocks of the view spell the text, with every mark whole', () => {
  const text = `${LETTER}\n${LETTER.replaceAll('\n', ' ').repeat(30)}\n${'肾动脉狭窄'.repeat(2000)}`;
  const findings = scan(text, [...sample, ...base('肾动脉狭窄')]);
  const known = findings.known.map((term) => ({ ...term, translations: [], instead: [] }));
  const blocks = blocksOf({ ...findings, known, text, warnings: [] });
  const shown = blocks.flatMap((block) => runsOf(text, block).map((run) => run.text));
  expect(shown.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
  expect(Math.max(...blocks.map(({ start, end }) => end - start))).toBeLessThan(4100);
  expect(
    blocks.every(({ start, end, marks }) => marks.every((mark) => mark.start >= start && mark.end <= end)),
  ).toBe(true);
});

describe('through the app', () => {
  test('gives translations, deprecated terms and gaps', async () => {
    const { terms } = entry('Down syndrome', 'trisomie 21');
    const deprecated = { language: 'en', text: 'mongolism', status: 'deprecated' } as const;
    const app = startApp([{ terms: [...terms, deprecated] }, entry('gout')]);
    const { known } = await app.call('scanText', { ...EN_FR, text: 'Mongolism and gout' });
    expect(known).toMatchObject([
      { term: 'mongolism', deprecated: true, instead: ['Down syndrome'], translations: ['trisomie 21'] },
      { term: 'gout', deprecated: false, translations: [] },
    ]);
  });

  test('finds inflected forms, and says so', async () => {
    const app = startApp(sampleRows.map(([en, fr]) => entry(en, fr)));
    const { known, unknown } = await app.call('scanText', {
      ...EN_FR,
      text: `${LETTER}\nThe renal artery has two gastric ulcers.`,
    });
    expect(known.find(({ term }) => term === 'renal artery')).toMatchObject({
      count: 2,
      inflected: ['renal arteries'],
    });
    expect(known.find(({ term }) => term === 'gastric ulcer')?.inflected).toEqual(['gastric ulcers']);
    expect(counts(unknown)).not.toHaveProperty('renal arteries');
  });

  test('can be cancelled, and scans again', async () => {
    const app = startApp([entry('fever', 'fièvre')]);
    const stop = new AbortController();
    const options = { signal: stop.signal, onProgress: () => stop.abort() };
    await expect(
      app.call('scanText', { ...EN_FR, text: LETTER.repeat(2000) }, options),
    ).rejects.toMatchObject({ code: 'cancelled' });
    expect(counts((await app.call('scanText', { ...EN_FR, text: LETTER })).known)).toEqual({ fever: 1 });
  });
});
