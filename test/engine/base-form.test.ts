import { expect, test } from 'vitest';
import { declined } from '../../src-main/engine/answer/gather/base-form.ts';
import { Nouns } from '../../src-main/engine/answer/nouns.ts';
import { GERMAN } from '../../src-main/engine/languages/de.ts';

const WORDS = {
  masculine: 'Eingriff Patient Arm Schmerz Parameter Anfall',
  feminine: 'Fraktur Studie Sklerose Arterie Gabe Entzündung Blutung Störung',
  neuter: 'Trauma Symptom Amt Kind Schmerzen',
  adjective: 'stumpf kurz oral infektiös offen klinisch',
};
const nouns = new Nouns(
  Object.entries(WORDS).flatMap(([kind, words]) =>
    words.split(' ').map((target) => ({
      ...{ source: '', target, concept: 0 },
      ...(kind === 'adjective' ? { partOfSpeech: kind } : { partOfSpeech: 'noun', gender: kind }),
    })),
  ),
  GERMAN.compounds!,
);
const ATTESTED = ['symptome', 'eingriffe', 'koronararterie'];

function baseOf(text: string, before: string, number: string, isOnce = true) {
  const grammar = {
    declension: GERMAN.declension!,
    nouns,
    isPlural: number === 'plural',
    isSingular: number === 'singular',
    isOnce,
  };
  return declined(text, before.split(' '), { ...grammar, isAttested: (word) => ATTESTED.includes(word) });
}

test.each([
  ['mit', 'stumpfem Thoraxtrauma', 'singular', 'stumpfes Thoraxtrauma'],
  ['des', 'stumpfen Thoraxtraumas', 'singular', 'stumpfes Thoraxtrauma'],
  ['den', 'kurzen Arm', 'singular', 'kurzer Arm'],
  ['einer', 'offenen prospektiven Studie', 'singular', 'offene prospektive Studie'],
  ['bei', 'rekonstruktiven Gefäßeingriffen', 'plural', 'rekonstruktive Gefäßeingriffe'],
  ['bei', 'HIV-positiven Patienten', 'plural', 'HIV-positive Patienten'],
  ['des', 'Patienten', 'singular', 'Patient'],
  ['bei', 'Kindern', 'plural', 'Kinder'],
  ['den', 'klinischen Parametern', 'plural', 'klinische Parameter'],
  ['der', 'klinischen Studien', 'plural', 'klinische Studien'],
  ['der', 'Multiplen Sklerose', 'singular', 'Multiple Sklerose'],
  ['des großen', 'Angiomyolipoms', 'singular', 'Angiomyolipom'],
  ['des', 'Thrombus', 'singular', 'Thrombus'],
  ['einer', 'akuten Abstoßung', 'singular', 'akute Abstoßung'],
  ['der', 'Koronararterien', 'singular', 'Koronararterie'],
  ['wird', 'nach oraler Gabe', 'singular', 'nach oraler Gabe'],
  ['mit', 'infektiöser', 'singular', 'infektiös'],
])('%s %s, for a term in the %s, is entered as %s', (before, text, number, base) => {
  expect(baseOf(text, before, number)).toEqual({ text: base, isSettled: true });
});

test('a plural that several segments agree on stays, and an unknown gender is not guessed', () => {
  expect(baseOf('starken Schmerzen', 'mit', 'plural').text).toBe('starke Schmerzen');
  expect(baseOf('Koronararterien', 'der', 'singular', false).text).toBe('Koronararterien');
  expect(baseOf('schwerem Lupus', 'mit', 'singular')).toEqual({ text: 'schwerem Lupus', isSettled: false });
});
