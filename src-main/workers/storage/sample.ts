/** The sample is a term base of its own in the profile folder, built on first use from the shipped glossary. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { insertEntry } from '../../termbase/concepts/write.ts';
import { prepared, type ReadHandle, type WriteHandle } from '../../termbase/handle.ts';
import { recordLongChange } from '../../termbase/history/change.ts';

/** The source and the built program lie at different depths below the resources. */
function shipped(name: string): string {
  for (let folder = import.meta.dirname; ; folder = dirname(folder)) {
    const file = join(folder, 'resources', 'sample', name);
    if (existsSync(file) || folder === dirname(folder)) return file;
  }
}

/** The mark is in the file, so a copy of the sample is still known for what it is. */
export function isSample(db: ReadHandle): boolean {
  return prepared(db, "SELECT 1 FROM properties WHERE name = 'sample'").get() !== undefined;
}

export function termsToTry(): Record<string, string[]> {
  return JSON.parse(readFileSync(shipped('try.json'), 'utf8')) as Record<string, string[]>;
}

export async function fillSample(db: WriteHandle): Promise<void> {
  await recordLongChange(
    db,
    { kind: 'sample', label: 'Create the sample', who: 'Termwright' },
    async (change) => {
      // Another process may have got here first.
      if (isSample(db)) return;
      for (const line of readFileSync(shipped('en-fr.tsv'), 'utf8').trim().split('\n').slice(1)) {
        const [en, fr, subject] = line.split('\t');
        insertEntry(change, {
          subject,
          terms: [
            { language: 'en', text: en },
            { language: 'fr', text: fr },
          ],
        });
      }
      db.exec("INSERT INTO properties VALUES ('sample', 'model-written')");
      // Undo must not be able to empty the sample.
      db.exec('DELETE FROM changes');
    },
  );
}
