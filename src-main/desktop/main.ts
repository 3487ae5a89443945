/** The desktop app's entry point: one instance for each profile, from launch to exit. */
import { join } from 'node:path';
import { app as electron, dialog } from 'electron';
import { z } from 'zod';
import { createApp } from '../app/app.ts';
import { profileFolder } from '../app/profile-folder.ts';
import { reportOf } from '../core/problem.ts';
import { startDesktop } from './desktop.ts';
import { fetchThroughSystem } from './downloads.ts';
import { systemKeyStore } from './key-store.ts';
import { filesIn, launchFile } from './launch-files.ts';
import type { LaunchFile } from './launch-files.ts';
import { lockDown } from './security.ts';
import { startUtilityProcess } from './utility-process.ts';

const launchFiles = z.array(z.object({ path: z.string(), termBase: z.boolean() })).catch([]);

function fail(error: unknown): never {
  dialog.showErrorBox('Termwright cannot start', reportOf(error).message);
  process.exit(1);
}

function run(firstFiles: LaunchFile[]): void {
  lockDown();
  // Not awaited: Electron becomes ready only after this module has been evaluated.
  const started = electron
    .whenReady()
    .then(() =>
      startDesktop(
        createApp({ fetch: fetchThroughSystem, keyStore: systemKeyStore, startProcess: startUtilityProcess }),
      ),
    )
    .catch(fail);
  const open = (files: LaunchFile[]): void => void started.then((desktop) => desktop.open(files));

  open(firstFiles);
  // Chromium reorders a second launch's arguments, so that launch sends its files itself.
  electron.on('second-instance', (_event, _argv, _folder, sent) => open(launchFiles.parse(sent)));
  electron.on('open-file', (event, path) => {
    event.preventDefault();
    open([launchFile(path)]);
  });
  electron.on('activate', () => open([]));
  // Without a listener Electron would quit here; the main window decides that, since the quick one is only hidden.
  electron.on('window-all-closed', () => {});
  electron.once('will-quit', (event) => {
    event.preventDefault();
    void started.then((desktop) => desktop.close()).finally(() => electron.quit());
  });
}

// Chromium's caches and the single-instance lock go with the profile.
electron.setPath('userData', join(profileFolder(), 'window'));
const files = filesIn(process.argv, process.cwd(), process.defaultApp ?? false);
if (electron.requestSingleInstanceLock(files)) run(files);
else electron.quit();
