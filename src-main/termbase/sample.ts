/** The sample is a term base of its own in the profile folder, built on first use from the shipped glossary. */
import { readFileSync } from 'node:fs';
import type { Entry } from '../core/entry.ts';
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

/** Without the import's readers, which every start would otherwise have to load. */
export function sampleEntries(): Entry[] {
  const [languages, ...rows] = readFileSync(shipped('sample', 'en-fr.tsv'), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
  return rows.map(([source, target, subject]) => ({
    subject,
    terms: [source, target].map((text, at) => ({ language: languages[at], text })),
  }));
}

export function fillSample(db: WriteHandle): void {
  recordChange(db, { kind: 'sample', label: 'Create the sample', who: 'Termwright' }, (change) => {
    // Another process may have got here first.
    if (isSample(db)) return;
    for (const entry of sampleEntries()) insertEntry(change, entry);
    writeProperty(db, 'sample', 'model-written');
    // Undo must not be able to empty the sample.
    db.exec('DELETE FROM changes');
  });
}
