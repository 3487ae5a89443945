import { expect, test } from 'vitest';
import { shortcutOn, typesOnWindows } from '../../src-main/core/global-shortcut.ts';
import { matches } from '../../src-renderer/keyboard/keys.ts';
import { acceleratorOf } from '../../src-renderer/settings/accelerator.ts';

const press = (key: string, code: string, held = '') => ({
  key,
  code,
  ctrlKey: held.includes('ctrl'),
  altKey: held.includes('alt'),
  shiftKey: held.includes('shift'),
  metaKey: false,
});

test.each([
  ['a letter', 'A', press('a', 'KeyA'), true],
  ['Caps Lock', 'A', press('A', 'KeyA'), true],
  ['AZERTY, by the letter', 'A', press('a', 'KeyQ'), true],
  ['AZERTY, not by the place', 'Q', press('a', 'KeyQ'), false],
  ['AZERTY digits', 'Mod+1', press('&', 'Digit1', 'ctrl'), true],
  ['AZERTY comma', 'Mod+,', press(',', 'KeyM', 'ctrl'), true],
  ['Cyrillic', 'Mod+Z', press('я', 'KeyZ', 'ctrl'), true],
  ['shifted punctuation', '?', press('?', 'Slash', 'shift'), true],
  ['Shift too many', 'Mod+Z', press('Z', 'KeyZ', 'ctrl shift'), false],
  ['AltGr typing a euro sign', 'Mod+E', press('€', 'KeyE', 'ctrl alt'), false],
])('%s', (_, keys, pressed, expected) => expect(matches(keys, pressed)).toBe(expected));

test.each([
  [press('K', 'KeyK', 'ctrl shift'), 'CommandOrControl+Shift+K'],
  [press(' ', 'Space', 'ctrl alt'), 'CommandOrControl+Alt+Space'],
  [press('F9', 'F9'), 'F9'],
  [press('c', 'KeyC', 'ctrl'), null],
  [press('k', 'KeyK'), null],
])('a global shortcut never takes an everyday key: %#', (pressed, accelerator) => {
  expect(acceleratorOf(pressed)).toBe(accelerator);
});

test('on Windows the quick look-up takes no letter that AltGr types', () => {
  const usual = shortcutOn('linux');
  expect([usual, shortcutOn('win32'), shortcutOn('win32', usual)].map(typesOnWindows)).toEqual([
    true,
    false,
    false,
  ]);
  expect([shortcutOn('win32', 'F9'), shortcutOn('win32', '')]).toEqual(['F9', '']);
});
