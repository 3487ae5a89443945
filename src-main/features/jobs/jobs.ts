import { existsSync } from 'node:fs';
import type { JobDocument, JobSummary } from '../../core/jobs.ts';
import { type Direction, requireLanguage } from '../../core/languages.ts';
import { fold } from '../../engine/text/fold.ts';
import { removePatiently } from '../../formats/disk.ts';
import { eraseFromBackup } from '../../termbase/erasing/backup.ts';
import { jobEraser } from '../../termbase/erasing/job.ts';
import { erase } from '../../termbase/erasing/rewrite.ts';
import { type JobChanges, readJobs, readPart, requireJob, writeJob } from '../../termbase/jobs.ts';
import { discardCopies } from '../../termbase/library/links.ts';
import { learnedFolder } from '../../threads/storage/profile.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import { backupFiles, heldOpen } from '../erasing/traces.ts';
import type { JobState } from './calls.ts';

interface Given extends Partial<JobState>, Omit<JobChanges, 'parts'> {
  document?: JobDocument;
  terms?: string[];
}

export function listJobs({ db }: StorageContext): JobSummary[] {
  return readJobs(db);
}

export function readJob({ db }: StorageContext, { id }: { id: number }): JobSummary & JobState {
  return {
    ...requireJob(db, id),
    ticked: readPart(db, id, 'ticked') ?? [],
    asked: readPart(db, id, 'asked') ?? [],
    verification: readPart(db, id, 'verification') ?? null,
    dismissed: readPart(db, id, 'dismissed') ?? [],
  };
}

function write(
  ctx: StorageContext,
  id: number | undefined,
  { name, from, to, open, document, terms, ...state }: Given,
): JobSummary {
  ctx.store.prepareToWrite();
  const parts = { ...state, ...document, terms: terms?.map(fold) };
  return writeJob(ctx.db, id, {
    name,
    from: from && requireLanguage(from),
    to: to && requireLanguage(to),
    open,
    parts,
  });
}

export function createJob(ctx: StorageContext, given: Given & Direction & { name: string }): JobSummary {
  return write(ctx, undefined, given);
}

export function updateJob(ctx: StorageContext, { id, ...given }: Given & { id: number }): JobSummary {
  return write(ctx, id, given);
}

/** The job itself goes last, so that erasing again after a kill finds all that is left. */
export function eraseJob(ctx: StorageContext, { id }: { id: number }): JobSummary {
  const { store, db } = ctx;
  const [job, { known, places, info }, { profile }] = [requireJob(db, id), store.session, store];
  store.requireWritable();
  ctx.progress({ stage: 'Erasing', fraction: null });
  store.stopReaders();
  // A language model's remembered answers may go by a sentence, and those who consult this term base hold a copy of it.
  removePatiently(learnedFolder(places.privateFolder));
  if (existsSync(places.link) && !discardCopies(profile.library, known.id))
    throw heldOpen(info.name, profile.library);
  const eraseFrom = jobEraser(db, job);
  for (const backup of backupFiles(profile, known)) eraseFromBackup(backup, eraseFrom);
  erase(db, () => void eraseFrom(db));
  return job;
}
