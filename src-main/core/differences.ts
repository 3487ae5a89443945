/** How a term differs from an entry that it is another spelling of. */

/** `form`: another number or case. `spelling`: a regional one. */
export type Difference = 'punctuation' | 'accents' | 'order' | 'spelling' | 'form' | 'typo';

const IN_WORDS: Record<Difference, string> = {
  punctuation: 'hyphens or spaces',
  accents: 'accents or marks',
  order: 'word order',
  spelling: 'regional spelling',
  form: 'number or ending',
  typo: 'one letter',
};

/** Follows "differs in". */
export function differencesInWords(differences: readonly Difference[]): string {
  return differences.map((difference) => IN_WORDS[difference]).join(' and ') || 'capitals';
}
