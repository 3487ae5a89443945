/**
 * Each kind of erasing goes from the caches inwards, and ends with whatever names the rest. After a kill or a fault,
 * erasing again therefore finds all that is left.
 */
import { existsSync, statSync } from 'node:fs';
import type { References } from '../../core/library.ts';
import { Problem } from '../../core/problem.ts';
import { eraseBackups, listBackups, makeBackup } from '../../termbase/backups.ts';
import { countSteps, eraseHistory as eraseFromFile } from '../../termbase/erasing/history.ts';
import { eraseListed } from '../../termbase/erasing/reference.ts';
import { backupFailure } from '../../termbase/failures.ts';
import { discardCopies, discardLink } from '../../termbase/library/links.ts';
import { everListed, readListed } from '../../termbase/library/list.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import { readAdded, type StoredReference } from '../library/added.ts';
import { listReferences, requireListed } from '../library/references.ts';
import { type Named, namedTermBase } from '../term-bases/named.ts';
import {
  backupFiles,
  type Consulter,
  consulter,
  dropAdded,
  eraseAllModels,
  eraseFromLibrary,
  eraseLearned,
  heldOpen,
  otherConsulters,
  overlap,
  unshared,
} from './traces.ts';

export interface HistoryReport {
  /** Steps of undo and redo. */
  steps: number;
  /** Backups on this computer, which hold the history too. */
  backups: number;
}

export interface ProfileReport {
  /** Empty where it is not known. */
  path: string;
  backups: number;
  /** The user's own references that no other term base consults. */
  references: string[];
  /** The term bases that consult this one, and will lack it. */
  consultedBy: string[];
}

function namesOf(named: readonly { name: string }[]): string[] {
  return [...new Set(named.map(({ name }) => name))];
}

function current({ store }: StorageContext): Required<Named> {
  return { known: store.session.known, path: store.session.info.path };
}

export function previewErasingHistory({ db, store }: StorageContext): HistoryReport {
  return { steps: countSteps(db), backups: listBackups(store.session.places.backups).length };
}

/** Returns the steps that were erased, and the backups that still hold them. */
export function eraseHistory(ctx: StorageContext, { backups }: { backups: boolean }): HistoryReport {
  const { store, db } = ctx;
  const [{ profile }, own, before] = [store, current(ctx), previewErasingHistory(ctx)];
  store.requireWritable();
  ctx.progress({ stage: 'Erasing', fraction: null });
  store.stopReaders();
  eraseLearned(profile, own.known);
  // Those who consult this term base take a new copy of its entries.
  if (existsSync(store.session.places.link)) {
    eraseAllModels(profile);
    if (!discardCopies(profile.library, own.known.id))
      throw heldOpen(store.session.info.name, profile.library);
  }
  const { places } = store.session;
  const removed = unshared([...everListed(db), ...readAdded(places)], readListed(db));
  if (removed.length > 0) {
    const others = otherConsulters(profile, own).flatMap(({ references }) => references);
    eraseFromLibrary(profile, unshared(removed, others), []);
  }
  dropAdded(profile, own.known, removed);
  eraseFromFile(db);
  if (!backups) return before;

  const folder = places.backups;
  eraseBackups(folder);
  try {
    if (!store.session.info.sample) makeBackup(db, folder, 'manual');
  } catch (error) {
    store.warn(backupFailure(error, own.path, folder).message);
  }
  return { ...before, backups: 0 };
}

/** A reference has other volumes after each new download, and after each change to the term base that it is. */
function editionsOf(ctx: StorageContext, id: string): StoredReference[] {
  const editions = everListed(ctx.db).filter((listed) => listed.id === id);
  return editions.length > 0 ? editions : [requireListed(ctx, id)];
}

function consulting(consulters: readonly Consulter[], references: readonly StoredReference[]): Consulter[] {
  return consulters.filter((each) =>
    each.references.some((listed) => references.some((reference) => overlap(reference, listed))),
  );
}

export function previewErasingReference(
  ctx: StorageContext,
  { id }: { id: string },
): { name: string; consultedBy: string[] } {
  const editions = editionsOf(ctx, id);
  const others = otherConsulters(ctx.store.profile, current(ctx));
  return { name: editions[0].name, consultedBy: namesOf(consulting(others, editions)) };
}

export function eraseReference(ctx: StorageContext, { id }: { id: string }): References {
  const { store } = ctx;
  const [editions, own] = [editionsOf(ctx, id), current(ctx)];
  store.requireWritable();
  ctx.progress({ stage: 'Erasing', fraction: null });
  store.stopReaders();
  const consulters = [{ ...own, name: '', references: editions }, ...otherConsulters(store.profile, own)];
  eraseFromLibrary(store.profile, editions, consulters);
  eraseListed(ctx.db, editions);
  return listReferences(ctx);
}

interface Holdings extends Named {
  report: ProfileReport;
  references: StoredReference[];
  others: Consulter[];
}

function holdingsOf({ store }: StorageContext, termBase?: string): Holdings {
  const { profile } = store;
  const { known, path } = namedTermBase(store, termBase);
  const isListed = profile.recent().some((recent) => recent.path === path);
  if (!known && !isListed && !statSync(path ?? '', { throwIfNoEntry: false })?.isFile())
    throw new Problem(
      'bad-input',
      `Termwright holds nothing about ${path}, and there is no such file. Check the name.`,
    );
  const others = otherConsulters(profile, { known, path });
  const theirs = others.flatMap(({ references }) => references);
  const own = unshared(
    consulter(profile, known, path && existsSync(path) ? path : undefined).references,
    theirs,
  );
  const asReference = theirs.filter(({ link }) => link === known?.id);
  const report = {
    path: path ?? known?.path ?? '',
    backups: backupFiles(profile, known).length,
    references: namesOf(own),
    consultedBy: namesOf(consulting(others, asReference)),
  };
  return { known, path, report, references: [...own, ...asReference], others };
}

export function previewErasingFromProfile(
  ctx: StorageContext,
  { termBase }: { termBase?: string },
): ProfileReport {
  return holdingsOf(ctx, termBase).report;
}

export function eraseFromProfile(ctx: StorageContext, { termBase }: { termBase?: string }): ProfileReport {
  const { store } = ctx;
  const { profile } = store;
  const { known, path, report, references, others } = holdingsOf(ctx, termBase);
  ctx.progress({ stage: 'Erasing', fraction: null });
  const isOpen = known !== undefined && known.id === store.known?.id;
  if (isOpen) store.close();
  else if (references.length > 0) store.stopReaders();
  try {
    if (known) eraseLearned(profile, known);
    eraseFromLibrary(profile, references, others);
    if (known && existsSync(profile.known.placesOf(known).link)) {
      eraseAllModels(profile);
      if (!discardLink(profile.library, known.id)) throw heldOpen(report.path, profile.library);
    }
    profile.known.eraseUnowned();
    profile.erasePath(path);
    if (known) profile.known.erase(known);
  } finally {
    if (isOpen) store.leave();
  }
  return report;
}
