import type { WriteHandle } from '../handle.ts';
import { type Listed, readListed, writeListed } from '../library/list.ts';
import { eraseFromBackup } from './backup.ts';
import { dropProposals } from './quotations.ts';
import { erase } from './rewrite.ts';

/** Takes it off the list for good, with the list's steps of undo, which all build on each other. */
export function eraseListed(db: WriteHandle, editions: readonly Pick<Listed, 'id' | 'name'>[]): void {
  erase(db, () => {
    writeListed(
      db,
      readListed(db).filter((listed) => !editions.some(({ id }) => id === listed.id)),
    );
    db.exec("DELETE FROM changes WHERE kind = 'reference'");
    for (const { name } of editions) dropProposals(db, name);
  });
}

/** Rewrites a backup whose proposals quote one of these references. Its entries and decisions stay as they are. */
export function eraseQuotations(backup: string, references: readonly Pick<Listed, 'name'>[]): void {
  eraseFromBackup(backup, (db) => references.map(({ name }) => dropProposals(db, name)).includes(true));
}
