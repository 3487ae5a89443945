/** Writes one cell of a client's table in the way that the table wrote its own. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { languagesMatch } from '../../core/languages.ts';
import { provenanceOf } from '../provenance.ts';
import { typeOf } from '../../core/term-types.ts';
import { DIVIDERS } from '../table/cell-marks.ts';
import type { Column } from '../table/columns.ts';
import { nameKey } from '../vocabulary.ts';

export function isDeprecated({ status }: EntryTerm): boolean {
  return status === 'deprecated';
}

export function isAbbreviation(term: EntryTerm): boolean {
  return typeOf(term) === 'abbreviation' || typeOf(term) === 'acronym';
}

export function dividerOf({ split }: Column): string | undefined {
  return Object.entries(DIVIDERS).find(([mark]) => split?.some((used) => used === mark))?.[1];
}

export function termsCell(terms: readonly EntryTerm[], column: Column): string {
  const written = terms.map((term, place) => {
    if (place > 0 && isAbbreviation(term) && column.split?.includes('abbreviation')) return ` (${term.text})`;
    const mark = column.split?.includes('grammar')
      ? column.wordings?.[`${term.partOfSpeech} ${term.gender}`]
      : '';
    return `${place > 0 ? (dividerOf(column) ?? DIVIDERS.semicolon) : ''}${term.text}${mark ?? ''}`;
  });
  return written.join('');
}

export function detailCell(
  entry: Entry,
  column: Column,
  owned: EntryTerm[],
  ofConcept: boolean,
): string | undefined {
  const { role, name, wordings = {} } = column;
  if (role === 'ignore' || role === 'term' || role === 'synonyms' || role === 'language') return undefined;
  const language = column.language ?? owned.at(0)?.language;
  const fields = ofConcept
    ? (entry.fields ?? [])
    : owned.flatMap((term) => [...(term.fields ?? []), ...provenanceOf(term)]);
  // A value that had no home was kept under its heading.
  const kept = (
    fields.find((field) => field.name === name) ??
    entry.fields?.find((field) => field.name === `${name} (${language})`)
  )?.value;
  const worded = (value?: string): string | undefined => value && (wordings[value] ?? value);
  const forbidden = owned.some(isDeprecated);
  switch (role) {
    case 'id':
      return ofConcept ? (kept ?? entry.externalId) : kept;
    case 'subject':
      return kept ?? entry.subject;
    case 'definition':
      return (
        kept ??
        (ofConcept && !language
          ? entry.definition
          : Object.entries(entry.definitions ?? {}).find(
              ([tag]) => language && languagesMatch(tag, language),
            )?.[1])
      );
    case 'forbidden':
      return owned.length === 0
        ? undefined
        : forbidden
          ? (wordings.yes ?? (wordings.no || column.flagsRow ? 'TRUE' : undefined))
          : wordings.no;
    case 'status':
      if (nameKey(name) === 'terminfo') return termInfo(kept, forbidden);
      if (nameKey(name) === 'preferred' && !forbidden)
        return owned.some(({ status }) => status === 'preferred') ? (wordings.yes ?? 'TRUE') : wordings.no;
      return forbidden
        ? worded('deprecated')
        : (kept ?? worded(owned.findLast(({ status }) => status)?.status));
    case 'field':
      return kept;
    default:
      return (
        (ofConcept && role === 'note' ? entry.note : worded(owned.findLast((term) => term[role])?.[role])) ??
        kept
      );
  }
}

/** memoQ's flags as they came, but with the status that the term has now. */
function termInfo(kept = '', forbidden: boolean): string {
  return [
    ...kept.split(';').filter((flag) => flag && flag !== 'NonTerm'),
    ...(forbidden ? ['NonTerm'] : []),
  ].join(';');
}
