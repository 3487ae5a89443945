import { expect, test } from 'vitest';
import { findDisagreements } from '../../../src-main/engine/evaluation/consistency.ts';
import type { Part } from '../../../src-main/engine/proposal.ts';

function isListed(target: string, proposed: Record<string, number>, basis: Part['basis'] = 'attested') {
  const pair = { source: 'a term', target, concept: 1 };
  const proposals = Object.entries(proposed).map(([text, confidence]) => ({
    text,
    confidence,
    warnings: [],
    evidence: [
      { kind: 'parts' as const, parts: [{ source: pair.source, target: text, basis, entries: [] }] },
    ],
  }));
  return findDisagreements([pair], [{ pair, proposals }]).length > 0;
}

test.each([
  ['hypotension portale', 'hypertension portale', true],
  ['rein gauche', 'rein droit', true],
  ['diabète de type 1', 'diabète de type 2', true],
  ['diabète de type 12', 'diabète de type 1', true],
  ['úlcera con hemorragia', 'úlcera sin hemorragia', true],
  ['肾囊肿', '肝囊肿', true],
  ['Auto-amputation', 'autoamputation', false],
  ['kystes des reins', 'kyste du rein', false],
  ['rein, kyste', 'kyste du rein', false],
  ['oedeme', 'œdème', false],
])('“%s” against a sure “%s” is listed: %s', (target, expected, listed) => {
  expect(isListed(target, { [expected]: 0.9 })).toBe(listed);
});

test('doubt about the wording is no doubt about a word that all proposals share', () => {
  expect(isListed('tumeur du foie', { 'kyste du foie': 0.5, 'kyste hépatique': 0.4 })).toBe(true);
  expect(isListed('tumeur du foie', { 'kyste du foie': 0.5, 'abcès du foie': 0.4 })).toBe(false);
});

test('a translation with nothing in common is listed, though the proposal is unsure', () => {
  expect(isListed('pouce triphalangé', { 'aplasie du nerf optique': 0.3 })).toBe(true);
});

test('a guessed spelling is no case against an entry', () => {
  expect(isListed('macrosomie', { gigantisme: 0.95 }, 'guessed')).toBe(false);
});
