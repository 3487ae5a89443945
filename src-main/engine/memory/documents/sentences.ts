/** Cuts a document into sentences, by Unicode's rules and by what the document shows of its own abbreviations. */

export interface Sentence {
  text: string;
  opensParagraph: boolean;
}

const SEGMENTER = new Intl.Segmenter('und', { granularity: 'sentence' });
/** The segmenter slows down with the square of a text's length. */
const LONGEST_RUN = 4000;
/** An aside in brackets is kept whole, unless it is so long that its bracket is more likely never closed. */
const LONGEST_ASIDE = 120;
const SHORT_WORD = /(?<![\p{L}\p{N}./-])\p{L}{1,4}(?![\p{L}\p{N}])/gu;
/** The number of a section or of an item in a list. */
const NUMBERING = /^\(?(?:[\d.]+|[IVX]+\.|\p{L}[.)])\s*$/u;
/** The ends of "e.g." and "z. B.". */
const INITIALS = /(?<!\p{L})\p{Ll}\. ?\p{L}\.\s*$/u;
/** Where Unicode sees no end: before a sentence that starts with a number, and before an item of a list. */
const FURTHER_ENDS = /(?<=(?:\p{Ll}{5}|[%)])\. )(?=\d)|(?<=[;:] ?)(?=\((?:[ivx]+|\d|[a-h])\))/u;

/** The short words that never stand without a full stop, and are titles, have two letters, or stand inside a sentence. */
function abbreviationsIn(text: string): Set<string> {
  const [bare, stopped] = [new Set<string>(), new Set<string>()];
  for (const { 0: word, index } of text.matchAll(SHORT_WORD)) {
    const rest = text.slice(index + word.length, index + word.length + 3);
    const follows = /\d ?$/.test(text.slice(Math.max(0, index - 2), index));
    if (!rest.startsWith('.') || rest[1] === '\n' || follows) bare.add(word);
    else if (/^\. [\p{Ll}\d]/u.test(rest) || /^\p{L}\p{Ll}$/u.test(word)) stopped.add(word);
  }
  return new Set([...stopped].filter((word) => !bare.has(word)));
}

function* piecesOf(paragraph: string): Generator<string> {
  for (let start = 0; start < paragraph.length;) {
    const run = paragraph.slice(start, start + LONGEST_RUN);
    const pieces = Array.from(SEGMENTER.segment(run), ({ segment }) => segment);
    // The last may be cut short, and is read again with what follows.
    if (pieces.length > 1 && start + run.length < paragraph.length) pieces.pop();
    for (const piece of pieces) start += piece.length;
    yield* pieces.flatMap((piece) => piece.split(FURTHER_ENDS));
  }
}

/** The text is tidy, a paragraph to a line. A sentence keeps the space after it. */
export function sentencesOf(text: string): Sentence[] {
  const abbreviations = abbreviationsIn(text);
  const goesOn = (piece: string, next: string): boolean =>
    NUMBERING.test(piece) ||
    INITIALS.test(piece.slice(-12)) ||
    /[([][^()[\]]*$/.test(piece.slice(-LONGEST_ASIDE).replace(/\([^()]*\)|\[[^[\]]*\]/g, '')) ||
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
