/** The terms of one language as a scan and a verification seek them: with their glossary's flags. */
import type { BaseTerm } from '../engine/matching/terms/term.ts';
import { readFlaggedTerms } from './flagged-terms.ts';
import type { ReadHandle } from './handle.ts';
import { readTerms } from './terms.ts';

/** Preferred terms first. */
export function readSoughtTerms(db: ReadHandle, language: string): BaseTerm[] {
  const keyOf = ({ concept, text }: Pick<BaseTerm, 'concept' | 'text'>): string => `${concept} ${text}`;
  const flagged = new Map(readFlaggedTerms(db, language).map((term) => [keyOf(term), term]));
  return readTerms(db, language).map((term) => ({ ...term, ...flagged.get(keyOf(term)) }));
}
