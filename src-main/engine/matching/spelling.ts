/** What may differ between two spellings of one term, and what may not. */
import { searchKey } from '../text/fold.ts';
import { mix } from '../text/hash.ts';
import { commonPrefixLength, commonSuffixLength } from '../text/similarity.ts';

/** Arabic and Hebrew vowel marks, and the Arabic stretching stroke. */
const VOWEL_MARKS = /[\u0591-\u05c7\u064b-\u065f\u0670]|\u0640/g;
/** Letters, numbers with what joins their digits, and the signs that change a meaning: NAD+, c', >5%. */
const WORD = /(?:[\p{L}\p{M}]|\d+(?:[.,/-]\d+)*|[+<>=%*]|'(?!\p{L}))+/gu;

/** The words of a term, without case, accents, ligatures and vowel marks. */
export function plainWords(term: string): string[] {
  return searchKey(term.replace(VOWEL_MARKS, (mark) => (mark === '\u05be' ? '-' : ''))).match(WORD) ?? [];
}

const SHORTEST_WITH_TYPO = 5;
/** In letters: about a word part. */
const PIECE = 5;
/** Where one character is a syllable or a word, another character is another meaning: 左 and 右. */
const WHOLE_SYLLABLE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Ethiopic}]/u;
const VOWEL = /[aeiouy]/;
/** Letters that stand for one sound in the Latin script, and differ from one region to the next. */
const ALIKE: [string, string][] = [
  ['ph', 'f'],
  ['z', 's'],
  ['k', 'c'],
  ['oe', 'e'],
  ['ae', 'e'],
];

/** The same for the regional spellings of a word: oesophagus and esophagus, leucocyte and leukocyte. */
export function soundOf(word: string): string {
  return word.length < SHORTEST_WITH_TYPO
    ? word
    : ALIKE.reduce((text, [letters, sound]) => text.replaceAll(letters, sound), word);
}

const VARYING = new Set([...ALIKE.flat().join('')].map((letter) => letter.charCodeAt(0)));

/** A hash of the letters that no region changes: words of one sound share it. */
export function skeletonOf(word: string): number {
  let hash = 0;
  for (let at = 0; at < word.length; at++)
    if (!VARYING.has(word.charCodeAt(at))) hash = mix(hash, word.charCodeAt(at));
  return hash;
}

/**
 * Whether `typed` is `word` with one slip of the fingers. A change at either end makes another word too often
 * (typical, atypical), and so do one letter for another (ileum, ilium) and a consonant more or less (nephrotomy,
 * nephrostomy), unless `isOdd` finds the letters unheard of.
 */
export function isSlip(typed: string, word: string, isOdd: (letters: string) => boolean): boolean {
  if (word.length < SHORTEST_WITH_TYPO || Math.abs(typed.length - word.length) > 1) return false;
  const start = commonPrefixLength(typed, word);
  const end = Math.min(commonSuffixLength(typed, word), typed.length - start, word.length - start);
  if (start === 0 || start + end < word.length - 2 || /\d/.test(typed + word) || WHOLE_SYLLABLE.test(word))
    return false;
  const [wrong, right] = [typed.slice(start, typed.length - end), word.slice(start, word.length - end)];
  if (wrong.length === 2) return wrong[1] + wrong[0] === right;
  if (wrong.length > 1 || right.length > 1) return false;
  const letter = wrong || right;
  const isDoubled = wrong.length !== right.length && letter === typed[start - 1];
  if (end === 0) return isDoubled;
  if (isDoubled || (wrong === '' && VOWEL.test(right))) return true;
  // What follows the gap in nephrotomy is a piece of many words. After a slip, it is seldom a piece of any.
  if (wrong === '' && isOdd(typed.slice(start - 1, start - 1 + PIECE))) return true;
  const besideVowel = right === '' && VOWEL.test(wrong) && VOWEL.test(typed[start - 1] + typed[start + 1]);
  return (
    besideVowel || [-2, -1, 0].some((from) => isOdd(typed.slice(Math.max(0, start + from), start + from + 3)))
  );
}

/** Whether one term is the other with its comma-separated parts in another order. Both are as written. */
export function isInverted(heading: string, words: readonly string[]): boolean {
  const parts = heading.split(/,\s/).map((part) => plainWords(part).join(''));
  const fits = (rest: string, left: string[]): boolean =>
    left.length === 0
      ? rest === ''
      : left.some(
          (part, at) => rest.startsWith(part) && fits(rest.slice(part.length), left.toSpliced(at, 1)),
        );
  return parts.length > 1 && parts.length <= 6 && fits(words.join(''), parts);
}

function lettersIn(text: string): number {
  return text.match(/\p{L}/gu)?.length ?? 0;
}

/**
 * Whether two terms that differ only in case are two terms all the same, as Mg and MG are. `a` is the one typed: three
 * capitals may be an acronym, but more are only a heading, and a first capital is only the start of a sentence.
 */
export function caseTellsApart(a: string, b: string): boolean {
  const [letters, differInside] = [
    lettersIn(a),
    a.slice(1) !== b.slice(1) && a.slice(1).toLowerCase() === b.slice(1).toLowerCase(),
  ];
  return (
    differInside && letters > 1 && letters <= 3 && !/\s/.test(a) && (letters === 2 || a === a.toUpperCase())
  );
}
