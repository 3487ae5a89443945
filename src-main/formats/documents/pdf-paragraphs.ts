/** Takes the lines on the pages of a PDF. Gives its paragraphs, whole across lines, columns and pages. */
import { fold } from '../../engine/text/fold.ts';
import { append } from '../../engine/text/tally.ts';
import { isUnspaced } from '../../engine/text/tokens.ts';
import { blocksOf, isSameSize, type Page, type Piece } from './pdf-layout.ts';

/** The share of a page's height, at its top and its foot, in which running heads stand. */
const MARGIN = 0.12;
/** In points. */
const SAME_PLACE = 3;
/** Text that is hyphenated to fit breaks a word in more of its lines than this. */
const HYPHENATED = 0.04;
/** In sizes of the type. Narrower text is a table's cell or a label, unless it ends in a hyphen. */
const NARROWEST_COLUMN = 10;
/** Footnotes and captions may stand between the halves of a paragraph. */
const MOST_BETWEEN = 8;
const ENDS_SENTENCE = /[\p{Sentence_Terminal}:]["'’”»)\]]?$/u;
const ITEM = /^(?:[•▪◦●■–—*-]|\(?\d{1,2}[.)]|\(?\p{L}\))\s/u;
const BROKEN = /([\p{L}\p{M}]+)[-\u2010\u00ad]$/u;
const WORD = /[\p{L}\p{M}]+(?:-[\p{L}\p{M}]+)*/gu;

/** Each running head comes once, at the end. */
export function pdfParagraphs(pages: readonly Page[]): string[] {
  const heads = runningHeads(pages);
  const paragraphs: { lines: Piece[]; runsOn: boolean }[] = [];
  for (const page of pages) {
    for (const block of blocksOf(page.lines.filter((line) => !heads.has(line)))) {
      const spacing = block
        .slice(1)
        .reduce((least, line, at) => Math.min(least, line.y - block[at].y), Infinity);
      let current = paragraphs
        .slice(-MOST_BETWEEN)
        .findLast(({ lines, runsOn }) => runsOn && resumes(lines, block[0]));
      block.forEach((line, at) => {
        if (!current) paragraphs.push((current = { lines: [], runsOn: false }));
        current.lines.push(line);
        const next = block.at(at + 1);
        // Its neighbours show how wide the column is here.
        const isFull = fills(line, block.slice(Math.max(0, at - 3), at + 4), next);
        current.runsOn = !next && isFull && !ENDS_SENTENCE.test(line.text);
        if (next && (!isFull || opensParagraph(next, line, spacing))) current = undefined;
      });
    }
  }
  const join = joiner(paragraphs.flatMap(({ lines }) => lines));
  const titles = new Map(
    [...heads]
      .filter(({ text }) => /\p{L}/u.test(text))
      .reverse()
      .map(({ text }) => [patternOf(text), text]),
  );
  return [...paragraphs.map(({ lines }) => join(lines)), ...titles.values()];
}

function patternOf(text: string): string {
  return text.replace(/\d+/g, '0');
}

function runningHeads(pages: readonly Page[]): Set<Piece> {
  const alike = new Map<string, { line: Piece; page: number }[]>();
  pages.forEach(({ lines, height }, page) => {
    for (const line of lines)
      if (line.y < MARGIN * height || line.y > (1 - MARGIN) * height)
        append(alike, patternOf(line.text), { line, page });
  });
  const heads = new Set<Piece>();
  for (const uses of alike.values()) {
    for (const { line, page } of uses)
      if (uses.some((use) => use.page !== page && Math.abs(use.line.y - line.y) <= SAME_PLACE))
        heads.add(line);
  }
  return heads;
}

/** Whether the line was broken for want of room: the next word would not have fitted. */
function fills(line: Piece, around: readonly Piece[], next: Piece | undefined): boolean {
  if (BROKEN.test(line.text)) return true;
  const width = line.right - line.left;
  if (width < NARROWEST_COLUMN * line.size) return false;
  const column = Math.max(...around.map(({ left, right }) => right - left));
  // Letters differ in width, and a first line may be indented.
  const letters = next && !isUnspaced(next.text) ? next.text.split(' ', 1)[0].length + 6 : 16;
  return width + (letters * width) / line.text.length > column;
}

function opensParagraph(line: Piece, last: Piece, spacing: number): boolean {
  if (BROKEN.test(last.text)) return false;
  const isSetOff = line.y - last.y > 1.25 * spacing;
  const isIndented = line.left - last.left > line.size / 2;
  return (
    ITEM.test(line.text) ||
    (isSetOff && !/^\p{Ll}/u.test(line.text)) ||
    (isIndented && ENDS_SENTENCE.test(last.text))
  );
}

function resumes(lines: readonly Piece[], line: Piece): boolean {
  return (
    isSameSize(lines[lines.length - 1], line) &&
    /^[\p{Ll}\p{Lo}\d(]/u.test(line.text) &&
    !ITEM.test(line.text)
  );
}

/** The rest of the document shows whether a hyphen at the end of a line belongs to the word. */
function joiner(all: readonly Piece[]): (lines: readonly Piece[]) => string {
  const [words, openings] = [new Set<string>(), new Set<string>()];
  all.forEach(({ text }, at) => {
    const whole = fold(text.replace(BROKEN, '')).match(WORD) ?? [];
    for (const word of whole.slice(Number(at > 0 && BROKEN.test(all[at - 1].text)))) {
      const parts = word.split('-');
      words.add(word);
      parts.slice(1).forEach((part, nth) => words.add(`${parts[nth]}-${part}`));
      if (parts.length > 1) openings.add(parts[0]);
    }
  });
  const breaks = all.flatMap(({ text }, at) => {
    const first = BROKEN.exec(text)?.[1];
    return first === undefined ? [] : fold(first + (all.at(at + 1)?.text.match(WORD)?.[0] ?? ''));
  });
  const isHyphenated = breaks.length > HYPHENATED * all.length || breaks.some((word) => words.has(word));
  const keepsHyphen = (first: string, second: string): boolean => {
    if (words.has(first + second)) return false;
    if (words.has(`${first}-${second}`) || first.length === 1 || !isHyphenated) return true;
    const isWord = (half: string): boolean => half.length > 3 && words.has(half);
    return isWord(second) && (isWord(first) || openings.has(first));
  };
  const glued = (text: string, next: string): string => {
    const first = BROKEN.exec(text)?.[1];
    if (first === undefined)
      return /\d-$/.test(text) || (isUnspaced(next) && /[^ -~]$/.test(text)) ? text : `${text} `;
    const second = /^\p{L}[\p{L}\p{M}]*/u.exec(next)?.[0];
    // A word with a hyphen of its own is broken there, if at all.
    const isCompound = /\p{L}-[\p{L}\p{M}]+-$/u.test(text) || /^[\p{L}\p{M}]+-\p{L}/u.test(next);
    const isOwn =
      isCompound ||
      !second ||
      (/^\p{Lu}/u.test(second) && first !== first.toUpperCase()) ||
      keepsHyphen(fold(first), fold(second));
    return isOwn && !text.endsWith('\u00ad') ? text : text.slice(0, -1);
  };
  return (lines) =>
    lines.map(({ text }, at) => (at + 1 < lines.length ? glued(text, lines[at + 1].text) : text)).join('');
}
