/** Takes the pieces of text on a page of a PDF. Gives its lines, and its blocks of lines in reading order. */

/** A stretch of text on one line. All measures are in points, and `y` grows down the page. */
export interface Piece {
  text: string;
  left: number;
  right: number;
  y: number;
  size: number;
  /** In quarters of a circle. */
  turn: number;
}

export interface Page {
  lines: Piece[];
  height: number;
}

/** As shares of the size of the type. A wider gap parts two columns or cells, and a narrower one no words. */
const COLUMN_GAP = 1.3;
const WORD_GAP = 0.15;
/** Superscripts stand less far from the line, and double-spaced lines less far from each other. */
const SAME_LINE = 0.6;
const NEXT_LINE = 2.5;
/** In points. */
const SAME_GAP = 0.3;
/** Only so many blocks back is a line's own looked for, which bounds the work on a map or a large table. */
const OPEN_BLOCKS = 40;
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/gu;

export function readsLeftwards(text: string): boolean {
  return (text.match(RIGHT_TO_LEFT)?.length ?? 0) > (text.match(/\p{L}/gu)?.length ?? 0) / 2;
}

export function isSameSize(a: Piece, b: Piece): boolean {
  return Math.abs(a.size - b.size) <= 0.08 * a.size;
}

interface Row {
  pieces: Piece[];
  left: number;
  right: number;
}

export function pageOf(pieces: readonly Piece[], height: number): Page {
  const rows: Row[] = [];
  for (const piece of pieces) {
    if (piece.text.trim() === '') continue;
    const row = rows.at(-1);
    const last = row?.pieces.at(-1);
    const size = Math.max(piece.size, last?.size ?? 0);
    const isLevel = last?.turn === piece.turn && Math.abs(last.y - piece.y) <= SAME_LINE * size;
    if (!row || !isLevel || Math.max(piece.left - row.right, row.left - piece.right) > COLUMN_GAP * size) {
      rows.push({ pieces: [piece], left: piece.left, right: piece.right });
      // Some programs make bold type by drawing the text twice.
    } else if (
      piece.text !== last.text ||
      Math.abs(piece.left - last.left) > (piece.right - piece.left) / 4
    ) {
      row.pieces.push(piece);
      [row.left, row.right] = [Math.min(row.left, piece.left), Math.max(row.right, piece.right)];
    }
  }
  return {
    lines: withLooseLinesJoined(rows).map(({ pieces: row, left, right }) => ({
      ...lineOf(row),
      left,
      right,
    })),
    height,
  };
}

/** A justified line of few words has gaps as wide as a table's, but its gaps are all the same. */
function withLooseLinesJoined(rows: readonly Row[]): Row[] {
  const gapBefore = (at: number): number =>
    Math.abs(rows[at].pieces[0].y - rows[at - 1].pieces[0].y) < 1 ? rows[at].left - rows[at - 1].right : NaN;
  const isWord = ({ pieces }: Row): boolean => pieces.every(({ text }) => !text.trim().includes(' '));
  const joined: Row[] = [];
  for (let at = 0, end = 0; at < rows.length; at = end) {
    const isEven = (): boolean =>
      isWord(rows[end - 1]) && isWord(rows[end]) && Math.abs(gapBefore(end) - gapBefore(at + 1)) < SAME_GAP;
    for (end = at + 1; end < rows.length && isEven();) end++;
    if (end - at < 3) end = at + 1;
    joined.push({
      pieces: rows.slice(at, end).flatMap((row) => row.pieces),
      left: rows[at].left,
      right: rows[end - 1].right,
    });
  }
  return joined;
}

function lineOf(pieces: Piece[]): Piece {
  const main = pieces.reduce((a, b) => (b.text.length > a.text.length ? b : a));
  if (readsLeftwards(pieces.map(({ text }) => text).join(''))) pieces.sort((a, b) => b.right - a.right);
  const parts = pieces.map((piece, at) => {
    if (at === 0) return piece.text;
    const last = pieces[at - 1];
    const gap = Math.max(piece.left - last.right, last.left - piece.right);
    // The number of a footnote or a citation is no part of the word before it, nor is a power part of its base.
    const isRaised =
      piece.size < 0.85 * main.size && main.y - piece.y > 0.2 * main.size && /^\d/.test(piece.text);
    const text = isRaised ? piece.text.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]) : piece.text;
    return gap > WORD_GAP * main.size || (isRaised && /\p{L}{3}$/u.test(last.text)) ? ` ${text}` : text;
  });
  // TeX draws an accent apart from its letter, and before it.
  const text = parts
    .join('')
    .replace(/ ?([´¨ˆ˜]|(?<=\p{L})`) ?([aeiouynı])/giu, (all, accent: string, letter: string) =>
      pieces.length > 1 ? letter.replace('ı', 'i') + ACCENTS[accent] : all,
    );
  return { ...main, text: text.trim() };
}

const ACCENTS: Record<string, string> = {
  '´': '\u0301',
  '`': '\u0300',
  '¨': '\u0308',
  ˆ: '\u0302',
  '˜': '\u0303',
};

/** A block is a column, a heading or a cell: lines of one size, each under the last. */
export function blocksOf(lines: readonly Piece[]): Piece[][] {
  const blocks: Piece[][] = [];
  for (const line of lines) {
    const home = blocks.slice(-OPEN_BLOCKS).findLast((block) => follows(line, block[block.length - 1]));
    if (home) home.push(line);
    else blocks.push([line]);
  }
  // The file's own order is the author's, except where it draws a later column first.
  const leftwards = readsLeftwards(lines.map(({ text }) => text).join(''));
  for (let at = 1; at < blocks.length; at++) {
    for (let place = at; place > 0 && standsBefore(blocks[place], blocks[place - 1], leftwards); place--)
      [blocks[place - 1], blocks[place]] = [blocks[place], blocks[place - 1]];
  }
  return blocks;
}

function follows(line: Piece, last: Piece): boolean {
  const [drop, overlaps] = [(line.y - last.y) / last.size, line.left < last.right && last.left < line.right];
  return (
    overlaps && drop > SAME_LINE && drop <= NEXT_LINE && line.turn === last.turn && isSameSize(line, last)
  );
}

/** Whether two blocks stand side by side, and the first is read first. */
function standsBefore(block: readonly Piece[], other: readonly Piece[], leftwards: boolean): boolean {
  if (block[0].y > other[other.length - 1].y || other[0].y > block[block.length - 1].y) return false;
  const [near, far] = leftwards ? [other, block] : [block, other];
  const edge = far.reduce((least, { left }) => Math.min(least, left), Infinity);
  return near.every(({ right }) => right <= edge);
}
