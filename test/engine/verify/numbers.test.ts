import { expect, test } from 'vitest';
import { comparerFor } from '../../../src-main/engine/checks/discrepancies.ts';

/** What is marked on each side. */
function marked(source: string, target: string): string[] {
  return comparerFor(source)(target).map(({ sourceMarks, targetMarks }) =>
    [sourceMarks.map((span) => source.slice(...span)), targetMarks.map((span) => target.slice(...span))].join(
      '→',
    ),
  );
}

test.each([
  ['2.5 mg daily', '2,5 mg par jour'],
  ['10,000 units', '10 000 unités'],
  ['1,234.5 ml', '1234,5 mL'],
  ['On 03/04/2020 at 14.30', 'Le 4.3.2020 à 14 h 30'],
  ['Type II diabetes', 'Diabète de type 2'],
  ['Stage Ⅲ', 'Stade III'],
  ['Hepatitis B', 'Гепатит В'],
  ['Cytochrome C', 'cytochrome c'],
  ['Type 2 for 30 days', 'النوع ٢ لمدة ٣٠ يوما'],
  ['The 5th finger, type 12', '第五指，１２型'],
  ['1.73 m2', '1,73 m²'],
  ['50 mcg', '50 µg'],
  ['5 mg and 5 ml', '5 ml et 5 mg'],
  ['HIV-1', 'HIV-1 (virus de type 1)'],
  ['He fell. A scan followed.', 'Il est tombé. Un scanner a suivi.'],
])('“%s” and “%s” have the same numbers', (source, target) => {
  expect(marked(source, target)).toEqual([]);
});

test.each([
  ['2.5 mg', '25 mg', ['2.5→25']],
  ['2.5 mg', '5,2 mg', ['2.5→5,2']],
  ['0.05 mg', '0,5 mg', ['0.05→0,5']],
  ['10,000 units', '100 000 unités', ['10,000→100 000']],
  ['5 mg', '5 g', ['5 mg→5 g']],
  ['Type I or II', 'type I ou III', ['II→III']],
  ['Type II', 'type 3', ['II→3']],
  ['Type IIIA', 'type IIIB', ['IIIA→IIIB']],
  ['Vitamin D deficiency', "Manque d'apport en vitamine C", ['D→C']],
  ['Hepatitis B', 'Гепатит С', ['B→С']],
  ['Factor H', 'Facteur hépatique', ['H→']],
  ['Fetuin A concentration', '循环胎球蛋白D浓度降低情况异常', ['A→D']],
  ['Patient ID, type I', 'Patient, type II', ['I→II', 'ID→']],
  ['Level C4', 'Niveau C5', ['C4→C5']],
  ['Trisomy', 'Trisomie 21', ['→21']],
  ['10⁹ cells', '10⁶ cellules', ['10⁹→10⁶']],
])('“%s” and “%s” differ in %s', (source, target, marks) => {
  expect(marked(source, target)).toEqual(marks);
});
