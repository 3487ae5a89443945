/** Finds the candidates that are not language at all. Saying nothing is better than showing them. */
import { isUnspaced, wordsIn } from '../../text/tokens.ts';
import type { Candidate } from './pool.ts';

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

interface Vocabulary {
  /** Folded. */
  term: string;
  /** How many of the term's words nothing attests. */
  unknown: number;
  isKnown: (word: string) => boolean;
  /** Whether it has only ever been a part of a compound. */
  isPiece?: (word: string) => boolean;
}

export function withoutNonWords<Each extends Pick<Candidate, 'text' | 'decoded' | 'suggestions'>>(
  candidates: readonly Each[],
  { term, unknown, isKnown, isPiece }: Vocabulary,
): Each[] {
  const own = new Set(wordsIn(term));
  const judged = candidates.map(({ text, decoded, suggestions }) => {
    // Solving an analogy shuffles letters, and most shuffles are no words.
    const shuffled = !decoded.some(Boolean) && suggestions.length === 0;
    const words = wordsIn(text);
    const novel = words.filter((word) => /^\p{L}/u.test(word) && !own.has(word) && !isKnown(word));
    // Beside a script without spaces, a piece of a source word is a word of its own.
    const isFragment = (word: string): boolean =>
      words.some(isUnspaced) && !isUnspaced(word) && term.includes(word);
    const isLooseEnding = (word: string): boolean =>
      /^[a-z]{1,2}$/.test(word) && [...own].some((other) => other.length > 3 && other.endsWith(word));
    const broken =
      novel.some((word) => scriptsOf(word) > 1 || isFragment(word) || isLooseEnding(word)) ||
      (suggestions.length === 0 && words.some((word) => !own.has(word) && isPiece?.(word)));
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
