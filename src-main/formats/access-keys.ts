/** The mark before a menu's or button's access key, as in `E&xit`, `E_xit` and `E~xit`, is no part of the word. */

/** Longer text is no label. */
const LONGEST_LABEL = 200;
/** An address, a placeholder, or an abbreviation such as H&E and D&C. */
const OWN_SIGN = /[=/@{}$%]|^\P{L}*\p{Lu}{1,3}&\p{Lu}{1,3}s?(?!\p{L})/u;

/** Undefined where the text does not have exactly one such mark. */
export function withoutAccessKey(text: string, mark: string): string | undefined {
  const at = text.indexOf(mark);
  if (at < 0 || at !== text.lastIndexOf(mark) || text.length > LONGEST_LABEL) return undefined;
  const [before, after] = [text.slice(0, at), text.slice(at + 1)];
  // Chinese and Japanese add the key in brackets.
  if (/[(（]$/.test(before) && /^[A-Za-z\d][)）]/.test(after))
    return before.slice(0, -1).trimEnd() + after.slice(2);
  const word = `${before.split(' ').at(-1)}${mark}${after.split(' ')[0]}`;
  return /^\p{L}/u.test(after) && !OWN_SIGN.test(word) ? before + after : undefined;
}

/** `_` and `~` have other uses inside a word, so they count only in a file where they also start one. */
export function accessKeyMarks(sources: readonly string[]): string[] {
  const opensWord = (mark: string): boolean =>
    sources.some((text) => ` ${text}`.includes(` ${mark}`) && withoutAccessKey(text, mark) !== undefined);
  return ['&', ...['_', '~'].filter(opensWord)];
}
