/** The labels by which a dictionary marks a sense or a word that has no place in a medical text. */

export const COARSE_LABELS = ['vulgar', 'slang', 'derogatory', 'pejorative', 'offensive', 'obscene'];

const LABEL = COARSE_LABELS.join('|');
/** The others are also ordinary words of a definition, as in "an offensive smell", and count only as labels. */
const ALWAYS_A_LABEL = 'vulgar|slang';
const IN_DEFINITION = new RegExp(
  `\\b(?:${ALWAYS_A_LABEL})\\b|^[^:]{0,30}\\b(?:${LABEL})\\b[^:]{0,20}:|\\((?:${LABEL})\\b`,
  'i',
);
const IN_REMARK = new RegExp(`\\b(?:${LABEL})\\b`, 'i');

export function isCoarseSense(definition: string): boolean {
  return IN_DEFINITION.test(definition);
}

/** Takes what stands in brackets beside a translation. */
export function isCoarseRemark(remark: string): boolean {
  return IN_REMARK.test(remark);
}
