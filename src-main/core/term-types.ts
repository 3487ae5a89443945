/** A term's type is kept as one of its fields, under TBX's name or under that of the file it came from. */
import type { EntryTerm, Field } from './entry.ts';

/** The values of TBX-Basic, and what translators call them. */
export const TERM_TYPES = {
  fullForm: 'full form',
  abbreviation: 'abbreviation',
  acronym: 'acronym',
  shortForm: 'short form',
  variant: 'variant',
  phrase: 'phrase',
};
export type TermType = keyof typeof TERM_TYPES;

export const TYPE_FIELD = 'termType';

const keyOf = (text: string): string => text.toLowerCase().replace(/[ ._-]/g, '');

const TYPES = new Map<string, TermType>([
  ...(Object.keys(TERM_TYPES) as TermType[]).map((type) => [keyOf(type), type] as const),
  // The wider lists of TBX's other dialects, and of IATE.
  ['abbrev', 'abbreviation'],
  ['abbr', 'abbreviation'],
  ['abbreviatedform', 'abbreviation'],
  ['initialism', 'acronym'],
  ['clippedterm', 'shortForm'],
]);

/** Undefined where the field says something else. */
export function typeIn({ name, value }: Field): TermType | undefined {
  return /^(?:term|t)?type$/.test(keyOf(name)) ? TYPES.get(keyOf(value)) : undefined;
}

export function typeFieldOf({ fields }: Pick<EntryTerm, 'fields'>): Field | undefined {
  return fields?.find(typeIn);
}

export function typeOf(term: Pick<EntryTerm, 'fields'>): TermType | undefined {
  const field = typeFieldOf(term);
  return field && typeIn(field);
}

export function typeInWords(term: Pick<EntryTerm, 'fields'>): string | undefined {
  const type = typeOf(term);
  return type && TERM_TYPES[type];
}
