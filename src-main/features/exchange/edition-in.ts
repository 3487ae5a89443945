import type { Entry } from '../../core/entry.ts';
import type { Glossary } from '../../formats/glossary.ts';
import { JUDGED_ENTRIES } from '../../formats/plausibility.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { type Import, readImports } from '../../termbase/imports/imports.ts';
import { earlierEdition } from '../../termbase/imports/recognise.ts';

/** The import of which a glossary seems to be a new edition, to judge by its start. */
export function editionIn(db: ReadHandle, glossary: Glossary): Import | undefined {
  const imports = readImports(db);
  if (imports.length === 0) return undefined;
  const sample: Entry[] = [];
  for (const found of glossary.read())
    if ('entry' in found && found.entry.terms.length > 0 && sample.push(found.entry) === JUDGED_ENTRIES)
      break;
  return earlierEdition(db, imports, sample, sample.length < JUDGED_ENTRIES);
}
