/** Lays the findings of a scan over its text. */
import type { Candidate, Scan, ScannedTerm } from '../../src-main/engine/scan/findings.ts';

export type Finding = Candidate | ScannedTerm;
export type MarkKind = 'unknown' | 'doubtful' | 'known' | 'deprecated';

export interface Mark {
  start: number;
  end: number;
  kind: MarkKind;
  finding: Finding;
}

/** A paragraph, or a piece of a very long one. Only the blocks in sight are drawn. */
export interface Block {
  start: number;
  end: number;
  marks: Mark[];
}

export interface Run {
  text: string;
  start: number;
  /** Innermost first: a known term may stand inside a candidate. */
  marks: Mark[];
}

/** About a screenful. A longer paragraph is cut at the next full stop, or failing that wherever no term stands. */
const BLOCK_LENGTH = 2000;

export function isKnown(finding: Finding): finding is ScannedTerm {
  return 'concepts' in finding;
}

function kindOf(finding: Finding): MarkKind {
  if (!isKnown(finding)) return finding.likely ? 'unknown' : 'doubtful';
  return finding.deprecated ? 'deprecated' : 'known';
}

export function blocksOf({ text, known, unknown }: Scan): Block[] {
  const marks = [...known, ...unknown]
    .flatMap((finding) =>
      finding.spans.map(([start, end]) => ({ start, end, kind: kindOf(finding), finding })),
    )
    .sort((a, b) => a.start - b.start);
  const blocks: Block[] = [];
  let next = 0;
  for (let start = 0; start < text.length;) {
    const block: Block = { start, end: endOfBlock(text, start), marks: [] };
    for (; next < marks.length && marks[next].start < block.end; next++) {
      block.marks.push(marks[next]);
      block.end = Math.max(block.end, marks[next].end);
    }
    blocks.push(block);
    start = block.end + Number(/\s/.test(text.charAt(block.end)));
  }
  return blocks;
}

function endOfBlock(text: string, start: number): number {
  const ahead = text.slice(start, start + 2 * BLOCK_LENGTH);
  if (ahead.includes('\n')) return start + ahead.indexOf('\n');
  if (start + ahead.length === text.length) return text.length;
  const rest = ahead.slice(BLOCK_LENGTH);
  const cut = [/(?<=\. |。)/, /(?<= )/, /(?<=\p{L})\p{L}/u]
    .map((pattern) => rest.search(pattern))
    .find((at) => at >= 0);
  return start + BLOCK_LENGTH + (cut ?? 0);
}

/** `more` are further places to cut at. */
export function runsOf(text: string, { start, end, marks }: Block, more: readonly number[] = []): Run[] {
  const inside = more.filter((at) => start < at && at < end);
  const cuts = [...new Set([start, end, ...inside, ...marks.flatMap((mark) => [mark.start, mark.end])])].sort(
    (a, b) => a - b,
  );
  return cuts.slice(0, -1).map((cut, at) => ({
    text: text.slice(cut, cuts[at + 1]),
    start: cut,
    marks: marks
      .filter((mark) => mark.start <= cut && cut < mark.end)
      .sort((a, b) => a.end - a.start - (b.end - b.start)),
  }));
}
