/** What the readers of bilingual files have in common. */
import type { Entry } from '../core/entry.ts';

export const NOT_TRANSLATED = 'the segment is not translated';
export const REJECTED = 'its translation was rejected';
export const COPIED = 'its translation is a copy of the source';
export const UNCONFIRMED = 'nobody confirmed its translation; such segments can be taken too (--unconfirmed)';

export function pairEntry(from: string, source: string, to: string, target: string): Entry {
  return {
    terms: [
      { language: from, text: source },
      { language: to, text: target },
    ],
  };
}

/** A name or a figure may be the same in two languages, but not a whole sentence. */
export function isCopiedSentence(source: string, target: string): boolean {
  return source === target && /(?:\p{Ll}{2}\S* ){2}.*[.!?]$/u.test(source);
}

/** Whether two tags differ in region or script at most. */
export function sharesLanguage(a: string, b: string): boolean {
  return a.split('-')[0] === b.split('-')[0];
}

export function deletionsWarning(file: string, count: number): string {
  return `${file} has tracked changes, and was read as if all were accepted. Deletions left out: ${count}.`;
}
