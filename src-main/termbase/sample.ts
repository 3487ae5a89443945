/** The sample is a term base of its own in the profile folder, built on first use from the shipped glossary. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openGlossary } from '../formats/open.ts';
import { fileSource } from '../formats/source.ts';
import { insertEntry } from './concepts/write.ts';
import type { ReadHandle, WriteHandle } from './handle.ts';
import { recordChange } from './history/change.ts';
import { readProperty, writeProperty } from './properties.ts';

/** The source and the built program lie at different depths below the resources. */
function shipped(name: string): string {
  for (let folder = import.meta.dirname; ; folder = dirname(folder)) {
    const file = join(folder, 'resources', 'sample', name);
    if (existsSync(file) || folder === dirname(folder)) return file;
  }
}

/** The mark is in the file, so a copy of the sample is still known for what it is. */
export function isSample(db: ReadHandle): boolean {
  return readProperty(db, 'sample') !== undefined;
}

export function termsToTry(): Record<string, string[]> {
  return JSON.parse(readFileSync(shipped('try.json'), 'utf8')) as Record<string, string[]>;
}

export function fillSample(db: WriteHandle): void {
  recordChange(db, { kind: 'sample', label: 'Create the sample', who: 'Termwright' }, (change) => {
    // Another process may have got here first.
    if (isSample(db)) return;
    for (const found of openGlossary(fileSource(shipped('en-fr.tsv'), 'the sample')).read()) {
      if ('entry' in found) insertEntry(change, found.entry);
    }
    writeProperty(db, 'sample', 'model-written');
    // Undo must not be able to empty the sample.
    db.exec('DELETE FROM changes');
  });
}
