/** The term base that a call names, which need not be open, sound or there at all. */
import { existsSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { Problem } from '../../core/problem.ts';
import { TERM_BASE_EXTENSION } from '../../core/term-base.ts';
import type { KnownFile } from '../../threads/storage/known/records.ts';
import type { Store } from '../../threads/storage/store.ts';

const FORMER = 'former-';

export interface Named {
  /** Undefined where another file has taken its place. */
  path?: string;
  /** Undefined for a file that the profile has not met. */
  known?: KnownFile;
}

export function formerId({ id }: KnownFile): string {
  return FORMER + id;
}

/** Without `id`, the current one. */
export function namedTermBase(store: Store, id?: string): Named {
  const { profile } = store;
  if (id?.startsWith(FORMER)) {
    const known = profile.known.former().find((each) => formerId(each) === id);
    if (known) return { known, path: existsSync(known.path ?? '') ? undefined : known.path };
    throw new Problem('bad-input', 'There is no such former term base. Choose one from the list.');
  }
  const isCurrent = id === undefined || id === store.id;
  const path = isCurrent ? (store.path ?? store.session.info.path) : profile.pathOfRecent(id);
  return { path, known: (path === store.path ? store.known : undefined) ?? profile.known.at(path) };
}

/** Where it was. If that is another's place now, a new file beside it, and if its folder is gone, in the profile. */
export function placeToRestore({ profile }: Store, { path, known }: Named): string {
  if (path && existsSync(dirname(path))) return path;
  const { dir, name } = parse(path ?? known?.path ?? 'Term base');
  const folder = existsSync(dir) ? dir : profile.folder('term-bases');
  for (let count = 1; ; count++) {
    const free = join(folder, `${name} (restored${count > 1 ? ` ${count}` : ''}).${TERM_BASE_EXTENSION}`);
    if (!existsSync(free)) return free;
  }
}
