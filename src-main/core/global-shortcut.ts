/** The keys of the quick look-up, as Electron accelerators. */

/** Windows takes Ctrl+Alt for AltGr, with which many layouts type letters. */
export function typesOnWindows(accelerator: string): boolean {
  return /^CommandOrControl\+Alt\+(?:Shift\+)?\w$/.test(accelerator);
}

const USUAL = 'CommandOrControl+Alt+Shift+T';

/** Every profile has stored the usual keys, chosen or not, so on Windows they give way too. */
export function shortcutOn(platform: string, stored = USUAL): string {
  return platform === 'win32' && stored === USUAL ? 'CommandOrControl+Alt+F9' : stored;
}
