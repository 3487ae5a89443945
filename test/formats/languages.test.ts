import { expect, test } from 'vitest';
import { languagesMatch, requireLanguage, resolveLanguage } from '../../src-main/core/languages.ts';

test.each([
  ['EN-us', 'en-US'],
  ['en_US', 'en-US'],
  ['de-de', 'de-DE'],
  ['fre', 'fr'],
  ['pt-BR', 'pt-BR'],
  ['English', 'en'],
  ['Français', 'fr'],
  ['FRANCAIS', 'fr'],
  ['Anglais', 'en'],
  ['Русский', 'ru'],
  ['中文', 'zh'],
  ['Term [en]', 'en'],
  ['English_United_States', 'en-US'],
  ['Portuguese (Brazil)', 'pt-BR'],
  ['Chinese (Simplified)', 'zh-Hans'],
  ['German (Germany)', 'de-DE'],
  ['Definition', undefined],
  ['pos', undefined],
  ['en-notes', undefined],
  ['', undefined],
])('"%s" is %s', (name, tag) => expect(resolveLanguage(name)).toBe(tag));

test.each([
  ['fr', 'fr-FR', true],
  ['pt', 'pt-BR', true],
  ['zh-CN', 'zh-Hans', true],
  ['pt-BR', 'pt-PT', false],
  ['zh-TW', 'zh-Hans', false],
  ['sr-Latn', 'sr-Cyrl', false],
  ['fr', 'fi', false],
])('%s and %s match: %s', (a, b, match) => {
  expect([languagesMatch(a, b), languagesMatch(b, a)]).toEqual([match, match]);
});

test('a user may name a language that Intl does not know, but not a word', () => {
  expect(requireLanguage('QAA')).toBe('qaa');
  expect(() => requireLanguage('kidney')).toThrow(/not a language/);
});
