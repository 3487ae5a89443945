/** Jobs are stored outside the history, so that erasing one leaves nothing of it behind. */
import type { JobSummary } from '../core/jobs.ts';
import type { Direction } from '../core/languages.ts';
import { Problem } from '../core/problem.ts';
import { prepared, type ReadHandle, type WriteHandle } from './handle.ts';
import { inWriteTransaction } from './log.ts';
import { addRevision } from './revisions.ts';

export type PartName =
  'text' | 'files' | 'warnings' | 'terms' | 'ticked' | 'asked' | 'verification' | 'dismissed';

/** SQL over `queue`: the term is one of the job `@job`, where one is named. */
export const IS_OF_JOB = `(@job IS NULL OR queue.key IN (
  SELECT term.value FROM job_parts, json_each(job_parts.value) term WHERE job = @job AND name = 'terms'
))`;

/** The newest first. */
export function readJobs(db: ReadHandle): JobSummary[] {
  return prepared<Omit<JobSummary, 'open' | 'documents'> & { open: number }>(
    db,
    `SELECT id, name, source_language AS "from", target_language AS "to", created_at AS createdAt, is_open AS open
     FROM jobs ORDER BY id DESC`,
  )
    .all()
    .map((job) => ({
      ...job,
      open: job.open === 1,
      documents: (readPart<{ name: string }[]>(db, job.id, 'files') ?? []).map(({ name }) => name),
    }));
}

export function requireJob(db: ReadHandle, id: number): JobSummary {
  const job = readJobs(db).find((each) => each.id === id);
  if (job) return job;
  throw new Problem('bad-input', 'That job has been erased. Choose another, or start a new one.');
}

export function readPart<Value>(db: ReadHandle, job: number, name: PartName): Value | undefined {
  const json = prepared<string>(db, 'SELECT value FROM job_parts WHERE job = ? AND name = ?')
    .pluck()
    .get(job, name);
  return json === undefined ? undefined : (JSON.parse(json) as Value);
}

/** The text of the newest job that has this sentence. A long one may have been cut short with dots. */
export function documentWith(db: ReadHandle, sentence: string): string | undefined {
  const quoted = JSON.stringify(sentence.replace(/^… | …$/g, '')).slice(1, -1);
  const sql =
    "SELECT value ->> '$' FROM job_parts WHERE name = 'text' AND instr(value, ?) ORDER BY job DESC LIMIT 1";
  return prepared<string>(db, sql).pluck().get(quoted);
}

export interface JobChanges extends Partial<Direction> {
  name?: string;
  open?: boolean;
  parts: Partial<Record<PartName, unknown>>;
}

/** Jobs are named on the command line, so no two have one name. */
function freeName(db: ReadHandle, wanted: string, id?: number): string {
  const taken = readJobs(db).flatMap((job) => (job.id === id ? [] : job.name));
  let name = wanted;
  for (let count = 2; taken.includes(name); count++) name = `${wanted} (${count})`;
  return name;
}

/** Without `id`, a new one, which needs a name and its languages. */
export function writeJob(
  db: WriteHandle,
  given: number | undefined,
  { name, from, to, open, parts }: JobChanges,
): JobSummary {
  return inWriteTransaction(db, () => {
    const own = name === undefined ? null : freeName(db, name, given);
    const insert =
      'INSERT INTO jobs (name, source_language, target_language, created_at) VALUES (?, ?, ?, ?)';
    const id =
      given === undefined
        ? Number(prepared(db, insert).run(own, from, to, new Date().toISOString()).lastInsertRowid)
        : requireJob(db, given).id;
    prepared(
      db,
      `UPDATE jobs SET name = coalesce(?, name), source_language = coalesce(?, source_language),
         target_language = coalesce(?, target_language) WHERE id = ?`,
    ).run(own, from ?? null, to ?? null, id);
    if (open !== undefined) prepared(db, 'UPDATE jobs SET is_open = ? AND id = ?').run(Number(open), id);
    for (const [part, value] of Object.entries(parts))
      if (value !== undefined)
        prepared(db, 'INSERT OR REPLACE INTO job_parts VALUES (?, ?, ?)').run(
          id,
          part,
          JSON.stringify(value),
        );
    addRevision(db, { concepts: [], tables: ['jobs'] });
    return requireJob(db, id);
  });
}
