import { expect, test } from 'vitest';
import { comparerFor } from '../../../src-main/engine/checks/discrepancies.ts';
import { languagesOf } from '../../../src-main/engine/languages/index.ts';
import { uncheckedIn } from '../../../src-main/engine/languages/unchecked.ts';

function opposites(pair: string, source: string, target: string) {
  const [from, to] = pair.split(' ');
  return comparerFor(
    source,
    undefined,
    languagesOf({ from, to }),
  )(target)
    .filter(({ kind }) => kind === 'opposite')
    .map(({ text }) => text);
}

test.each([
  ['en fr', 'unstable angina', 'angor stable', 'unstable'],
  ['en fr', 'afebrile', 'fébrile', 'afebrile'],
  ['en fr', 'nonepileptic seizure', 'crise épileptique', 'nonepileptic'],
  ['en fr', 'non-invasive ventilation', 'ventilation invasive', 'non'],
  ['en fr', 'nonalcoholic steatosis without fibrosis', 'stéatose alcoolique sans fibrose', 'nonalcoholic'],
  ['en fr', 'stable angina', 'angor instable', 'stable'],
  ['en fr-CA', 'gluten-free diet', 'régime au gluten', 'free'],
  ['en de', 'inactive carrier', 'aktiver Träger', 'inactive'],
  ['de en', 'unspezifische Kolitis', 'specific colitis', 'unspezifische'],
  ['en es', 'migraine without aura', 'migraña con aura', 'without'],
  ['en zh', 'migraine without aura', '有先兆偏头痛', 'without'],
  ['en fr', 'bradycardia', 'tachycardie', 'bradycardia'],
  ['en fr', 'thrombocytopenia', 'thrombocytose', 'thrombocytopenia'],
  ['en de', 'leukocytosis', 'Leukopenie', 'leukocytosis'],
  ['en es', 'bradypnea', 'taquipnea', 'bradypnea'],
  ['en it', 'hypoglycemia', 'iperglicemia', 'hypoglycemia'],
  ['en ru', 'sinus bradycardia', 'синусовая тахикардия', 'bradycardia'],
  ['en zh', 'tachycardia', '心动过缓', 'tachycardia'],
  ['en cs', 'hypotension', 'hypertenze', 'hypotension'],
])('%s: %s is not %s', (pair, source, target, word) =>
  expect(opposites(pair, source, target)).toContain(word),
);

test.each([
  ['en fr', 'unstable angina', 'angor instable'],
  ['en fr', 'afebrile', 'non fébrile'],
  ['en fr', 'afebrile', 'apyrétique'],
  ['en fr', 'active infection', 'infection active'],
  ['en fr', 'typical and atypical absences', 'absences typiques et atypiques'],
  ['en fr', 'no fever and no cough', 'absence de fièvre et de toux'],
  ['en fr', 'gluten-free diet', 'régime sans gluten'],
  ['en de', 'nonalcoholic steatosis', 'nichtalkoholische Steatose'],
  ['en de', 'sodium-free solution', 'natriumfreie Lösung'],
  ['en es', 'anemia', 'anemia'],
  ['en fr', 'underdeveloped nasal wing', 'aile du nez sous-développée'],
  ['de fr', 'unterentwickelte Lunge', 'poumon sous-développé'],
  ['en zh', 'migraine without aura', '无先兆偏头痛'],
  ['en fr', 'tachycardia-bradycardia syndrome', 'syndrome bradycardie-tachycardie'],
  ['en fr', 'hypothalamic hyperphagia', 'hyperphagie hypothalamique'],
  ['en de', 'hypothyroidism', 'Schilddrüsenunterfunktion'],
])('%s: %s may be %s', (pair, source, target) => expect(opposites(pair, source, target)).toEqual([]));

test('a language without a file is named', () => {
  expect(uncheckedIn({ from: 'en', to: 'fr-CA' })).toEqual([]);
  expect(uncheckedIn({ from: 'en', to: 'cs' })).toEqual([expect.stringMatching(/Czech.*negation/)]);
});
