/** Reads Orphanet's XML. A file holds one language, and a disorder recurs wherever it is classified. */
import type { Entry } from '../../core/entry.ts';
import { declaredLanguage } from '../declared-language.ts';
import { cleanTerm } from '../details.ts';
import { elementsOf, readRecords, textOf } from '../xml/records.ts';

export function* readOrphanet(text: Iterable<string>, file: string): Generator<Entry> {
  for (const disorder of readRecords(text, ['Disorder'], file)) {
    const [code, label] = ['OrphaCode', 'Name'].map((name) =>
      elementsOf(disorder).find((child) => child.name === name),
    );
    const language = declaredLanguage(label?.attributes.lang ?? '');
    const name = label && cleanTerm(textOf(label));
    if (code && language && name)
      yield { externalId: `ORPHA:${textOf(code).trim()}`, terms: [{ language, text: name }] };
  }
}
