/** What the victim does and the check expects. */
import { copyFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { migrate, MIGRATIONS } from '../../src-main/termbase/migrations/index.ts';

export const ACTIVITIES = ['importing', 'accepting', 'training', 'migrating', 'erasing'] as const;
export type Activity = (typeof ACTIVITIES)[number];

export const DIRECTION = { from: 'en', to: 'fr' };
export const IMPORT_SIZE = 2000;
/** Small, so that trainings finish and store their models between kills. */
export const BASE_SIZE = 40;

export const OLD_IMPORT_SIZE = 5000;

/** Stands for the models in a file of format 1, so that backing it up and shrinking it take their time. */
const MODEL_MEGABYTES = 4;

/** Writes the concepts and decisions of `source` as a term base of format 1. */
export function writeFirstFormat(source: string, path: string): void {
  const db = new Database(path);
  db.pragma('journal_mode = WAL');
  migrate(db, MIGRATIONS.slice(0, 1), () => {});
  db.prepare('ATTACH ? AS source').run(source);
  for (const table of ['concepts', 'terms', 'decisions', 'changes', 'images', 'revisions']) {
    const columns = db.prepare("SELECT name FROM pragma_table_info(?, 'main')").pluck().all(table).join();
    db.exec(`INSERT INTO main.${table} SELECT ${columns} FROM source.${table}`);
  }
  db.exec("INSERT INTO models VALUES (1, 'en', 'fr', '', '')");
  for (let part = 0; part < MODEL_MEGABYTES; part++)
    db.exec('INSERT INTO model_parts VALUES (NULL, 1, randomblob(1 << 20))');
  db.close();
}

/** The same in format 2, with a record of an import that the migration has to turn into rows. */
export function writeSecondFormat(first: string, path: string): void {
  copyFileSync(first, path);
  const db = new Database(path);
  migrate(db, MIGRATIONS.slice(0, 2), () => {});
  const record = JSON.stringify([{ change: 0, runs: [[1, OLD_IMPORT_SIZE]] }]);
  db.prepare("INSERT INTO properties VALUES ('import of old.tsv', ?)").run(record);
  db.close();
}

export function glossary(subject: string, size: number, note = ''): string {
  const rows = Array.from(
    { length: size },
    (_, row) => `${subject} term ${row}\tterme ${subject} ${row}\t${subject}${note && `\t${note}`}\n`,
  );
  return `en\tfr\tsubject${note && '\tnote'}\n${rows.join('')}`;
}

/** A word that only one step of erasing ever stores: in a memory, an entry, a reference or a job. */
export function secret(where: 'memory' | 'entry' | 'reference' | 'job', count: number | string): string {
  return `secret${count}of${where}`;
}
