/** Takes a job out of a term base or a backup, with every sentence of it that the queue, the entries and the history quote. */
import type { JobSummary } from '../../core/jobs.ts';
import { tidy } from '../../engine/text/fold.ts';
import { prepared, type ReadHandle, type WriteHandle } from '../handle.ts';
import { rowsOfConcept } from '../imports/rows.ts';
import { readJobs, readPart } from '../jobs.ts';

const textOf = (db: ReadHandle, job: number): string => tidy(readPart<string>(db, job, 'text') ?? '');

function sentenceTest(db: ReadHandle, job: number, text: string): (sentence: string) => boolean {
  const others = readJobs(db).flatMap(({ id }) => (id === job ? [] : textOf(db, id)));
  return (sentence) => {
    // A long sentence is quoted in part.
    const quoted = tidy(sentence.replace(/^…|…$/g, ''));
    return quoted !== '' && text.includes(quoted) && !others.some((other) => other.includes(quoted));
  };
}

/** Returns what erases it, from this file or from a backup, and says whether that held any of it. */
export function jobEraser(source: ReadHandle, { id, createdAt }: JobSummary): (db: WriteHandle) => boolean {
  const isFromJob = sentenceTest(source, id, textOf(source, id));
  return (db) => {
    // A backup from before there were jobs.
    if (!db.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'jobs'").get()) return false;
    let changes = 0;
    const run = (sql: string, ...values: unknown[]): void =>
      void (changes += prepared(db, sql).run(values).changes);
    const rows = <Row extends unknown[]>(sql: string): Row[] => db.prepare<[], Row>(sql).raw().all();
    // A sentence that a glossary brought is the glossary's.
    const isImported = (concept: number, sentence: string): boolean =>
      rowsOfConcept(db, concept).some(({ entry }) =>
        entry?.terms.some(({ context }) => context === sentence),
      );

    for (const [item, context] of rows<[number, string]>(
      "SELECT id, context FROM queue WHERE origin = 'scan' AND context IS NOT NULL",
    )) {
      if (!isFromJob(context)) continue;
      run('DELETE FROM queue WHERE id = ?', item);
      run('DELETE FROM queue_state WHERE item = ?', item);
    }
    for (const [term, concept, context] of rows<[number, number, string]>(
      'SELECT id, concept, context FROM terms WHERE context IS NOT NULL',
    ))
      if (isFromJob(context) && !isImported(concept, context))
        run('UPDATE terms SET context = NULL WHERE id = ?', term);
    const ofConcept = { images: "iif(table_name = 'concepts', row, 0)", ancestors: 'concept' };
    for (const [table, column] of Object.entries(ofConcept)) {
      for (const [row, concept, image] of rows<[number, number, string]>(
        `SELECT rowid, ${column}, image FROM ${table} WHERE instr(image, '"context":"')`,
      )) {
        let isQuoting = false;
        const without = JSON.stringify(JSON.parse(image), (key, value: unknown) =>
          key === 'context' && typeof value === 'string' && isFromJob(value) && !isImported(concept, value)
            ? ((isQuoting = true), null)
            : value,
        );
        if (isQuoting) run(`UPDATE ${table} SET image = ? WHERE rowid = ?`, without, row);
      }
    }
    run(
      'DELETE FROM job_parts WHERE job IN (SELECT id FROM jobs WHERE id = ? AND created_at = ?)',
      id,
      createdAt,
    );
    run('DELETE FROM jobs WHERE id = ? AND created_at = ?', id, createdAt);
    return changes > 0;
  };
}
