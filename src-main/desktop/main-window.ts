import { once } from 'node:events';
import { screen } from 'electron';
import type { BrowserWindow } from 'electron';
import type { Notice } from '../app/bridge.ts';
import type { Settings } from '../core/settings.ts';
import { confirmDiscard } from './dialogs.ts';
import { bringForward, notify, openPageWindow } from './page-window.ts';
import { placeWindow, SMALLEST } from './placement.ts';

type Place = Settings['window'];

/** The one main window. On macOS it can be closed and opened again while the app runs. */
export class MainWindow {
  #window?: BrowserWindow;
  #place: Place;
  readonly #onClosed: (place: Place) => void;
  /** Notices wait here until the page listens; null from then on. */
  #held: Notice[] | null = [];

  constructor(place: Place, onClosed: (place: Place) => void) {
    this.#place = place;
    this.#onClosed = onClosed;
  }

  show(): BrowserWindow {
    if (this.#window) bringForward(this.#window);
    return (this.#window ??= this.#open());
  }

  tell(notice: Notice): void {
    const window = this.show();
    if (this.#held) this.#held.push(notice);
    else notify(window.webContents, notice);
  }

  pageListens(): void {
    const held = this.#held ?? [];
    this.#held = null;
    for (const notice of held) this.tell(notice);
  }

  #open(): BrowserWindow {
    const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
    const window = openPageWindow('', {
      ...placeWindow(this.#place, screens),
      minWidth: SMALLEST.width,
      minHeight: SMALLEST.height,
    });
    // On Wayland, and now and then elsewhere, a hidden window is never painted and so never ready to show.
    void Promise.race([once(window, 'ready-to-show'), once(window.webContents, 'did-finish-load')]).then(
      () => {
        if (window.isDestroyed()) return;
        if (this.#place?.maximized) window.maximize();
        window.show();
      },
    );
    window.webContents.on('will-prevent-unload', (event) => {
      if (confirmDiscard(window)) event.preventDefault();
    });
    window.on('close', () => {
      this.#place = { ...window.getNormalBounds(), maximized: window.isMaximized() };
    });
    window.on('closed', () => {
      this.#window = undefined;
      this.#held = [];
      this.#onClosed(this.#place);
    });
    return window;
  }
}
