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
  replaced: 'Another name',
  omission: 'Omission',
  untranslated: 'Not translated',
  frequency: 'Frequency word',
  forbidden: 'Forbidden term',
  missing: 'Term not used',
  inconsistent: 'Translated two ways',
};
export type FaultKind = keyof typeof FAULT_NAMES;

/** What it may do if the finding is right: harm a patient, mislead a reader, or go against the client's wording. */
export const HARM_NAMES = { high: 'High', medium: 'Medium', low: 'Low' };
export type Harm = keyof typeof HARM_NAMES;

export const HARM_OF: Record<FaultKind, Harm> = {
  number: 'high',
  negation: 'high',
  opposite: 'high',
  route: 'high',
  replaced: 'high',
  omission: 'medium',
  untranslated: 'medium',
  frequency: 'medium',
  forbidden: 'medium',
  missing: 'low',
  inconsistent: 'low',
};

/** Those of one harm keep their order. */
export function byHarm<Finding extends { harm: Harm }>(findings: readonly Finding[]): Finding[] {
  const harms = Object.keys(HARM_NAMES);
  return findings.toSorted((a, b) => harms.indexOf(a.harm) - harms.indexOf(b.harm));
}
