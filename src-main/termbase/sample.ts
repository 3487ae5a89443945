/** The sample is a term base of its own in the profile folder, built on first use from the shipped glossary. */
import { openGlossary } from '../formats/open.ts';
import { fileSource } from '../formats/source.ts';
import { insertEntry } from './concepts/write.ts';
import type { ReadHandle, WriteHandle } from './handle.ts';
import { recordChange } from './history/change.ts';
import { readProperty, writeProperty } from './properties.ts';
import { shipped, shippedJson } from './shipped.ts';

/** The mark is in the file, so a copy of the sample is still known for what it is. */
export function isSample(db: ReadHandle): boolean {
  return readProperty(db, 'sample') !== undefined;
}

export function termsToTry(): Record<string, string[]> {
  return shippedJson('sample', 'try.json');
}

export function fillSample(db: WriteHandle): void {
  recordChange(db, { kind: 'sample', label: 'Create the sample', who: 'Termwright' }, (change) => {
    // Another process may have got here first.
    if (isSample(db)) return;
    for (const found of openGlossary(fileSource(shipped('sample', 'en-fr.tsv'), 'the sample')).read()) {
      if ('entry' in found) insertEntry(change, found.entry);
    }
    writeProperty(db, 'sample', 'model-written');
    // Undo must not be able to empty the sample.
    db.exec('DELETE FROM changes');
  });
}
