/** What a shortcut needs to know of a key press. */
export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

export const ON_MAC = typeof navigator !== 'undefined' && /Mac/.test(navigator.userAgent);
export const ON_WINDOWS = typeof navigator !== 'undefined' && /Windows/.test(navigator.userAgent);

const KEY_CAPS: Record<string, string> = {
  Mod: ON_MAC ? '⌘' : 'Ctrl',
  Alt: ON_MAC ? '⌥' : 'Alt',
  Shift: ON_MAC ? '⇧' : 'Shift',
  Escape: 'Esc',
  Delete: 'Del',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

/** `Mod+Shift+Z` as this platform prints it. */
export function keyCaption(keys: string): string {
  return keys
    .split('+')
    .map((key) => KEY_CAPS[key] ?? key)
    .join(ON_MAC ? '' : '+');
}

/** The value for `aria-keyshortcuts`. */
export function ariaKeys(keys: string): string {
  return keys.replace('Mod', ON_MAC ? 'Meta' : 'Control');
}

/**
 * The key that was meant. Translators switch layouts all day, so where a key gives no Latin letter or digit
 * (Cyrillic, Greek, the top row of AZERTY) its place on the keyboard stands in.
 */
export function keyName(press: KeyPress): string {
  if (press.key === ' ') return 'Space';
  if (/^[a-z\d]$/i.test(press.key)) return press.key.toUpperCase();
  const place = /^(?:Key|Digit)(.)$/.exec(press.code)?.[1];
  if (place === undefined) return press.key;
  const punctuationOnLetterKey = press.code.startsWith('Key') && /^[!-~]$/.test(press.key);
  return punctuationOnLetterKey ? press.key : place;
}

export function matches(keys: string, press: KeyPress): boolean {
  const modifiers = keys.split('+');
  const key = modifiers.pop() ?? '';
  const [mod, foreign] = ON_MAC ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  if (foreign || mod !== modifiers.includes('Mod') || press.altKey !== modifiers.includes('Alt'))
    return false;
  // Whether punctuation and digits need Shift depends on the layout.
  if (/^[^a-z]$/i.test(key) && press.key === key) return true;
  return keyName(press) === key && press.shiftKey === modifiers.includes('Shift');
}
