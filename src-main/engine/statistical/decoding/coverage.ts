/** Which source pieces are translated so far, and the moves that are open from there. */
import { mix } from '../../text/hash.ts';
import { orderScores } from '../tables/word-order.ts';
import { F } from './features.ts';
import type { Option, Options } from './option.ts';

/** How far past the first untranslated piece a move may start. */
const WINDOW = 14;

export interface Span {
  start: number;
  end: number;
  options: Option[];
  key: number;
}

export interface Move {
  span: Span;
  /** The word order model's score for translating the span before all else that is left. */
  order: number;
  /** The best estimate for what is left afterwards. */
  future: number;
}

export interface Coverage {
  covered: Uint8Array;
  key: number;
  moves: Move[] | undefined;
}

export class Coverages {
  readonly empty: Coverage;
  private readonly length: number;
  private readonly known = new Map<number, Coverage>();
  private readonly startingAt: Span[][];
  private readonly order: Float64Array;
  /** At [start × (length + 1) + end]: the best estimate for those pieces. */
  private readonly futures: Float64Array;

  constructor(options: Options) {
    const length = (this.length = options.pieces.length);
    const width = length + 1;
    const futures = (this.futures = new Float64Array(width * width).fill(-Infinity));
    this.order = orderScores(options.system.order, options.traits);
    this.empty = { covered: new Uint8Array(length), key: 0, moves: undefined };
    this.startingAt = options.pieces.map(() => []);
    for (const best of options.bySpan()) {
      const { start, end, estimate } = best[0];
      let key = 0;
      for (let at = start; at < end; at++) key ^= mix(at, 1);
      this.startingAt[start].push({ start, end, options: best, key });
      futures[start * width + end] = estimate + options.weights[F.orientation] * -0.5;
    }
    for (let start = length; start >= 0; start--) {
      futures[start * width + start] = 0;
      for (let end = start + 2; end <= length; end++) {
        for (let cut = start + 1; cut < end; cut++) {
          futures[start * width + end] = Math.max(
            futures[start * width + end],
            futures[start * width + cut] + futures[cut * width + end],
          );
        }
      }
    }
  }

  after(coverage: Coverage, { start, end, key: spanKey }: Span): Coverage {
    const key = coverage.key ^ spanKey;
    let next = this.known.get(key);
    if (!next)
      this.known.set(
        key,
        (next = { covered: coverage.covered.slice().fill(1, start, end), key, moves: undefined }),
      );
    return next;
  }

  movesFrom(coverage: Coverage): Move[] {
    if (coverage.moves) return coverage.moves;
    const { length, futures, order } = this;
    const { covered } = coverage;
    const width = length + 1;
    const gaps: number[] = [];
    let all = 0;
    for (let at = 0; at < length; at++) {
      if (covered[at]) continue;
      const start = at;
      while (at < length && !covered[at]) at++;
      gaps.push(start, at);
      all += futures[start * width + at];
    }

    const moves: Move[] = [];
    for (let gap = 0; gap < gaps.length; gap += 2) {
      const [from, to] = [gaps[gap], gaps[gap + 1]];
      for (let start = from; start < Math.min(to, gaps[0] + WINDOW); start++) {
        for (const span of this.startingAt[start]) {
          if (span.end > to) continue;
          const future =
            all - futures[from * width + to] + futures[from * width + start] + futures[span.end * width + to];
          if (!Number.isFinite(future)) continue;
          let score = 0;
          for (let other = gaps[0]; other < length; other++) {
            if (covered[other] || (other >= start && other < span.end)) continue;
            for (let at = start; at < span.end; at++) score += order[at * length + other];
          }
          moves.push({ span, order: score, future });
        }
      }
    }
    return (coverage.moves = moves);
  }
}
