/** Cuts a document into sentences, by Unicode's rules and by what the document shows of its own abbreviations. */
import { increment } from '../../text/tally.ts';

export interface Sentence {
  text: string;
  opensParagraph: boolean;
}

const SEGMENTER = new Intl.Segmenter('und', { granularity: 'sentence' });
/** The segmenter slows down with the square of a text's length. */
const LONGEST_RUN = 4000;
const SHORT_WORD = /(?<![\p{L}\p{N}.])\p{L}{1,4}(?![\p{L}\p{N}])/gu;
/** The number of a section or of an item in a list. */
const NUMBERING = /^\(?(?:[\d.]+|[IVX]+\.|\p{L}[.)])\s*$/u;
/** The first half of "z. B.", and both of its halves. */
const SPACED_ABBREVIATION =
  /(?<![\p{L}\p{N}/] ?)\p{Ll}\.\s*$|(?<!\p{L})\p{Ll}\. \p{Ll}\.\s*$|(?<!\p{L})\p{Ll}\. ?\p{Lu}\.\s*$/u;

/** The short words that never stand without a full stop, and stand with one inside a sentence or again and again. */
function abbreviationsIn(text: string): Set<string> {
  const [bare, stopped] = [new Set<string>(), new Map<string, number>()];
  for (const { 0: word, index } of text.matchAll(SHORT_WORD)) {
    const rest = text.slice(index + word.length, index + word.length + 3);
    if (!rest.startsWith('.') || rest[1] === '\n') bare.add(word);
    else increment(stopped, word, /^\. [\p{Ll}\d]/u.test(rest) ? 3 : 1);
  }
  return new Set([...stopped].flatMap(([word, count]) => (count >= 3 && !bare.has(word) ? word : [])));
}

function* piecesOf(paragraph: string): Generator<string> {
  for (let start = 0; start < paragraph.length;) {
    const run = paragraph.slice(start, start + LONGEST_RUN);
    const pieces = Array.from(SEGMENTER.segment(run), ({ segment }) => segment);
    // The last may be cut short, and is read again with what follows.
    if (pieces.length > 1 && start + run.length < paragraph.length) pieces.pop();
    for (const piece of pieces) start += piece.length;
    yield* pieces;
  }
}

/** The text is tidy, a paragraph to a line. A sentence keeps the space after it. */
export function sentencesOf(text: string): Sentence[] {
  const abbreviations = abbreviationsIn(text);
  const goesOn = (piece: string, next: string): boolean =>
    NUMBERING.test(piece) ||
    SPACED_ABBREVIATION.test(piece.slice(-12)) ||
    (/(?<!\p{L})\p{Ll}\. $/u.test(piece.slice(-4)) && /^\p{Lu}\./u.test(next)) ||
    abbreviations.has(/(\p{L}+)\.\s*$/u.exec(piece.slice(-12))?.[1] ?? '');
  return text.split('\n').flatMap((paragraph) => {
    const sentences: Sentence[] = [];
    for (const piece of piecesOf(paragraph)) {
      const last = sentences.at(-1);
      if (last && goesOn(last.text, piece)) last.text += piece;
      else sentences.push({ text: piece, opensParagraph: !last });
    }
    if (sentences.length > 0) sentences[sentences.length - 1].text += ' ';
    return sentences;
  });
}
