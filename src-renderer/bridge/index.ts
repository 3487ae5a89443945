import type { DesktopPort } from '../../src-main/app/bridge.ts';
import type { Bridge } from './bridge.ts';
import { browserBridge } from './browser.ts';
import { desktopBridge } from './desktop.ts';

declare global {
  interface Window {
    /** Set by the preload script, so absent in a browser. */
    termwright?: DesktopPort<File>;
  }
}

export const bridge: Bridge = window.termwright ? desktopBridge(window.termwright) : browserBridge();

/** Whether this page is the small window that the global shortcut opens. */
export const isQuickLookUp: boolean = new URLSearchParams(location.search).get('window') === 'quick';
