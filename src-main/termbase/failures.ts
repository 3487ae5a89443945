/** What the disk and SQLite can do wrong, in words that name the cause and the remedy. */
import { Problem } from '../core/problem.ts';

/** The fault lies in what the file holds, so trying again will not help. */
export class UnusableFile extends Problem {
  constructor(message: string, options?: ErrorOptions) {
    super('storage', message, options);
  }
}

export function damaged(path: string, cause?: unknown): UnusableFile {
  return new UnusableFile(
    `The term base ${path} is damaged, and was left as it is. Restore one of its backups, or open another copy.`,
    { cause },
  );
}

export function notATermBase(path: string): UnusableFile {
  return new UnusableFile(
    `${path} is not a Termwright term base, and was left as it is. If it is a glossary, create a term base and import it; if it was a term base, restore a backup.`,
  );
}

export function readOnly(path: string): Problem {
  return new Problem(
    'storage',
    `The term base ${path} is read-only, so nothing was changed. Allow writing to the file and its folder, or work on a copy.`,
  );
}

/** Other errors come back as they are. */
export function explainFailure(error: unknown, path: string): unknown {
  if (error instanceof Problem || !(error instanceof Error)) return error;
  const { code = '', path: file = path } = error as NodeJS.ErrnoException;
  const is = (...starts: string[]): boolean => starts.some((start) => String(code).startsWith(start));
  const problem = (message: string): Problem => new Problem('storage', message, { cause: error });

  if (is('SQLITE_CORRUPT', 'SQLITE_NOTADB')) return damaged(path, error);
  if (is('SQLITE_READONLY')) return readOnly(path);
  if (is('SQLITE_FULL', 'ENOSPC', 'EDQUOT')) {
    return problem(`The disk is full, so nothing was changed in ${file}. Free some space and try again.`);
  }
  if (is('SQLITE_IOERR', 'EFBIG', 'EIO')) {
    return problem(
      `The disk failed to read or write ${file}, so nothing was changed. Check that it is connected and not full.`,
    );
  }
  if (is('SQLITE_BUSY')) {
    return problem(
      `Another program is making a long change to ${path}, so nothing was changed here. Try again when it has finished.`,
    );
  }
  if (is('EBUSY')) return problem(`${file} is in use. Close the programs that have it open, and try again.`);
  if (is('SQLITE_CANTOPEN', 'EACCES', 'EPERM', 'EROFS', 'ENOTDIR')) {
    return problem(`${file} cannot be opened. Check that its folder exists and that you may write there.`);
  }
  return error;
}

export function goneAway(path: string): UnusableFile {
  return new UnusableFile(
    `The term base ${path} was moved, replaced or deleted, so nothing was changed. Open it again.`,
  );
}

/** An UnusableFile where the fault lies in the term base, and not in the folder of its backups. */
export function backupFailure(error: unknown, path: string, folder: string): Problem {
  const explained = explainFailure(error, path);
  if (explained instanceof UnusableFile) return explained;
  const { code = 'unknown fault' } = error as NodeJS.ErrnoException;
  return new Problem(
    'storage',
    `No backup of ${path} could be written to ${folder} (${code}). Free some disk space, or allow writing to that folder.`,
    { cause: error },
  );
}
