import { describe, expect, test } from 'vitest';
import { scan } from '../../../src-main/engine/scan/scan.ts';
import { Stock } from '../../../src-main/engine/scan/stock.ts';
import { TermChecks } from '../../../src-main/engine/verify/term-checks.ts';

/**
 * Entries are `source=translation|synonym`, parted by semicolons. `!` marks a forbidden term, `^` a case-sensitive
 * one, and `*` one that is not to be translated. All the cases are model-written.
 */
function standardOf(languages: string, entries: string) {
  const [from, to] = languages.includes(' ') ? languages.split(' ') : ['en', languages];
  const termOf = (text: string, concept: number) => ({
    text: text.replace(/^[!^*]/, ''),
    concept,
    deprecated: text[0] === '!',
    caseSensitive: text[0] === '^',
    untranslatable: text[0] === '*',
  });
  const rows = entries.split('; ').map((entry) => entry.split('='));
  const sources = rows.map(([source], concept) => termOf(source, concept));
  const targets = rows.flatMap(
    ([, texts], concept) => texts?.split('|').map((text) => termOf(text, concept)) ?? [],
  );
  const pairs = targets
    .filter(({ deprecated }) => !deprecated)
    .map(({ text, concept }) => ({ source: sources[concept].text, target: text, concept }));
  return { direction: { from, to }, sources, targets, pairs };
}

const faultsIn = (languages: string, entries: string, source: string, target: string) =>
  new TermChecks(standardOf(languages, entries)).faultsIn({ source, target });

// prettier-ignore
test.each([
  ['fr', 'heart failure=insuffisance cardiaque', 'Renal and heart failure', 'Insuffisance rénale et cardiaque'],
  ['fr', 'heart failure=insuffisance cardiaque', 'Heart failure', 'Insuffisances rénale, hépatique ou cardiaque'],
  ['fr en', 'insuffisance cardiaque=heart failure', 'Une insuffisance cardiaque', 'Heart and kidney failure'],
  ['fr', 'hormone=hormone', 'Hormone levels', 'Les taux hormonaux'],
  ['es', 'lesion=lesión', 'Two lesions', 'Dos lesiones'],
  ['de', 'tumour=Geschwulst', 'Two tumours', 'Zwei Geschwülste'],
  ['de', 'dose=Dosis; overdose=Überdosis', 'The daily dose', 'Die Tagesdosis'],
  ['de', 'pain=Schmerz; head=Kopf; headache=Kopfschmerz', 'A pain in the head', 'Ein Kopfschmerz'],
  ['de', 'lung cancer=Lungenkrebs', 'Lung cancer, and of the skin', 'Lungen-, Darm- und Hautkrebs'],
  ['nl', 'liver damage=leverschade', 'Liver damage', 'Leverfunctie en -schade'],
  ['ru', 'vessel=сосуд; rib=ребро', 'Vessels of the ribs', 'Сосуды рёбер'],
  ['ru', 'eclampsia=эклампсия', 'Pre-eclampsia', 'Преэклампсия'],
  ['pl', 'dose=dawka; kidney=nerka', 'Doses in the kidney', 'Wielkość dawek w nerce'],
  ['fi', 'kidney=munuainen', 'Of the kidney', 'Munuaisen sairaus'],
  ['uk', 'liver=печінка', 'Of the liver', 'Хвороби печінки'],
  ['tr', 'warm=ılık', 'WARM WATER', 'ILIK SU'],
  ['ar', 'liver=الكبد; infection=عدوى', 'Infection of the liver', 'العدوى بالكبد'],
  ['he', 'diabetes=סוכרת', 'For diabetes', 'תרופה לסוכרת'],
  ['ko', 'liver=간; insulin=인슐린', 'Insulin in the liver', '간에서는 인슐린을'],
  ['zh', 'chronic pain=慢性疼痛', 'Chronic pain', '慢性的疼痛'],
  ['zh', 'MRI=磁共振成像（MRI）', 'An MRI', '进行磁共振成像'],
  ['nl', 'itch=jeuk/pruritus', 'An itch', 'Jeuk'],
  ['de', 'CD4+=CD4+; CD4-=CD4-', 'CD4+ and CD4- cells', 'CD4+ und CD4- Zellen'],
  ['de', 'patient=Patient; organ=Organ; dose=Dosis', 'Patience with organic dosing', 'Geduld'],
  ['de', 'name=Vorname', 'Dear %(name)s, {{name}}: name@example.org <name>', 'Hallo'],
  ['de', '^Start=Starttaste', 'Then start again', 'Dann neu beginnen'],
  ['de', '*EasyHaler', 'The EasyHaler cap', 'Die EasyHaler-Kappe'],
  ['de', 'tablet=Tablette; water=Wasser', 'Take a tablet, and swallow the tablet with water.', 'Eine Tablette nehmen und sie mit Wasser schlucken.'],
  ['fr', 'drug=!drogue; narcotic=drogue', 'A narcotic drug', 'Une drogue'],
])('%s, with %s: “%s” may be “%s”', (languages, entries, source, target) => {
  expect(faultsIn(languages, entries, source, target)).toEqual([]);
});

// prettier-ignore
test.each([
  ['fr', 'heart failure=insuffisance cardiaque', 'Heart failure', 'Insuffisance rénale et arrêt cardiaque', 'missing'],
  ['fr', 'heart failure=insuffisance cardiaque', 'Heart failure', 'Insuffisance rénale par arrêt cardiaque', 'missing'],
  ['fr', 'heart failure=insuffisance cardiaque', 'Heart failure', 'Une insuffisance. Le rythme cardiaque', 'missing'],
  ['fr', 'lung disease=maladie pulmonaire', 'Lung disease', 'Embolie pulmonaire et maladie', 'missing'],
  ['fr', 'esophagus=œsophage', 'The oesophagus', "L'estomac", 'missing'],
  ['fr', 'dose=dose', 'A dose', 'Une surdose', 'missing'],
  ['de', 'dose=Dosis', 'A dose', 'Eine Überdosis', 'missing'],
  ['de', 'sulfate=Sulfat', 'A sulfate', 'Ein Sulfit', 'missing'],
  ['de', 'liver=Leber; life=Leben', 'The liver', 'Das Leben', 'missing'],
  ['de', 'prednisone=Prednison', 'Prednisone therapy', 'Eine Prednisolontherapie', 'missing'],
  ['ru', 'prednisone=преднизон', 'With prednisone', 'С преднизолоном', 'missing'],
  ['zh', 'nephritis=肾炎', 'Nephritis', '肾盂炎', 'missing'],
  ['ko en', '폐렴=pneumonia', '폐렴으로 입원', 'Admitted with asthma', 'missing'],
  ['ru en', 'желудок=stomach', 'Язва желудка', 'Ulcer of the leg', 'missing'],
  ['uk en', 'печінка=liver', 'Хвороби печінки', 'Kidney disease', 'missing'],
  ['de', 'CD4+=CD4+', 'CD4+ cells', 'CD4- Zellen', 'missing'],
  ['de', 'computed tomography (CT)=Computertomographie', 'A CT scan', 'Ein Ultraschall', 'missing'],
  ['de', '^Start=Starttaste', 'Press Start', 'Drücken', 'missing'],
  ['de', 'pH=^pH', 'The pH', 'Der Ph', 'missing'],
  ['de', '*EasyHaler', 'The EasyHaler', 'Der Easyhaler', 'missing'],
  ['de', 'arm=Arm; leg=Bein', 'One arm, then the other arm', 'Ein Arm, dann das andere Bein', 'missing'],
  ['fr', 'pill=comprimé; pill=!cachet', 'A pill, two pills', 'Un comprimé, deux cachets', 'forbidden'],
  ['pl', 'tablet=tabletka|!pigułka', 'Five tablets', 'Pięć pigułek', 'forbidden'],
])('%s, with %s: “%s” as “%s” is %s', (languages, entries, source, target, kind) => {
  expect(faultsIn(languages, entries, source, target).map((fault) => fault.kind)).toEqual([kind]);
});

test('a ban on a row of its own names the term of the other row', () => {
  expect(faultsIn('fr', 'pill=comprimé; pill=!cachet', 'A pill', 'Un cachet')).toMatchObject([
    { kind: 'forbidden', term: 'cachet', expected: 'comprimé' },
  ]);
});

test('a verification holds a translation to just the terms that a scan finds', () => {
  const standard = standardOf(
    'de',
    'esophagus=x; patient=x; artery=x; Anemia, Aplastic=x; ALL=x; beta blocker=x; MRI=x',
  );
  const source = 'Patience: all oesophagus¹² arteries, MRIs, aplastic anaemia and a betablocker.';
  const { known } = scan(source, new Stock(standard.sources, { language: 'en', pairs: standard.pairs }));
  const terms = ['esophagus', 'artery', 'MRI', 'Anemia, Aplastic', 'beta blocker'];
  expect(known.map(({ term }) => term)).toEqual(terms);
  expect(new TermChecks(standard).faultsIn({ source, target: 'Nichts' }).map(({ term }) => term)).toEqual(
    terms,
  );
});

describe('across a file', () => {
  function faultsAcross(entries: string, rows: string[][]) {
    const checks = new TermChecks(standardOf('fr', entries));
    for (const [source, target] of rows) checks.faultsIn({ source, target });
    return checks.faultsAcross().map(([{ target }, { kind, expected }]) => [target, kind, expected]);
  }

  test('the rarer of two allowed translations is listed once', () => {
    const targets = ['Un cubitus long', 'Une ulna courte', 'Deux ulnas', 'Le cubitus', "L'ulna"];
    expect(
      faultsAcross(
        'ulna=cubitus|ulna',
        targets.map((target) => ['The ulna', target]),
      ),
    ).toEqual([['Un cubitus long', 'inconsistent', 'ulna']]);
  });

  test('an abbreviation beside its full form is no second translation', () => {
    const rows = [
      ['A stroke', 'Un accident vasculaire cérébral (AVC)'],
      ['The stroke', "L'AVC"],
    ];
    expect(faultsAcross('stroke=accident vasculaire cérébral|AVC', rows)).toEqual([]);
  });

  test('a heading needs no entry, and may be inflected', () => {
    const rows = ['Effets indésirables', 'Effet indésirable', 'Effets secondaires'].map((each) => [
      'Side effects',
      each,
    ]);
    expect(faultsAcross('ulna=ulna', rows)).toEqual([
      ['Effets secondaires', 'inconsistent', 'Effets indésirables'],
    ]);
  });
});
