/** What the victim does and the check expects. */
import { type Migration, MIGRATIONS } from '../../src-main/termbase/migrations/index.ts';

export const ACTIVITIES = ['importing', 'accepting', 'training', 'migrating'] as const;
export type Activity = (typeof ACTIVITIES)[number];

export const DIRECTION = { from: 'en', to: 'fr' };
export const IMPORT_SIZE = 2000;
/** Small, so that trainings finish and store their models between kills. */
export const BASE_SIZE = 40;

/** Later formats do not exist yet, so these stand in. Each marks every concept, then every term. */
export const TRIAL_MIGRATIONS: Migration[] = [
  ...MIGRATIONS,
  ...Array.from({ length: 2000 }, (_, step): Migration => (db) => {
    db.exec(`UPDATE concepts SET note = '${step + 1}'; CREATE TABLE step (id); DROP TABLE step`);
    db.exec(`UPDATE terms SET note = '${step + 1}'`);
  }),
];

export function glossary(subject: string, size: number): string {
  const rows = Array.from(
    { length: size },
    (_, row) => `${subject} term ${row}\tterme ${subject} ${row}\t${subject}\n`,
  );
  return `en\tfr\tsubject\n${rows.join('')}`;
}
