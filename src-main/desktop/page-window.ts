import { join } from 'node:path';
import { BrowserWindow, Menu, nativeTheme } from 'electron';
import type {
  BrowserWindowConstructorOptions,
  ContextMenuParams,
  MenuItemConstructorOptions,
  WebContents,
} from 'electron';
import type { Notice } from '../app/bridge.ts';
import { PAGE_ADDRESS } from './addresses.ts';
import { NOTICE_CHANNEL } from './channels.ts';
import { SAFE_PREFERENCES } from './security.ts';

export const ICON = join(import.meta.dirname, '../../resources/icons/icon.png');
const PRELOAD = join(import.meta.dirname, '../preload/preload.cjs');

/** Close to the page's own, so that neither opening nor resizing flashes white. */
const BACKGROUND = { light: '#fdfcfa', dark: '#1a1c1e' };

/** A page that dies sooner than this after a reload would only die again. */
const RELOAD_PAUSE_MS = 5000;

/** A window on the page, which its maker shows when it is ready. */
export function openPageWindow(query: string, options: BrowserWindowConstructorOptions): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Termwright',
    icon: ICON,
    show: false,
    backgroundColor: nativeTheme.shouldUseDarkColors ? BACKGROUND.dark : BACKGROUND.light,
    ...options,
    webPreferences: { ...SAFE_PREFERENCES, preload: PRELOAD },
  });
  let reloadedAt = -Infinity;
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit' || performance.now() - reloadedAt < RELOAD_PAUSE_MS) return;
    reloadedAt = performance.now();
    window.reload();
  });
  window.webContents.on('context-menu', (_event, place) => {
    const items = textActions(place);
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window });
  });
  // Loading fails only where the window is closed first.
  window.loadURL(PAGE_ADDRESS + query).catch(() => {});
  return window;
}

function textActions({
  isEditable,
  selectionText,
  editFlags,
}: ContextMenuParams): MenuItemConstructorOptions[] {
  if (!isEditable) return selectionText ? [{ role: 'copy' }] : [];
  return [
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { role: 'selectAll' },
  ];
}

export function notify(page: WebContents, notice: Notice): void {
  if (!page.isDestroyed()) page.send(NOTICE_CHANNEL, notice);
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}
