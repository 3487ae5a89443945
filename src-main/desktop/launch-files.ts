import { extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TERM_BASE_EXTENSION } from '../core/term-base.ts';

export interface LaunchFile {
  path: string;
  /** A term base is opened. Any other file is offered for import. */
  termBase: boolean;
}

const DB_FLAG = '--db=';

export function launchFile(path: string): LaunchFile {
  return { path, termBase: extname(path).toLowerCase() === `.${TERM_BASE_EXTENSION}` };
}

/**
 * The files among a launch's arguments, with absolute paths. Run from a checkout (`throughElectron`), the first
 * argument that is no switch is the app itself. Linux file managers may pass file: addresses.
 */
export function filesIn(
  argv: readonly string[],
  workingFolder: string,
  throughElectron: boolean,
): LaunchFile[] {
  const pathOf = (word: string): string =>
    word.startsWith('file://') ? fileURLToPath(word) : resolve(workingFolder, word);
  const named = argv
    .filter((word) => word.startsWith(DB_FLAG))
    .map((word) => ({ path: pathOf(word.slice(DB_FLAG.length)), termBase: true }));
  const plain = argv.filter((word) => !word.startsWith('-')).slice(throughElectron ? 2 : 1);
  return [...named, ...plain.map((word) => launchFile(pathOf(word)))];
}
