/** Widens what the user has selected in a scanned text to whole words. */
import type { Span } from '../../src-main/engine/proposal.ts';

export interface Selected {
  term: string;
  context: string;
  span: Span;
}

const WORDS = new Intl.Segmenter('und', { granularity: 'word' });
const SENTENCES = new Intl.Segmenter('und', { granularity: 'sentence' });
/** Characters on either side in which words and the sentence are looked for. */
const REACH = 250;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

function isInWord(character: string): boolean {
  return /[\p{L}\p{M}\p{N}]/u.test(character) && !UNSPACED.test(character);
}

/** Null where there is no word in it. It ends with its first paragraph. */
export function selectedIn(text: string, [first, last]: Span): Selected | null {
  const found = /[\p{L}\p{N}](?:.*[\p{L}\p{M}\p{N}])?/u.exec(text.slice(first, last));
  if (!found) return null;
  let [start, end] = [first + found.index, first + found.index + found[0].length];
  while (isInWord(text.charAt(start)) && isInWord(text.charAt(start - 1))) start--;
  while (isInWord(text.charAt(end - 1)) && isInWord(text.charAt(end))) end++;
  if (/\([^)]*$/.test(found[0]) && text[end] === ')') end++;
  const from = Math.max(0, start - REACH);
  const sentences = SENTENCES.segment(text.slice(from, end + REACH));
  const [opening, closing] = [sentences.containing(start - from)!, sentences.containing(end - from - 1)!];
  const context = text.slice(from + opening.index, from + closing.index + closing.segment.length).trim();
  return { term: text.slice(start, end), context, span: [start, end] };
}

/** The span with one word more or fewer at an edge. It keeps a word, and stays in its paragraph. */
export function resized(text: string, [start, end]: Span, edge: 'start' | 'end', by: 1 | -1): Span {
  const from = Math.max(text.lastIndexOf('\n', start) + 1, start - REACH);
  const words = [...WORDS.segment(text.slice(from, end + REACH).split('\n', 1)[0])].filter(
    (word) => word.isWordLike,
  );
  const edges = words.map(({ index, segment }) => from + index + (edge === 'end' ? segment.length : 0));
  const now = edge === 'end' ? end : start;
  const next = (by > 0 ? edges.find((at) => at > now) : edges.findLast((at) => at < now)) ?? now;
  const span: Span = edge === 'end' ? [start, next] : [next, end];
  return span[0] < span[1] ? span : [start, end];
}
