import { Problem } from './problem.ts';

/** In UTF-16 units. The longest titles of disease classifications run to some 300; a pasted page does not fit. */
export const MAX_TERM_LENGTH = 1000;
/** A definition, note or context: many pages, yet small enough to show and to keep in every version of an entry. */
export const MAX_TEXT_LENGTH = 100_000;
/** Terms or entries named in one call. */
export const MAX_BATCH_SIZE = 100_000;
/** The JSON of one call. Files do not count: they are granted, not sent. */
export const MAX_REQUEST_BYTES = 32 * 2 ** 20;

export function isTooLong(term: string): boolean {
  return term.length > MAX_TERM_LENGTH;
}

/** Takes a tidy term. */
export function checkTerm(term: string): void {
  if (term === '') throw new Problem('bad-input', 'The term is empty. Type or paste a term.');
  if (isTooLong(term)) {
    throw new Problem(
      'limit',
      `“${[...term.slice(0, 60)].slice(0, 30).join('')}…” has ${term.length} characters, and a term may have ${MAX_TERM_LENGTH}. ` +
        'Shorten it, or scan it as a document to find the terms in it.',
    );
  }
}

export function checkBatchSize(size: number): void {
  if (size > MAX_BATCH_SIZE) {
    throw new Problem(
      'limit',
      `That is ${size} items at once, and the limit is ${MAX_BATCH_SIZE}. Split the list into smaller ones.`,
    );
  }
}
