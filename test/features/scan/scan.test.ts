import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ReferenceIndex } from '../../../src-main/engine/matching/reference-index.ts';
import type { BaseTerm } from '../../../src-main/engine/matching/terms/term.ts';
import type { Finding } from '../../../src-main/engine/scan/findings.ts';
import { scan as scanStock } from '../../../src-main/engine/scan/scan.ts';
import { consult, Stock } from '../../../src-main/engine/scan/stock.ts';
import { blocksOf, runsOf } from '../../../src-renderer/scan/marks.ts';
import { EN_FR, entry, startApp } from '../../termbase/fixture.ts';
import { LETTER, sampleRows } from './fixture.ts';

const base = (...texts: string[]) => texts.map((text, concept) => ({ text, concept, deprecated: false }));
const scan = (text: string, terms: BaseTerm[]) => scanStock(text, new Stock(terms, { texts: [text] }));
const counts = (findings: Finding[]) => Object.fromEntries(findings.map(({ term, count }) => [term, count]));
const sample = base(...sampleRows.map(([en]) => en));

describe('known terms', () => {
  test.each([
    ['whole words in any case', ['ear'], 'Ear, heart, LEFT EAR.', { ear: 2 }],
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
    ['an inverted heading', ['Anemia, Sickle Cell'], 'sickle cell anemia', { 'Anemia, Sickle Cell': 1 }],
    ['in no other order', ['left to right shunt'], 'a right to left shunt', {}],
    [
      'regional spellings and ligatures',
      ['edema', 'leukocyte'],
      'oedema, œdema, leucocyte',
      { edema: 2, leukocyte: 1 },
    ],
    ['without accents', ['sténose rénale'], 'STENOSE RENALE', { 'sténose rénale': 1 }],
    [
      'not short words that differ in one',
      ['maïs', 'côte', 'hémoglobine A'],
      'mais ce côté, hémoglobine à 9',
      {},
    ],
    [
      'joined or apart',
      ['beta blocker', 'extracapsular', 'B12'],
      'betablocker, extra capsular, B 12',
      { 'beta blocker': 1, extracapsular: 1, B12: 1 },
    ],
    [
      'not by joining small words',
      ['atypical', 'désinfection', 'type 12'],
      'a typical, des infection, type 1 2',
      {},
    ],
    ['with a typo', ['myocardial infarction'], 'myocardial infraction', { 'myocardial infarction': 1 }],
    [
      'not other terms',
      ['hypokalemia', 'terminal ileum', 'hepatitis B', 'type 1'],
      'hyperkalemia, terminal ilium, hepatitis C, type 2',
      {},
    ],
    ['not another operation', ['open nephrostomy'], 'an open nephrotomy', {}],
    ['Mg, and not MG or mg', ['Mg', 'gout'], 'In MG, 5 mg of Mg', { Mg: 1 }],
    ['MG, and not Mg or mg', ['MG', 'gout'], 'In MG, 5 mg of Mg', { MG: 1 }],
    [
      'behind Arabic prefixes',
      ['الشريان الكلوي', 'كبد'],
      'وبالشريان الكلوي، للشريان الكلوي، والكبد',
      { 'الشريان الكلوي': 2, كبد: 1 },
    ],
    [
      'behind Hebrew prefixes',
      ['דלקת ריאות', 'סוכרת'],
      'ומדלקת ריאות, דלקת הריאות, לסוכרת',
      { 'דלקת ריאות': 2, סוכרת: 1 },
    ],
    ['with vowel marks', ['كبد'], 'كَبِد', { كبد: 1 }],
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

describe('a single word', () => {
  const pairsOf = (rows: string[][]) =>
    rows.map(([source, target, partOfSpeech], concept) => ({ source, target, concept, partOfSpeech }));
  const rows = [
    ...sampleRows.map(([en, fr]) => [fr, en]),
    ['Danse', 'Dancing'],
    ['Dos', 'Back'],
    ['Moi', 'Ego'],
    ['Or', 'Gold'],
  ];
  const words = [
    ['dans', 'in', 'other'],
    ['or', 'now', 'other'],
    ['or', 'gold'],
    ['mois', 'month'],
    ['moi', 'ego'],
    ['dose', 'dose'],
    ['dos', 'back'],
  ];
  const known = (text: string, dictionary: string[][]) => {
    const consulted = consult(
      new ReferenceIndex([{ name: 'Words', kind: 'dictionary', credit: '', pairs: pairsOf(dictionary) }]),
    );
    const own = new Stock(base(...rows.map(([fr]) => fr)), {
      language: 'fr',
      pairs: pairsOf(rows),
      texts: [text],
      references: consulted,
    });
    return counts(scanStock(text, own, { consulted }).known);
  };

  test.each([
    ['with a dictionary', words],
    ['without one', []],
  ])('is a form of a term only on real evidence, %s', (_, dictionary) => {
    expect(known('Dans un mois, une dose pour les poumons.', dictionary)).toEqual({ poumon: 1 });
  });

  test('is no term where the dictionary has it as a word of grammar', () => {
    expect(known('Or le dos va bien.', words)).toEqual({ Dos: 1 });
  });
});

test.each([
  ['He had severe mitral annular calcification (MAC). The MAC grew.', 'MAC', 'mitral annular calcification'],
  [
    'Il a une broncho-pneumopathie chronique obstructive (BPCO).',
    'BPCO',
    'broncho-pneumopathie chronique obstructive',
  ],
  [
    'Sa BPCO (bronchopneumopathie chronique obstructive) va mieux.',
    'BPCO',
    'bronchopneumopathie chronique obstructive',
  ],
  [
    'A test for the anti-mitochondrial antibodies (AMAs; 1:80) was done.',
    'AMAs',
    'anti-mitochondrial antibodies',
  ],
])('an abbreviation is linked to its full form in “%s”', (text, short, full) => {
  const { unknown } = scan(text, sample);
  expect(unknown.find(({ term }) => term === short)).toMatchObject({ fullForm: full, likely: true });
  expect(unknown.find(({ term }) => term === full)).toMatchObject({ abbreviation: short, likely: true });
});

test('other brackets link nothing, and an acronym is counted apart from a unit', () => {
  const { unknown } = scan(
    'He was seen in Lyon (UK) for myasthenia gravis (MG), and took 5 mg (daily).',
    sample,
  );
  expect(unknown.filter(({ fullForm }) => fullForm)).toMatchObject([{ term: 'MG', count: 1 }]);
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
    for (const left of ['was', 'the', 'put down', 'heparin'])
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
    expect(
      counts(scan('他因肾静脉血栓入院。我们认为肾静脉血栓已经好转。', terms).unknown.slice(0, 2)),
    ).toMatchObject({ 肾静脉血栓: 2 });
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
  const blocks = blocksOf({ ...findings, known, text, files: [], warnings: [] });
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
