import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Holds settings, backups and the sample. The window and the command line share it. */
export function profileFolder(): string {
  const { TERMWRIGHT_HOME, APPDATA, XDG_DATA_HOME } = process.env;
  if (TERMWRIGHT_HOME) return resolve(TERMWRIGHT_HOME);
  if (process.platform === 'win32')
    return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Termwright');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Termwright');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'termwright');
}
