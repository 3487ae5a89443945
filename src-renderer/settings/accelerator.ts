import { keyCaption, keyName, type KeyPress, ON_MAC } from '../keyboard/keys.ts';

/**
 * The Electron accelerator for a key press, or null where it will not do: a global shortcut takes its keys from
 * every other program, so it needs two modifiers or a function key.
 */
export function acceleratorOf(press: KeyPress): string | null {
  const key = keyName(press);
  const modifiers = [
    (ON_MAC ? press.metaKey : press.ctrlKey) && 'CommandOrControl',
    (ON_MAC ? press.ctrlKey : press.metaKey) && (ON_MAC ? 'Control' : 'Super'),
    press.altKey && 'Alt',
    press.shiftKey && 'Shift',
  ].filter((modifier) => modifier !== false);
  const usable = /^F\d+$/.test(key) || (modifiers.length >= 2 && /^([A-Z\d]|Space)$/.test(key));
  return usable ? [...modifiers, key].join('+') : null;
}

export function acceleratorCaption(accelerator: string): string {
  return keyCaption(accelerator.replace('CommandOrControl', 'Mod'));
}
