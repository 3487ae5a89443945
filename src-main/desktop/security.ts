/** Electron's security checklist, and the promise that the window causes no network traffic. */
import { app, protocol, shell } from 'electron';
import type { Session, WebContents, WebPreferences } from 'electron';
import { readPageFile, SECURITY_HEADERS } from '../app/page.ts';
import { isCreditLink, isOwnAddress, SCHEME } from './addresses.ts';

export const SAFE_PREFERENCES: WebPreferences = {
  contextIsolation: true,
  sandbox: true,
  nodeIntegration: false,
  webSecurity: true,
  webviewTag: false,
  spellcheck: false,
};

const NOWHERE = 'nowhere.invalid';

function confinePage(contents: WebContents): void {
  // WebRTC would otherwise go round the proxy.
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-frame-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(({ url }) => {
    if (isCreditLink(url)) void shell.openExternal(url);
    return { action: 'deny' };
  });
}

function confineSession(session: Session): void {
  // Switching the spell checker off is not enough: it fetches a dictionary for each language on its list.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
  session.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isOwnAddress(url) }));
}

/** Must run before the app is ready. */
export function lockDown(): void {
  // Root cannot run Chromium's sandbox, and enableSandbox would overrule the switch that lets root start at all.
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox();
  // Whatever else Chromium may want to fetch goes to a proxy that it can never find, loopback addresses included, so
  // it looks up no name either. Only the session of downloads.ts replaces this with the system's proxy.
  app.commandLine.appendSwitch('proxy-server', NOWHERE);
  app.commandLine.appendSwitch('proxy-bypass-list', '<-loopback>');
  app.commandLine.appendSwitch('host-resolver-rules', `MAP ${NOWHERE} ~NOTFOUND`);
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('session-created', confineSession);
  app.on('web-contents-created', (_event, contents) => confinePage(contents));
}

/** The page has a scheme of its own, because one loaded from file: could read any file. */
export function servePage(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = await readPageFile(new URL(url).pathname.slice(1));
    if (!file) return new Response(null, { status: 404 });
    return new Response(file.content, { headers: { ...SECURITY_HEADERS, 'Content-Type': file.type } });
  });
}
