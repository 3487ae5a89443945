/** The term base as one client may see it: that client's import and the user's own work, and nothing of other imports. */
import type { StoredEntry } from '../../core/term-base.ts';
import type { Cells } from '../../formats/table/layout.ts';
import type { SelectedEntry } from '../../formats/write/writer.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { importedPart, isolated } from '../../termbase/imports/given.ts';
import { type Import, readImports } from '../../termbase/imports/imports.ts';
import { conceptsFrom, looseRows, rowsOfConcept } from '../../termbase/imports/rows.ts';

export interface Client {
  hasOthers: boolean;
  has: (concept: number) => boolean;
  /** Of the table that goes back. */
  loose: Cells[];
  /** Undefined for an entry that is not to go out. */
  viewOf: (entry: StoredEntry) => (StoredEntry & SelectedEntry) | undefined;
}

/** With `only`, just its entries. With `table` alone, the entries that came from no file too. */
export function clientOf(db: ReadHandle, only?: Import, table?: Import): Client | undefined {
  const id = (only ?? table)?.id;
  if (id === undefined) return undefined;
  const [concepts, goesBack] = [conceptsFrom(db, id), table?.id === id];
  const hasOthers = readImports(db).length > 1;
  return {
    hasOthers,
    has: (concept) => concepts.has(concept),
    loose: goesBack ? looseRows(db, id) : [],
    viewOf(entry) {
      if (only && !concepts.has(entry.id)) return undefined;
      const rows = rowsOfConcept(db, entry.id);
      const [own, others] = [
        rows.filter((row) => row.import === id),
        rows.filter((row) => row.import !== id),
      ];
      // An imported term without a row was withdrawn from some glossary, or came with a colleague's copy.
      if (own.length === 0)
        return others.length > 0 || (hasOthers && importedPart(entry).terms.length > 0) ? undefined : entry;
      const { id: concept, createdAt, changedAt } = entry;
      return {
        ...(others.length > 0 ? isolated(entry, own, others) : entry),
        id: concept,
        createdAt,
        changedAt,
        given: goesBack
          ? own.flatMap(({ entry, cells }) => (entry && cells?.length ? { entry, cells } : []))
          : undefined,
      };
    },
  };
}
