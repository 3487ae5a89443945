/** Finds the candidates that are not language at all. Saying nothing is better than showing them. */
import { isUnspaced, tokenise } from '../../text/tokens.ts';

const SCRIPTS = [
  'Latin',
  'Cyrillic',
  'Greek',
  'Arabic',
  'Hebrew',
  'Armenian',
  'Georgian',
  'Devanagari',
  'Hangul',
].map((script) => new RegExp(`\\p{sc=${script}}`, 'u'));

function scriptsOf(word: string): number {
  return /^[a-z\d]*$/.test(word) ? 1 : SCRIPTS.filter((script) => script.test(word)).length;
}

interface Judged {
  /** Folded. */
  text: string;
  /** Whether only an analogy gives it. Solving one shuffles letters, and most shuffles are no words. */
  shuffled: boolean;
}

/** `isKnown` tells the attested target words, and `unknown` counts the term's words that nothing attests. */
export function withoutNonWords<Each>(
  candidates: readonly Each[],
  read: (candidate: Each) => Judged,
  { term, unknown, isKnown }: { term: string; unknown: number; isKnown: (word: string) => boolean },
): Each[] {
  const own = new Set(tokenise(term).map(({ text }) => text));
  const judged = candidates.map(read).map(({ text, shuffled }) => {
    const words = tokenise(text).map((token) => token.text);
    const novel = words.filter((word) => /^\p{L}/u.test(word) && !own.has(word) && !isKnown(word));
    // Beside a script without spaces, a piece of a source word is a word of its own.
    const isFragment = (word: string): boolean =>
      words.some(isUnspaced) && !isUnspaced(word) && term.includes(word);
    const isLooseEnding = (word: string): boolean =>
      /^[a-z]{1,2}$/.test(word) && [...own].some((other) => other.length > 3 && other.endsWith(word));
    const broken = novel.some((word) => scriptsOf(word) > 1 || isFragment(word) || isLooseEnding(word));
    return { shuffled, novel: novel.length, broken, text };
  });
  const lettersOf = (text: string): string => [...text].sort().join('');
  return candidates.filter((_, at) => {
    const { text, shuffled, novel, broken } = judged[at];
    if (broken || !shuffled || novel === 0) return !broken;
    const hasBetterShuffle = judged.some(
      (other) =>
        other.novel < novel && other.text.length === text.length && lettersOf(other.text) === lettersOf(text),
    );
    return novel <= Math.max(1, unknown) && !hasBetterShuffle;
  });
}
