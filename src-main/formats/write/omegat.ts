/** Writes an OmegaT glossary: a line of source, target and comment for every pair of synonyms. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { provenanceOf } from '../provenance.ts';
import type { Selection } from './writer.ts';

/** The selection must hold two languages, and only entries with a term in both. */
export function* writeOmegat(
  selection: Selection,
  isSource: (language: string) => boolean,
): Generator<string> {
  const [from, to] = [
    selection.languages.find(isSource),
    selection.languages.find((language) => !isSource(language)),
  ];
  yield `# Termwright glossary; ${from}/${to} -*- coding: utf-8 -*-\n`;
  for (const cells of omegatRows(selection, isSource)) yield `${cells.join('\t').trimEnd()}\n`;
}

export function* omegatRows(
  selection: Selection,
  isSource: (language: string) => boolean,
): Generator<string[]> {
  for (const entry of selection.entries()) {
    for (const source of entry.terms.filter(({ language }) => isSource(language))) {
      for (const target of entry.terms.filter(({ language }) => !isSource(language)))
        yield [source.text, target.text, commentOf(entry, source, target)].map((cell) =>
          cell.replace(/\s+/g, ' '),
        );
    }
  }
}

function commentOf(entry: Entry, source: EntryTerm, target: EntryTerm): string {
  const parts = [
    ...[source, target].map(({ status, text }) => status === 'deprecated' && `DO NOT USE "${text}"`),
    entry.definitions?.[target.language] ?? entry.definition ?? entry.definitions?.[source.language],
    entry.note,
    source.note,
    target.note,
    ...provenanceOf(target.acceptance ? target : source).map(({ name, value }) => `${name}: ${value}`),
  ];
  return parts.filter(Boolean).join('; ');
}
