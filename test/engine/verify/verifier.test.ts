import { expect, test } from 'vitest';
import { foldPair } from '../../../src-main/engine/answer/knowledge.ts';
import { SHIPPED } from '../../../src-main/engine/components.ts';
import { learnKnowledge } from '../../../src-main/engine/learning/knowledge.ts';
import { Verifier } from '../../../src-main/engine/verify/verifier.ts';
import { pairsOf } from '../clinic.ts';

/** Model-written. After the source come its translations, a forbidden one with `!` before it. */
const ENTRIES = [
  ['kidney', 'rein'],
  ['kidney stone', 'calcul rénal'],
  ['kidney graft', 'greffon rénal'],
  ['stone', 'pierre'],
  ['myocardial infarction', 'infarctus du myocarde', '!crise cardiaque', '!infarctus'],
  ['drug', 'médicament', '!drogue'],
  ['ureter', 'uretère'],
  ['urethra', 'urètre'],
  ['AIDS', 'sida'],
  ['beta-blocker', 'bêta-bloquant'],
  ['foot', 'pied'],
  ['eye', 'œil'],
  ['nail', 'ongle (anatomie)'],
  ['fracture', 'Bruch'],
  ['heart', 'сердце'],
  ['hepatitis', '肝炎'],
  ['肺炎', 'pneumonia'],
];
const targets = ENTRIES.flatMap(([, ...texts], at) =>
  texts.map((text) => ({ text: text.replace('!', ''), concept: 10_000 + at, deprecated: text[0] === '!' })),
);
const pairs = pairsOf(ENTRIES);
const verifier = new Verifier({
  pairs,
  targets,
  model: { knowledge: learnKnowledge(pairs.map(foldPair), undefined, SHIPPED, () => {}), inflections: [] },
  inflections: {
    source: [{ lemma: 'foot', form: 'feet', features: 'PL' }],
    target: [{ lemma: 'œil', form: 'yeux', features: 'PL' }],
  },
});

test.each([
  ['Two kidney stones', 'Deux calculs rénaux'],
  ['Kidney pain', 'Trouble rénal'],
  ['A myocardial infarction', 'Un infarctus étendu au myocarde'],
  ['Drugs', 'Des MÉDICAMENTS'],
  ['Narcotics', 'Des drogues'],
  ['Hearing aids', 'Appareils auditifs'],
  ['Beta blockers', 'Bêtabloquants'],
  ['Both eyes', 'Les deux yeux'],
  ['The nail', "L'ongle"],
  ['Hip fracture', 'Oberschenkelhalsbruch'],
  ['Of the heart', 'Болезни сердца'],
  ['Chronic hepatitis', '慢性肝炎患者'],
])('“%s” may be “%s”', (source, target) => {
  expect(verifier.faultsIn({ source, target })).toEqual([]);
});

test.each([
  ['Two kidney stones', 'Deux pierres au rein', 'missing', 'calcul rénal', 'kidney stones'],
  ['The ureter', "L'urètre", 'missing', 'uretère', 'ureter'],
  ['Cold feet', 'Mains froides', 'missing', 'pied', 'feet'],
  ['He has AIDS', 'Il est malade', 'missing', 'sida', 'AIDS'],
  ['Chronic hepatitis', '慢性肾炎', 'missing', '肝炎', 'hepatitis'],
  ['患者有肺炎史', 'A history of asthma', 'missing', 'pneumonia', '肺炎'],
  ['Two drugs', 'Deux drogues', 'forbidden', 'médicament', 'drugs', 'drogues'],
  ['Coronaries', 'Des crises cardiaques', 'forbidden', 'infarctus du myocarde', 'crises cardiaques'],
  ['The drug, 5 mg', 'Le médicament, 50 mg', 'number', '5', '5', '50'],
])('“%s” as “%s” is listed as %s', (source, target, kind, expected, ...marks) => {
  const found = verifier
    .faultsIn({ source, target })
    .map((fault) => [
      fault.kind,
      fault.expected,
      ...fault.sourceMarks.map((span) => source.slice(...span)),
      ...(fault.kind === 'missing' ? [] : fault.targetMarks.map((span) => target.slice(...span))),
    ]);
  expect(found).toEqual([[kind, expected, ...marks]]);
});
