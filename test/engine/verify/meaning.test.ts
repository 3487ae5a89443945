import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparerFor } from '../../../src-main/engine/checks/discrepancies.ts';
import { meaningFaultsIn } from '../../../src-main/engine/checks/meaning.ts';
import { languagesOf } from '../../../src-main/engine/languages/index.ts';
import { lacksIn } from '../../../src-main/engine/languages/unchecked.ts';
import { tidy } from '../../../src-main/engine/text/fold.ts';
import { Verifier } from '../../../src-main/engine/verify/verifier.ts';

function kindsIn(pair: string, source: string, target: string): string[] {
  const [from, to] = pair.includes(' ') ? pair.split(' ') : ['en', pair];
  return meaningFaultsIn({ source, target }, languagesOf({ from, to })).map(({ kind }) => kind);
}

/** Model-written: the languages, a source, a sound translation, the words that spoil it, and the finding that they give. */
// prettier-ignore
const CASES: [string, string, string, string, string][] = [
  ['fr', 'The dose is 15 mg/week.', 'La dose est de 15 mg par semaine.', 'semaine→jour', 'number'],
  ['fr', 'Give 7 mg/kg.', 'Donner 7 mg/kg.', '/kg→', 'number'],
  ['fr', 'It holds 2 mg/mL.', 'Il contient 2 g/l.', 'g/l→mg/l', 'number'],
  ['fr', 'Give 50 micrograms.', 'Donner 50 µg.', 'µg→milligrammes', 'number'],
  ['fr', 'Give 0.5 g.', 'Donner 500 mg.', '500→50', 'number'],
  ['fr', 'Give .5 mg.', 'Donner 0,5 mg.', '0,5→5', 'number'],
  ['fr', 'Give 1,250 mg.', 'Donner 1 250 mg.', '1 250→1,250', 'number'],
  ['de', 'Give 1.250 mg.', '1,250 mg geben.', ',→.', 'number'],
  ['es-MX', 'Give 1,250 mg.', 'Administre 1,250 mg.', ',→.', 'number'],
  ['fr', 'Give 2-5 mg.', 'Donner 2 à 5 mg.', ' à →,', 'number'],
  ['fr', 'Take 1½ tablets.', 'Prendre 1,5 comprimé.', '1,5→1/2', 'number'],
  ['de', 'Take half a tablet.', 'Eine halbe Tablette einnehmen.', 'Eine halbe Tablette→Zwei Tabletten', 'number'],
  ['fr', 'Stop at < 30 ml/min.', 'Arrêter en dessous de 30 ml/min.', 'en dessous→au-dessus', 'number'],
  ['fr', 'Stop at ≥ 30%.', 'Arrêter à ≥ 30 %.', '≥→>', 'number'],
  ['es', 'Do not store above 25 °C.', 'Conservar por debajo de 25 °C.', 'debajo→encima', 'negation'],
  ['de', 'Keep at −70 °C.', 'Bei minus 70 °C lagern.', 'minus →', 'number'],
  ['de', 'Take it twice daily.', 'Zweimal täglich einnehmen.', 'Zwei→Ein', 'number'],
  ['fr', 'Take it twice daily.', 'À prendre deux fois par jour.', 'deux→une', 'number'],
  ['de', 'Wait 12 hours.', '12 Stunden warten.', 'Stunden→Tage', 'number'],
  ['de', 'A 12-week course', 'Eine zwölfwöchige Kur', 'wöch→täg', 'number'],
  ['de', 'Inject 40 U/kg.', '40 E/kg injizieren.', 'E/→mg/', 'number'],
  ['fr', 'Rest for two weeks.', 'Se reposer quinze jours.', 'quinze jours→une semaine', 'number'],
  ['fr', 'Take 2 puffs every 6 hours.', 'Toutes les 6 heures, prendre 2 bouffées.', '6 heures, prendre 2→2 heures, prendre 6', 'number'],
  ['fr', 'Give 5 mg of morphine and 500 mg of paracetamol.', 'Donner 500 mg de paracétamol et 5 mg de morphine.', 'paracétamol et 5 mg de morphine→morphine et 5 mg de paracétamol', 'number'],
  ['fr', 'Two hundred and five patients', '205 patients', '205→250', 'number'],
  ['fr', 'The 2nd toe', 'Le deuxième orteil', 'deux→trois', 'number'],
  ['fr', 'The first trimester', 'Le premier trimestre', 'premier→troisième', 'number'],
  ['fr', 'Seen on 4 March 2020.', 'Vu le 04/03/2020.', '03→05', 'number'],
  ['de', 'Seen in March.', 'Im März gesehen.', 'März→Mai', 'number'],
  ['en-US fr', 'Born on 03/04/2020.', 'Né le 04/03/2020.', '04/03→03/04', 'number'],
  ['hi', 'About 200,000 cases', 'लगभग 2 लाख मामले', '2→20', 'number'],
  ['ar', 'Wait 5 days.', 'انتظر 5 أيام.', 'أيام→ساعات', 'number'],
  ['it', 'Take three tablets a week.', 'Prendere tre compresse alla settimana.', 'tre→due', 'number'],
  ['pt', 'Take it every 8 hours.', 'Tome a cada oito horas.', 'horas→dias', 'number'],
  ['nl', 'Take it three times a day.', 'Driemaal daags innemen.', 'Drie→Twee', 'number'],
  ['pl', 'Take it for two weeks.', 'Stosować w ciągu dwóch tygodni.', 'dwóch→trzech', 'number'],
  ['ru', 'Give 20 mg/day.', 'Вводить 20 мг/сут.', 'мг→мкг', 'number'],
  ['ru', 'No more than 4 g.', 'Не более 4 г.', 'более→менее', 'number'],
  ['zh', 'About 1.5 million cases', '约150万例', '150→1.5', 'number'],
  ['zh', 'Take 35 mg twice daily.', '每日两次，每次三十五毫克。', '两→三', 'number'],
  ['ja', 'Take 5 mg twice daily.', '1回5mgを1日2回服用する。', '1日→1週間', 'number'],
  ['ja', 'Patients aged 65 years or older', '65歳以上の患者', '以上→未満', 'number'],
  ['fr', 'Take it every other day.', 'À prendre un jour sur deux.', 'un jour sur deux→chaque jour', 'number'],
  ['fr', 'Wait 90 minutes.', 'Attendre une heure et demie.', ' et demie→', 'number'],
  ['fr', 'Inject 30 MU.', "Injecter 30 millions d'unités.", "millions d'→", 'number'],
  ['de', 'Wait at least 4 hours.', 'Mindestens 4 Stunden warten.', 'Mindestens →', 'number'],
  ['de en', 'Nehmen Sie 2,5 ml ein.', 'Take 2.5 mL.', 'mL→teaspoons', 'number'],

  ['de', 'Do not breast-feed.', 'Sie dürfen nicht stillen.', 'nicht →', 'negation'],
  ['fr', 'You may drive.', 'Vous pouvez conduire.', 'pouvez→ne pouvez pas', 'negation'],
  ['fr', 'The cause is not known.', 'La cause est inconnue.', 'inconnue→connue', 'negation'],
  ['de', 'The angina was unstable.', 'Die Angina war instabil.', 'instabil→stabil', 'negation'],
  ['es', 'Do not drink alcohol.', 'Evite beber alcohol.', 'Evite→Puede', 'negation'],
  ['it', 'Do not chew.', 'Non masticare.', 'Non m→M', 'negation'],
  ['pt', 'Do not chew.', 'Não mastigar.', 'Não m→M', 'negation'],
  ['nl', "Don't chew.", 'Niet kauwen.', 'Niet→Goed', 'negation'],
  ['pl', 'Do not chew.', 'Nie żuć.', 'Nie→Dobrze', 'negation'],
  ['ru', 'Do not chew.', 'Не разжевывать.', 'Не р→Р', 'negation'],
  ['zh', 'Do not chew.', '请勿咀嚼。', '勿→', 'negation'],
  ['ja', 'Do not chew.', '噛まないでください。', 'まないで→んで', 'negation'],

  ['de', 'The tumour is HER2+.', 'Der Tumor ist HER2-positiv.', 'positiv→negativ', 'opposite'],
  ['fr', 'Treat the right eye, and cover the left eye.', "Traiter l'œil droit, et couvrir l'œil gauche.", "droit, et couvrir l'œil gauche→gauche, et couvrir l'œil droit", 'opposite'],
  ['fr', 'The right lobe and the left ventricle', 'Le ventricule gauche et le lobe droit', 'gauche et le lobe droit→droit et le lobe gauche', 'opposite'],
  ['de', 'A left-to-right shunt', 'Ein Links-rechts-Shunt', 'Links-rechts→Rechts-links', 'opposite'],
  ['de', 'It is contraindicated.', 'Es ist kontraindiziert.', 'kontra→', 'opposite'],
  ['es', 'Take it before meals.', 'Tómelo antes de las comidas.', 'antes→después', 'opposite'],
  ['de', 'Reduce the dose.', 'Die Dosis senken.', 'senken→erhöhen', 'opposite'],
  ['ru', 'It may cause hypoglycaemia in some of the patients.', 'У части пациентов может вызвать гипогликемию.', 'гипо→гипер', 'opposite'],
  ['zh', 'Pain in the left knee', '左膝疼痛', '左→右', 'opposite'],
  ['de', 'Children under 12 years', 'Kinder bis 12 Jahre', 'bis→ab', 'number'],
  ['fr', 'Children from 6 years', 'Enfants de plus de 6 ans', 'plus→moins', 'number'],
  ['es', 'Children under 6 years', 'Niños menores de 6 años', 'menores de→a partir de', 'number'],
  ['fr', 'Pre-operative care', 'Soins pré-opératoires', 'pré→post', 'opposite'],
  ['de', 'For intravenous use.', 'Zur i.v. Anwendung.', 'i.v.→intramuskulären', 'route'],
  ['ja', 'Inject subcutaneously.', '皮下注射する。', '皮下→静脈内', 'route'],
  ['de', 'Rare: rash', 'Selten: Ausschlag', 'Selten→Sehr selten', 'frequency'],
  ['fr', 'Uncommon: rash', 'Peu fréquent : éruption', 'Peu f→F', 'frequency'],

  ['fr', 'Shake the bottle well before use. Keep it in the fridge.', 'Bien agiter le flacon avant usage. Le conserver au réfrigérateur.', ' Le conserver au réfrigérateur.→', 'omission'],
  ['zh', 'Shake the bottle well. Keep it in the refrigerator at all times.', '请充分摇匀药瓶。请始终将其存放在冰箱中。', '请始终将其存放在冰箱中。→', 'omission'],
  ['de', 'Shake well.', 'Gut schütteln.', 'Gut schütteln→Shake well', 'untranslated'],
];

test.each(CASES)('%s: “%s” is “%s”, and not with %s', (pair, source, sound, change, kind) => {
  expect(kindsIn(pair, source, sound)).toEqual([]);
  const [words, others] = change.split('→');
  expect(kindsIn(pair, source, sound.replace(words, others))).toEqual([kind]);
});

test.each([
  ['fr', 'Give by IV bolus.', 'Administrer en bolus intraveineux.'],
  ['fr', '{0} has %d doses.', '%2$d doses sont à {0}.'],
  ['fr', 'Come back at 2 pm.', 'Revenez à 14 h.'],
  ['fr', 'Check the right and left eye.', "Examiner l'œil gauche et droit."],
  ['fr', 'Call your doctor right away if any is left.', "Appelez aussitôt votre médecin s'il en reste."],
  ['fr', 'Pre-existing diabetes in the puerperium', 'Diabète préexistant au cours du post-partum'],
  ['fr', 'Staphylococcus aureus', 'Staphylococcus aureus'],
  ['de', '5 mg/kg', '5 mg/kg'],
  ['de', 'Both eyes, every 24 hours', 'Beide Augen, einmal täglich'],
  ['de', 'Give 10 mg/day.', 'Eine Tagesdosis von 10 mg geben.'],
  ['de', 'Heart disease and lung disease.', 'Herz- und Lungenleiden.'],
  ['nl', 'Liver function and kidney function.', 'Lever- en nierfunctie.'],
  ['es', 'However, it is safe.', 'Sin embargo, es seguro.'],
  ['ar', 'Take 2 tablets for 14 days.', 'تناول قرصين لمدة ١٤ يومًا.'],
  ['ko', 'Do not take 3 tablets.', '세 알을 복용하지 마십시오.'],
  ['en-GB en-US', 'Shake the bottle well.', 'Shake the bottle well.'],
])('%s: “%s” may be “%s”', (pair, source, target) => {
  expect(kindsIn(pair, source, target)).toEqual([]);
});

test('a term is read by its languages too', () => {
  const compare = (source: string, target: string) =>
    comparerFor(source, undefined, { direction: { from: 'en', to: 'fr' } })(target);
  expect(compare('Short 2nd toe', 'Deuxième orteil court')).toEqual([]);
  expect(compare('1,250 mg tablet', 'comprimé à 1,250 mg')).toMatchObject([{ mend: { text: '1250' } }]);
  expect(compare('daily dose', 'dose hebdomadaire')).toMatchObject([{ kind: 'number', text: 'daily' }]);
});

test('a segment of many numbers gives few findings, the gravest first, and says that there are more', () => {
  const numbers = (from: number): string => Array.from({ length: 1500 }, (_, at) => from + at).join('; ');
  const verifier = new Verifier({ pairs: [], targets: [], direction: { from: 'en', to: 'fr' } });
  const faults = verifier.faultsIn({ source: numbers(1000), target: numbers(5000) });
  expect(faults).toHaveLength(8);
  expect(faults.at(-1)?.message).toMatch(/more findings of this kind/);
  expect(verifier.faultsIn({ source: '7 Do not chew.', target: 'Mâcher.' })).toMatchObject([
    { kind: 'negation', harm: 'high' },
    { kind: 'number', harm: 'medium' },
  ]);
});

test.each([
  ['0.5 mg daily', '5 mg par jour'],
  ['1.5 mg daily', '5 mg par jour'],
  ['5 mg daily', '1,5 mg par jour'],
])('“%s” has become “%s”, though they share a digit', (source, target) => {
  expect(meaningFaultsIn({ source, target }, languagesOf({ from: 'en', to: 'fr' }))).toMatchObject([
    { kind: 'number', sourceMarks: [expect.anything()], targetMarks: [expect.anything()] },
  ]);
});

test('any text is read, and its marks lie within it', () => {
  const pieces =
    "0 1 25 ½ ² . , - / < % mg h 万 十 日 and half million not ne ' left right march per Ⅲ ٣ ５ 𝟓 e\u0301".split(
      ' ',
    );
  const text = fc
    .array(fc.constantFrom(...pieces, ' ', ' ', ' '), { minLength: 1 })
    .map((all) => tidy(all.join('')));
  const language = fc.constantFrom('en', 'fr', 'zh', 'ar', 'qaa');
  fc.assert(
    fc.property(text, text, language, language, (source, target, from, to) => {
      for (const { sourceMarks, targetMarks } of meaningFaultsIn(
        { source, target },
        languagesOf({ from, to }),
      )) {
        expect(sourceMarks.every(([start, end]) => start < end && end <= source.length)).toBe(true);
        expect(targetMarks.every(([start, end]) => start < end && end <= target.length)).toBe(true);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('the checks that a language lacks are named', () => {
  expect(lacksIn({ from: 'en', to: 'pt-BR' }, false)).toEqual([]);
  const [{ checks, message }] = lacksIn({ from: 'en', to: 'ar' }, false);
  expect(checks).toEqual(expect.arrayContaining(['negations', 'omissions']));
  expect(message).toMatch(/Arabic/);
  expect(lacksIn({ from: 'en', to: 'ar' }, true)[0].checks).not.toContain('omissions');
});
