/** How segments are indexed, searched and marked. All three must cut text into the same words. */
import type { Span } from '../../engine/proposal.ts';
import { searchKey } from '../../engine/text/fold.ts';
import { isWord, tokenise, type Token } from '../../engine/text/tokens.ts';

/** Words that must stand in a row. Scripts without spaces have a word to each character. */
export interface Phrase {
  words: string[];
  /** Whether the last word may go on. */
  open: boolean;
}

export function phraseOf(text: string, open = false): Phrase {
  return { words: wordsOf(text).map((word) => word.text), open };
}

/** SQLite's `ascii` tokeniser cuts this at the spaces and leaves every other script alone. */
export function indexedForm(text: string): string {
  return phraseOf(text).words.join(' ');
}

/** An FTS5 query in which nothing that the user typed is an operator. */
export function queryOf(column: 'a' | 'b', { words, open }: Phrase): string {
  return `${column} : "${words.join(' ').replaceAll('"', '""')}"${open ? ' *' : ''}`;
}

export function marksOf(text: string, phrase: Phrase): Span[] {
  const words = wordsOf(text);
  const last = phrase.words.length - 1;
  const marks: Span[] = [];
  for (let at = 0; last >= 0 && at + last < words.length; at++) {
    const matches = phrase.words.every((word, n) =>
      phrase.open && n === last ? words[at + n].text.startsWith(word) : words[at + n].text === word,
    );
    if (!matches) continue;
    marks.push([words[at].start, words[at + last].end]);
    at += last;
  }
  return marks;
}

function wordsOf(text: string): Token[] {
  const words = tokenise(text).filter((token) => isWord(token.text));
  for (const word of words) word.text = searchKey(word.text);
  return words;
}
