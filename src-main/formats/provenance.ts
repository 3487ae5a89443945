/** Where a term came from travels through a file as four fields, since no format has a place for all of it. */
import type { EntryTerm, Field } from '../core/entry.ts';

export const ORIGIN = 'origin';
export const ACCEPTED_BY = 'accepted by';
export const ACCEPTED_ON = 'accepted on';
export const EVIDENCE = 'evidence';

export const ORIGINS = { accepted: 'Accepted in Termwright', typed: 'Typed in Termwright' };

export function provenanceOf({ origin = 'imported', acceptance }: EntryTerm): Field[] {
  const fields = [
    { name: ORIGIN, value: origin === 'imported' ? '' : ORIGINS[origin] },
    { name: ACCEPTED_BY, value: acceptance?.by ?? '' },
    { name: ACCEPTED_ON, value: acceptance?.at ?? '' },
    { name: EVIDENCE, value: acceptance?.evidence ?? '' },
  ];
  return fields.filter(({ value }) => value !== '');
}

/** The inverse of `provenanceOf`. Fields of the same names from other tools are left as they are. */
export function restoreProvenance(term: EntryTerm): void {
  const fields = term.fields;
  const stated = fields?.find(({ name, value }) => name === ORIGIN && Object.values(ORIGINS).includes(value));
  if (!fields || !stated) return;
  const take = (name: string): string | undefined => {
    const index = fields.findLastIndex((field) => field.name === name);
    return index < 0 ? undefined : fields.splice(index, 1)[0].value;
  };
  fields.splice(fields.indexOf(stated), 1);
  term.origin = stated.value === ORIGINS.accepted ? 'accepted' : 'typed';
  if (fields.some(({ name, value }) => name === ACCEPTED_ON && /^\d{4}-\d\d-\d\d/.test(value))) {
    term.acceptance = { by: take(ACCEPTED_BY) ?? '', at: take(ACCEPTED_ON) ?? '', evidence: take(EVIDENCE) };
  }
  if (fields.length === 0) delete term.fields;
}
