/** Exports that follow the term base. They are listed in the profile: a path means nothing on another computer. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { ExportChoices, KeptExport } from '../../core/exchange.ts';
import { Problem, reportOf } from '../../core/problem.ts';
import { patiently } from '../../formats/disk.ts';
import { chunksOf, fileSource } from '../../formats/source.ts';
import { batched, writeAtomically } from '../../formats/write/atomic-file.ts';
import type { Pieces } from '../../formats/write/writer.ts';
import { identityOf } from '../../termbase/properties.ts';
import { changesSince, currentRevision } from '../../termbase/revisions.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { NamedPath } from '../call.ts';
import type { writeExport } from './write-export.ts';

interface Kept {
  path: string;
  choices: ExportChoices;
  /** The second release kept one list for all term bases that came to lie at a path. */
  identity?: string;
  /** The revision that the file shows. */
  revision: number;
  /** Of what we last wrote. There are two while the file is being replaced, so that a crash then blames nobody. */
  digests: string[];
  hindrance?: string;
}

function readList(ctx: StorageContext): Kept[] {
  const path = ctx.store.session.places.keptExports;
  if (!existsSync(path)) return [];
  try {
    const list = JSON.parse(patiently(() => readFileSync(path, 'utf8'))) as Kept[];
    return list.filter(({ identity }) => identity === identityOf(ctx.db));
  } catch {
    ctx.store.warn(`The list of exports to keep up to date (${path}) cannot be read. Export them again.`);
    return [];
  }
}

/** Null takes it off the list. */
function save(ctx: StorageContext, path: string, kept: Kept | null): void {
  const list = [...readList(ctx).filter((other) => other.path !== path), ...(kept ? [kept] : [])];
  const file = ctx.store.session.places.keptExports;
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeAtomically(file, 'The list of exports to keep up to date', [JSON.stringify(list, null, 2)]);
}

function digestOf(pieces: Iterable<Uint8Array | string>): string {
  const hash = createHash('sha256');
  for (const piece of pieces) hash.update(piece);
  return hash.digest('hex');
}

function digestOfFile(path: string): string {
  return digestOf(chunksOf(fileSource(path, basename(path))));
}

function idOf(path: string): string {
  return digestOf([path]).slice(0, 16);
}

/** For a file that has just been written with these choices. */
export function startKeeping(ctx: StorageContext, path: string, choices: ExportChoices): void {
  const { db } = ctx;
  save(ctx, path, {
    path,
    choices,
    identity: identityOf(db),
    revision: currentRevision(db),
    digests: [digestOfFile(path)],
  });
}

/** False where it was not kept. */
export function forgetKept(ctx: StorageContext, path: string): boolean {
  const listed = readList(ctx).some((kept) => kept.path === path);
  if (listed) save(ctx, path, null);
  return listed;
}

export function listKeptExports(ctx: StorageContext): KeptExport[] {
  return readList(ctx).map(({ path, hindrance }) => ({ id: idOf(path), path, hindrance }));
}

/** The file stays as it is. */
export function stopKeepingExport(
  ctx: StorageContext,
  wanted: { id: string } | { file: NamedPath },
): KeptExport[] {
  const path =
    'file' in wanted ? wanted.file.path : readList(ctx).find((kept) => idOf(kept.path) === wanted.id)?.path;
  if (!path || !forgetKept(ctx, path))
    throw new Problem('bad-input', 'That file is not being kept up to date, so there is nothing to stop.');
  return listKeptExports(ctx);
}

/** Writes again each file that is behind. True where one has to wait, and is worth trying again soon. */
export async function afterChange(ctx: StorageContext): Promise<boolean> {
  if (!readList(ctx).some((kept) => isBehind(ctx, kept))) return false;
  // Most changes have no export to write, and need not load the writers.
  const { writeExport: write } = await import('./write-export.ts');
  if (ctx.db.inTransaction) return true;
  const behind = readList(ctx).filter((kept) => isBehind(ctx, kept));
  return behind.map((kept) => bringUpToDate(ctx, kept, write)).includes('waiting');
}

function isBehind({ db }: StorageContext, { revision }: Kept): boolean {
  const { concepts } = changesSince(db, revision);
  return concepts === 'all' || concepts.length > 0 || currentRevision(db) < revision;
}

function bringUpToDate(
  ctx: StorageContext,
  kept: Kept,
  write: typeof writeExport,
): 'done' | 'waiting' | 'stuck' {
  const { path, choices } = kept;
  const revision = currentRevision(ctx.db);
  let digest = '';
  const watch = function* (pieces: Pieces): Generator<Uint8Array> {
    const hash = createHash('sha256');
    for (const bytes of batched(pieces)) {
      hash.update(bytes);
      yield bytes;
    }
    // A long export leaves time to open or change the file.
    const present = requireUntouched(kept);
    digest = hash.digest('hex');
    kept = { ...kept, digests: [...present, digest] };
    save(ctx, path, kept);
  };
  try {
    requireUntouched(kept);
    write(ctx, { path, name: basename(path) }, choices, watch);
    save(ctx, path, { ...kept, revision, digests: [digest], hindrance: undefined });
    return 'done';
  } catch (error) {
    const { code, message } = reportOf(error);
    if (message !== kept.hindrance) save(ctx, path, { ...kept, hindrance: message });
    ctx.store.warn(`An export is behind the term base. ${message}`);
    return code === 'storage' ? 'waiting' : 'stuck';
  }
}

/** Returns the digest of the file, or none where it is gone and can simply be written again. */
function requireUntouched({ path, digests }: Kept): string[] {
  const [folder, name] = [dirname(path), basename(path)];
  // Only Windows refuses to replace an open file. Excel and LibreOffice leave these beside it everywhere.
  const lock = [`~$${name}`, `~$${name.slice(2)}`, `.~lock.${name}#`].find((mark) =>
    existsSync(join(folder, mark)),
  );
  if (lock)
    throw new Problem(
      'storage',
      `${name} is open in a spreadsheet, and will be brought up to date once it is closed. If it is not open, delete ${lock} beside it.`,
    );
  if (!existsSync(path)) return [];
  let digest: string;
  try {
    digest = digestOfFile(path);
  } catch (cause) {
    throw new Problem(
      'storage',
      `${name} is held by another program, and will be brought up to date once it is free.`,
      { cause },
    );
  }
  if (digests.includes(digest)) return [digest];
  throw new Problem(
    'bad-input',
    `${name} was changed by someone else, and is left as it is. Import it to keep their changes, then export it again.`,
  );
}
