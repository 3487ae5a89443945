import { expect, test } from 'vitest';
import { joinOnIds } from '../../src-main/formats/library/join.ts';
import { openPublished } from '../../src-main/formats/library/published.ts';
import { bytesSource } from '../../src-main/formats/source.ts';
import { anatomy, hpo, orphanet, WORDS, wiktionary } from '../features/library/published-files.ts';

const open = (content: string | Buffer) => openPublished(bytesSource(Buffer.from(content), 'file'));
const entriesOf = (files: (string | Buffer)[], languages?: string[]) => [
  ...joinOnIds(
    files.flatMap((file) => [...open(file)!.read()]),
    languages,
  ),
];
const wordsOf = (...inputs: Parameters<typeof entriesOf>) =>
  entriesOf(...inputs).map(({ terms }) =>
    terms.map(({ text, gender }) => (gender ? `${text}/${gender[0]}` : text)),
  );

test('Orphanet is joined on its codes, once for each disorder', () => {
  const files = [
    orphanet('es', { 1: 'Quiste &amp; fístula', 2: 'Sola' }),
    orphanet('fr', { 3: 'Seule', 1: 'Kyste &amp; fistule' }),
  ];
  expect(entriesOf(files)).toEqual([
    {
      externalId: 'ORPHA:1',
      terms: [
        { language: 'es', text: 'Quiste & fístula' },
        { language: 'fr', text: 'Kyste & fistule' },
      ],
    },
  ]);
});

test('Orphanet is read in the encoding that it declares', () => {
  const older = Buffer.from(orphanet('fr', { 1: 'Céphalée' }).replace('UTF-8', 'ISO-8859-1'), 'latin1');
  expect(wordsOf([orphanet('en', { 1: 'Headache' }), older])).toEqual([['Headache', 'Céphalée']]);
});

test('two translations of HPO are joined without their English, and only where both are official', () => {
  const french = hpo('fr', [
    [1, 'Fever', 'Fièvre'],
    [2, 'Cough', 'Toux'],
  ]);
  const spanish = hpo('es', [
    [1, 'Pyrexia', 'Fiebre'],
    [2, 'Cough', 'Tos', 'CANDIDATE'],
  ]);
  expect(wordsOf([french, spanish], ['es', 'fr'])).toEqual([['Fièvre', 'Fiebre']]);
});

test('anatomy loses its markers, and the names that were abbreviated', () => {
  const table = anatomy(
    '(Accessory rib);(Costa);(Côte accessoire);;;;7*1',
    'Facial nerve (VII);Nervus;Nerf facial (VII);;;;8',
    '3: Joints;3: Juncturae;3: Articulations;;;;9',
    'Renal pelvis;Pelvis;Bassinet/ pelvis rénal;;;;10',
    'Lower part of limb;Pars;Partie inf. du membre;;;;11',
    'Cut short;Bre',
    ';;;;;;',
  );
  expect(wordsOf([table], ['en', 'fr'])).toEqual([
    ['Accessory rib', 'Côte accessoire'],
    ['Facial nerve', 'Nerf facial'],
    ['Joints', 'Articulations'],
    ['Renal pelvis', 'Bassinet'],
  ]);
});

test.each([
  ['French', 'rein {m}, \\[food, dated\\] rognon {m}; abats {m-p}', ['rein/m', 'rognon/m', 'abats/m']],
  [
    'French',
    'artiste {m} {f}, salle (f), fagot (of sticks, twigs), amas.',
    ['artiste', 'salle/f', 'fagot', 'amas'],
  ],
  ['French', 'dire ... vite, of metal: besant, rein', ['rein']],
  ['Russian', 'почка {f} [c gray]/póčka, počka/[/c], скучно /skúšno, skúčno/', ['почка/f', 'скучно']],
  ['Swedish', 'njure {c}, hjärta {n} [i](poetic)[/i]', ['njure/o', 'hjärta/n']],
  ['Mandarin', '腎臟, 肾脏 /shènzàng/, 腰子 /yāozi/', ['肾脏', '腰子']],
  ['Mandarin', '惡魔似, 恶魔似, 山藥 山药 /shānyào/', ['恶魔似', '山药']],
])('a line of the %s dictionary is cleaned: %s', (language, line, words) => {
  expect(wordsOf([wiktionary(language, [['word', 'n', '', line]])])).toEqual([['word', ...words]]);
});

test('a dictionary has an entry for each sense, the main one first, and is joined on senses', () => {
  const french = wiktionary('French', [
    ['kidney', 'n', '[i](food)[/i]', 'rognon {m}'],
    ['kidney', 'n', '[c gray]/ˈkɪd(ə)ni/[/c] (organ)', 'rein {m}'],
  ]);
  const spanish = wiktionary('Spanish', [['kidney', 'n', '[i](organ)[/i]', 'riñón {m}']]);
  expect(entriesOf([french])).toMatchObject([
    { definition: 'organ', terms: [{ partOfSpeech: 'noun' }, { text: 'rein', gender: 'masculine' }] },
    { definition: 'food' },
  ]);
  expect(wordsOf([french, spanish], ['es', 'fr'])).toEqual([['rein/m', 'riñón/m']]);
});

test('other files are left to the import, and broken ones are refused', () => {
  expect(open('en\tfr\nrib\tcôte\n')).toBeUndefined();
  expect(open('')).toBeUndefined();
  expect(() => entriesOf([WORDS.subarray(0, -12)])).toThrow(/cut short/);
  expect(() => entriesOf([orphanet('fr', { 1: 'Kyste' }).slice(0, -20)])).toThrow(/broken XML/);
  const resaved = Buffer.from(anatomy('Rib;Costa;Côte;;;;1').slice(1), 'latin1');
  expect(() => entriesOf([resaved])).toThrow(/another encoding/);
});
