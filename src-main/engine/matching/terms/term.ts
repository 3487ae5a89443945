/** A term that can be sought in a text, and the ways in which an entry may write it. */
import type { Pair } from '../../proposal.ts';

export interface BaseTerm {
  text: string;
  concept: number;
  deprecated: boolean;
  /** It counts only in the letter case that it has. */
  caseSensitive?: boolean;
  /** It must stand in a translation as it is. */
  untranslatable?: boolean;
}

/** A term of a terminology that the term base consults. */
export interface ReferenceTerm extends BaseTerm {
  reference: string;
  translation: string;
}

export function referenceTermOf({ source, target, concept, reference = '' }: Pair): ReferenceTerm {
  return { text: source, translation: target, concept, reference, deprecated: false };
}

/** "ALL" and "AIDS" are not "all" and "aids". A longer word in capitals is more likely just written so. */
export const ACRONYM = /^\p{Lu}{1,5}$/u;

/** What stands in brackets after a term, or inside it. */
const BRACKETS = /(?<=\S) [([]([^()[\]]*)[)\]]|（([^（）]*)）/g;
const ABBREVIATION = /^(?=.*\p{Lu}.*\p{Lu})[\p{L}\d-]{2,10}$/u;

/** Brackets tell senses apart, and are not written in a sentence. */
export function withoutBrackets(term: string): string {
  return term.replace(BRACKETS, '');
}

/** Of "myocardial infarction (MI)", both parts: either alone is the term. Nothing for any other term. */
export function fullAndShort(term: string): string[] {
  if (!/[)\]）]$/.test(term)) return [];
  const [bare, brackets] = [withoutBrackets(term), [...term.matchAll(BRACKETS)]];
  if (brackets.length !== 1) return [];
  const inside = brackets[0][1] ?? brackets[0][2];
  // In "ALL (disease)" it is a sense that stands in brackets, and a full form has several words.
  const isFullForm = ABBREVIATION.test(bare) && /\S \S|\p{sc=Han}{3}/u.test(inside);
  return isFullForm || (ABBREVIATION.test(inside) && !/^[IVX]+$/.test(inside)) ? [bare, inside] : [];
}

/** Whether a stretch of a text has a term's letter case, apart from its ending and a capital that opens a sentence. */
export function keepsCase(written: string, term: string, opensSentence: boolean): boolean {
  const [own, wanted] = [written, term].map((text) => text.match(/\p{L}/gu) ?? []);
  return wanted.every((letter, at) => {
    const found = own.at(at) ?? letter;
    if (found === letter || found.toLowerCase() !== letter.toLowerCase()) return true;
    return at === 0 && opensSentence && found === letter.toUpperCase();
  });
}
