/** Cuts a script without spaces into words, by the dictionaries that the runtime has built in. */
import { isUnspaced, type Token } from '../../text/tokens.ts';
import { tokensOf } from './passage.ts';

const SEGMENTER = new Intl.Segmenter('und', { granularity: 'word' });
/** The segmenter slows down with the square of a text's length, so it is given a run at a time. */
const LONGEST_RUN = 200;
/** A Chinese character says about as much as this many letters. */
const HAN_LETTERS = 3;

/** As `tokensOf`, with the characters of one word joined. */
export function wordTokens(text: string): Token[] {
  const tokens = tokensOf(text);
  const words: Token[] = [];
  for (let at = 0, next = 0; at < tokens.length; at = next) {
    next = at + 1;
    if (!isUnspaced(tokens[at].text)) {
      words.push(tokens[at]);
      continue;
    }
    const goesOn = (): boolean =>
      tokens[next].start === tokens[next - 1].end && isUnspaced(tokens[next].text);
    while (next < tokens.length && next - at < LONGEST_RUN && goesOn()) next++;
    const { start } = tokens[at];
    for (const { segment, index } of SEGMENTER.segment(text.slice(start, tokens[next - 1].end)))
      words.push({ text: segment, start: start + index, end: start + index + segment.length });
  }
  return words;
}

export function lengthInLetters(word: string): number {
  return word.length * (/^\p{sc=Han}/u.test(word) ? HAN_LETTERS : 1);
}
