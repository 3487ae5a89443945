import { app, BrowserWindow, clipboard, globalShortcut, screen } from 'electron';
import { MAX_TERM_LENGTH } from '../core/limits.ts';
import { bringForward, notify, openPageWindow } from './page-window.ts';

const SIZE = { width: 520, height: 420 };

/** Enough of a copied page for the look-up to say that it is too long for a term. */
const MAX_CLIPBOARD_LENGTH = 10 * MAX_TERM_LENGTH;

/** The small window that a global shortcut opens on the clipboard's text. It is hidden between uses, to open at once. */
export class QuickLookUp {
  #window?: BrowserWindow;
  #shortcut = '';
  #text = '';
  #cameFromElsewhere = false;

  /** An empty shortcut switches it off. */
  useShortcut(shortcut: string): void {
    if (shortcut === this.#shortcut) return;
    globalShortcut.unregisterAll();
    this.#shortcut = '';
    try {
      if (shortcut && globalShortcut.register(shortcut, () => void this.summon())) this.#shortcut = shortcut;
    } catch {
      // Not a key combination. Like one that is taken, it leaves `shortcutWorks` false, which the settings show.
    }
  }

  get shortcutWorks(): boolean {
    return this.#shortcut !== '';
  }

  /** The only place where the clipboard is read. */
  async summon(): Promise<void> {
    this.#text = (await clipboard.readText()).trim().slice(0, MAX_CLIPBOARD_LENGTH);
    this.#cameFromElsewhere = BrowserWindow.getFocusedWindow() === null;
    if (this.#window) this.#present(this.#window);
    else this.#window = this.#open();
  }

  pageListens(): void {
    if (this.#window) this.#present(this.#window);
  }

  dismiss(): void {
    this.#text = '';
    this.#window?.hide();
    // A click may have made the app active. macOS would then bring our main window forward, and not the CAT tool.
    if (process.platform === 'darwin' && this.#cameFromElsewhere && app.isActive()) app.hide();
  }

  #present(window: BrowserWindow): void {
    notify(window.webContents, { kind: 'quick-text', text: this.#text });
    // Each time, because a change to the application menu gives it to every window again.
    window.removeMenu();
    const area = screen.getDisplayNearestPoint(screen.getCursorScreenPoint()).workArea;
    const [width, height] = window.getSize();
    window.setPosition(
      Math.round(area.x + (area.width - width) / 2),
      Math.round(area.y + (area.height - height) / 3),
    );
    if (process.platform === 'darwin' && app.isHidden()) app.show();
    bringForward(window);
  }

  #open(): BrowserWindow {
    const window = openPageWindow('?window=quick', {
      ...SIZE,
      // Only a panel floats over a full-screen app, and takes the keys without leaving that app's space.
      ...(process.platform === 'darwin' && { type: 'panel' }),
      minWidth: SIZE.width / 2,
      minHeight: SIZE.height / 2,
      useContentSize: true,
      alwaysOnTop: true,
      skipTaskbar: true,
      minimizable: false,
      maximizable: false,
      fullscreenable: false,
    });
    window.on('closed', () => (this.#window = undefined));
    return window;
  }
}
