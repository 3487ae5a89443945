import { expect, test } from 'vitest';
import { meaningOf } from '../../src-main/engine/checks/reply.ts';

const STENOSIS = {
  from: 'en',
  to: 'fr',
  term: 'mitral valve stenosis',
  suggestion: 'sténose de la valve mitrale',
};

// prettier-ignore
test.each([
  'yes', 'Yes.', 'OK', 'ok, thanks!', "That's right", 'Oui', 'D’accord', 'validé', 'ja, passt', 'TRUE', 'VRAI', '✔️', '👍', 'да', '可以',
  'Sténose de la valve mitrale', '« sténose de la valve mitrale »', 'Oui, sténose de la valve mitrale',
])('“%s” approves the suggestion', (answer) => {
  expect(meaningOf(answer, STENOSIS)).toEqual({ verdict: 'approved', wording: STENOSIS.suggestion });
});

// prettier-ignore
test.each([
  'do not translate', 'Please don’t translate.', 'DNT', 'Ne pas traduire', 'keep in English', 'laisser en anglais', 'nicht übersetzen', 'bleibt Englisch',
])('“%s” keeps the term', (answer) => {
  expect(meaningOf(answer, STENOSIS)).toEqual({ verdict: 'keep', wording: STENOSIS.term });
});

test.each([
  ['fr', 'mitral valve stenosis', 'rétrécissement mitral.', 'rétrécissement mitral'],
  ['fr', 'mitral valve stenosis', '"rétrécissement mitral"', 'rétrécissement mitral'],
  ['fr', 'heart attack', 'infarctus du myocarde'],
  ['fr', 'nonalcoholic fatty liver', 'stéatose hépatique non alcoolique'],
  ['fr', 'good clinical practice', 'bon usage clinique'],
  ['fr', 'type 1 diabetes', 'diabète de type I'],
  ['de', 'gout', 'Gicht'],
  ['de', 'intravenous', 'i.v.'],
  ['de', 'capsule, hard', 'Hartkapsel'],
  ['es', 'blood group O', 'grupo sanguíneo O'],
  ['ru', 'gout', 'подагра'],
  ['zh', 'gout', '痛风'],
])('%s: %s is worded “%s”', (to, term, answer, ...bare) => {
  expect(meaningOf(answer, { from: 'en', to, term })).toEqual({
    verdict: 'wording',
    wording: bare[0] ?? answer,
  });
});

// prettier-ignore
test.each([
  'no', 'Non.', 'No, thanks', 'x', 'n/a', '?', '42', 'TBD', 'not sure', 'ask Dr Roy', 'see glossary', 'depends on context', 'à confirmer', 'je ne sais pas',
  'yes, but only in the leaflet', 'sténose mitrale ou rétrécissement mitral', 'sténose mitrale / rétrécissement mitral', 'sténose mitrale?',
  'sténose mitrale\nrétrécissement mitral', 'keep in mind', 'keep in French', 'st??nose', 'митральный стеноз', 'thanks',
  'same as before', 'no preference', 'pending review', 'keine Ahnung', 'sans avis', 'English', 'use the first one',
])('“%s” is left to the user', (answer) => {
  expect(meaningOf(answer, STENOSIS)).toMatchObject({ verdict: 'unclear', doubt: expect.any(String) });
});

test.each([
  'No, rétrécissement mitral',
  'Please use “rétrécissement mitral” here',
  'rétrécissement mitral (as in the SmPC)',
])('the wording inside “%s” is offered, and not taken', (answer) =>
  expect(meaningOf(answer, STENOSIS)).toMatchObject({ verdict: 'unclear', wording: 'rétrécissement mitral' }),
);

test('a yes needs something to agree with', () => {
  expect(meaningOf('yes', { ...STENOSIS, suggestion: undefined })).toEqual({
    verdict: 'unclear',
    doubt: expect.stringContaining('suggests no translation'),
  });
});

test.each([
  ['type 2 diabetes', 'diabète de type 1'],
  ['bradycardia', 'tachycardie'],
])('an answer to %s that may have slipped a row is not taken', (term, answer) => {
  expect(meaningOf(answer, { from: 'en', to: 'fr', term }).verdict).toBe('unclear');
});
