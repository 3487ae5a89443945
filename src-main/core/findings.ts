/** The kinds of finding, in the order of the harm that they do, with their names for the reader. */

/** In the term base's own entries. */
export const DISAGREEMENT_NAMES = {
  number: 'Number or code',
  opposite: 'Opposite',
  slipped: 'Slipped row',
  wording: 'Wording',
};
export type DisagreementKind = keyof typeof DISAGREEMENT_NAMES;

/** In a translated file. */
export const FAULT_NAMES = {
  number: DISAGREEMENT_NAMES.number,
  negation: 'Negation',
  opposite: DISAGREEMENT_NAMES.opposite,
  route: 'Route',
  omission: 'Omission',
  untranslated: 'Not translated',
  frequency: 'Frequency word',
  forbidden: 'Forbidden term',
  missing: 'Term not used',
};
export type FaultKind = keyof typeof FAULT_NAMES;
