/** Aligns the words of one segment in both directions, and keeps the probabilities. It need not have been learned from. */
import type { Segment } from '../proposal.ts';
import { MOST_PIECES } from '../statistical/aligning/corpus.ts';
import { Positions } from '../statistical/aligning/positions.ts';
import { fold } from '../text/fold.ts';
import { type Token, tokenise } from '../text/tokens.ts';
import type { Affinities, Word } from './affinities.ts';

export interface AlignedSegment extends Segment {
  /** As written. */
  tokens: { source: Token[]; target: Token[] };
  words: { source: Word[]; target: Word[] };
  /** Each is by source word, then by target word: that the target word comes from the source word, and the reverse. */
  forward: Float32Array[];
  backward: Float32Array[];
  support: Float32Array[];
}

/** From six words back to six ahead. A sentence mostly goes on with the next word. */
const JUMPS = Float64Array.of(3, 1, 1, 1.5, 2, 4, 6, 30, 9, 4, 2, 1.5, 4);
let positions: Positions | undefined;

/** A word's likelihood of standing there for no word of the other side. */
function unaligned({ rate, idle }: Word): number {
  return 0.2 * Math.min(1, rate) * idle + 2e-4;
}

/** Undefined where it is too long to be a sentence. The segment is tidy. */
export function alignSegment(segment: Segment, affinities: Affinities): AlignedSegment | undefined {
  const tokens = { source: tokenise(segment.source), target: tokenise(segment.target) };
  const [height, width] = [tokens.source.length, tokens.target.length];
  if (Math.max(height, width) > MOST_PIECES || Math.min(height, width) === 0) return undefined;
  const source = tokens.source.map(({ text }) => affinities.source(fold(text)));
  const target = tokens.target.map(({ text }) => affinities.target(fold(text)));
  const found = source.map((word) => target.map((other) => affinities.between(word, other)));
  const table = (cell: (i: number, j: number) => number): Float32Array[] =>
    source.map((_, i) => {
      const row = new Float32Array(width);
      for (let j = 0; j < width; j++) row[j] = cell(i, j);
      return row;
    });

  positions ??= new Positions(JUMPS);
  const { cells } = positions;
  target.forEach((word, j) => {
    for (let i = 0; i < height; i++) cells[j * (height + 1) + i] = found[i][j].forward;
    cells[j * (height + 1) + height] = unaligned(word);
  });
  positions.infer(height, width);
  const forward = table((i, j) => cells[j * (height + 1) + i]);
  source.forEach((word, i) => {
    for (let j = 0; j < width; j++) cells[i * (width + 1) + j] = found[i][j].backward;
    cells[i * (width + 1) + width] = unaligned(word);
  });
  positions.infer(width, height);
  return {
    ...segment,
    tokens,
    words: { source, target },
    forward,
    backward: table((i, j) => cells[i * (width + 1) + j]),
    support: table((i, j) => found[i][j].support),
  };
}
