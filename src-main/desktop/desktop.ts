/** Puts the app behind windows, a menu and a global shortcut. */
import { app as electron, BrowserWindow, nativeTheme } from 'electron';
import type { App } from '../app/app.ts';
import { reportOf } from '../core/problem.ts';
import type { Settings } from '../core/settings.ts';
import { showProblem } from './dialogs.ts';
import type { LaunchFile } from './launch-files.ts';
import { MainWindow } from './main-window.ts';
import { installMenu } from './menu.ts';
import { ICON, notify } from './page-window.ts';
import { QuickLookUp } from './quick-look-up.ts';
import { answerRequests } from './requests.ts';
import { servePage } from './security.ts';

export interface Desktop {
  /** Brings the main window forward, opens the term bases among `files` and offers to import the rest. */
  open(files: LaunchFile[]): void;
  close(): Promise<void>;
}

export async function startDesktop(app: App): Promise<Desktop> {
  const settings = await app.call('getSettings', {});
  let placeSaved: Promise<unknown> = Promise.resolve();
  const quick = new QuickLookUp();
  const main = new MainWindow(settings.window, (window) => {
    // A window's place is not worth a message on the way out.
    placeSaved = app.call('updateSettings', { window }).catch(() => {});
    if (process.platform !== 'darwin') electron.quit();
  });

  function follow({ theme, globalShortcut }: Settings): void {
    nativeTheme.themeSource = theme;
    quick.useShortcut(globalShortcut);
  }

  function reportFailure(opening: Promise<unknown>): void {
    opening.catch((error: unknown) =>
      showProblem(main.show(), 'The term base could not be opened.', reportOf(error).message),
    );
  }

  async function refreshMenu(): Promise<void> {
    installMenu(await app.call('recentTermBases', {}), {
      command: (command) => main.tell({ kind: 'menu', command }),
      switchTo({ id }) {
        main.show();
        reportFailure(app.call('switchTermBase', { id }));
      },
      quickLookUp: () => void quick.summon(),
    });
  }

  follow(settings);
  app.on('settings', follow);
  app.on('warning', ({ message }) => console.error(`termwright: ${message}`));
  // When Windows shuts down or logs off, it skips the usual events of quitting and ends the process after this one.
  electron.on('browser-window-created', (_event, window) => window.on('session-end', () => app.closeNow()));
  app.on('opened', () => void refreshMenu());
  app.onAny((event, payload) => {
    for (const { webContents } of BrowserWindow.getAllWindows())
      notify(webContents, { kind: 'event', event, payload });
  });
  electron.setAboutPanelOptions({
    applicationName: 'Termwright',
    applicationVersion: electron.getVersion(),
    copyright: '© The Termwright authors. MIT licence.',
    iconPath: ICON,
  });
  servePage();
  answerRequests(app, main, quick);
  await refreshMenu();

  return {
    open(files) {
      main.show();
      for (const { path, termBase } of files) {
        const file = app.grant(path);
        if (termBase) reportFailure(app.call('openTermBase', { file: file.token }));
        else main.tell({ kind: 'file-opened', file });
      }
    },
    async close() {
      await placeSaved;
      await app.close();
    },
  };
}
