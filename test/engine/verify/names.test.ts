import { expect, test } from 'vitest';
import { ReferenceIndex } from '../../../src-main/engine/matching/reference-index.ts';
import { BitextReader } from '../../../src-main/engine/verify/bitext.ts';
import { ReplacedNames } from '../../../src-main/engine/verify/replaced-names.ts';
import { sampleRows } from '../../features/scan/fixture.ts';

const pairsOf = (rows: string[][]) => rows.map(([source, target], concept) => ({ source, target, concept }));
/** Model-written. The sample's words stand in for a dictionary's. */
const WORDS = [
  ...sampleRows.flatMap(([en, fr]) =>
    en.split(' ').map((word, at) => [word, fr.split(' ').at(-1 - at) ?? fr]),
  ),
  ...['ytterbium', 'zirconium'].map((word) => [word, word]),
];
const BONES = [
  ['talus', 'astragale'],
  ['scapula', 'omoplate'],
];
const referenceIndex = new ReferenceIndex([
  { name: 'Bones', kind: 'terminology', credit: '', pairs: pairsOf(BONES) },
  {
    name: 'Words',
    kind: 'dictionary',
    credit: '',
    pairs: pairsOf(WORDS).map((pair) => ({ ...pair, partOfSpeech: 'noun' })),
  },
]);
const reader = new BitextReader(
  { direction: { from: 'en', to: 'fr' }, pairs: [], targets: [] },
  referenceIndex,
);
const names = new ReplacedNames(reader, referenceIndex);

test.each([
  ['Stop efavirenz.', "Arrêter l'éfavirenz.", 'éfavirenz', 'ritonavir', 'efavirenz'],
  ['Give hydroxyzine.', "Donner de l'hydroxyzine.", 'hydroxyzine', 'hydralazine', 'hydroxyzine'],
  ['Low ytterbium', 'Ytterbium bas', 'Ytterbium', 'Zirconium', 'ytterbium'],
  ['The talus', "L'astragale", 'astragale', 'omoplate', 'talus'],
])('“%s” is “%s”, and not with “%s” as “%s”', (source, target, right, wrong, term) => {
  expect(names.in(reader.read({ source, target }))).toEqual([]);
  const spoiled = target.replace(right, wrong);
  const faults = names.in(reader.read({ source, target: spoiled }));
  expect(faults).toMatchObject([{ kind: 'replaced', term }]);
  expect(spoiled.slice(...faults[0].targetMarks[0])).toBe(wrong);
});

test.each([
  ['The talus', "L'omoplate, osselet"],
  ['Hydroxyzine in the puerperium', 'Hydroxyzine en post-partum'],
  ['Efavirenz or ritonavir', 'Ritonavir ou éfavirenz'],
  ['Efavirenz, and efavirenz with ritonavir', 'Éfavirenz, seul ou avec du ritonavir'],
])('“%s” may be “%s”', (source, target) => {
  expect(names.in(reader.read({ source, target }))).toEqual([]);
});
