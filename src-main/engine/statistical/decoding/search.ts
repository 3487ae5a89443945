/** Beam search over options, one stack per number of source pieces translated, with cube pruning. */
import { mix } from '../../text/hash.ts';
import { END } from '../../text/ngrams.ts';
import { highest } from '../../text/tally.ts';
import { APART, IN_ORDER, SWAPPED } from '../tables/phrase-extraction.ts';
import { Coverages, type Coverage, type Move } from './coverage.ts';
import { F } from './features.ts';
import { Heap } from './heap.ts';
import type { Option, Options } from './option.ts';

/** The work budget: extensions scored in full per stack, and hypotheses kept of them. */
const POPS = { least: 40, perPiece: 16, most: 200 };
const BEAM = 30;
/** An extension this far below a stack's best, in nats, is not queued. */
const MARGIN = 10;
/** Jumps longer than this all cost the same. */
const LONGEST_JUMP = 6;

/** One step of a translation, with the features that depend on what came before. */
export interface Arc {
  from: Hypothesis;
  option: Option;
  /** What the step adds to the score. */
  gain: number;
  wordModel: number;
  endingModel: number;

  order: number;
}

/** All partial translations that the rest of the search cannot tell apart. */
export interface Hypothesis {
  coverage: Coverage;
  /** The last source span. */
  start: number;
  end: number;
  words: number;
  endings: number;

  score: number;
  future: number;
  arcs: Arc[];
}

interface Extension {
  from: Hypothesis;
  move: Move;
  rank: number;
  priority: number;
}

export function jumpOf(from: Hypothesis, start: number): number {
  return Math.min(LONGEST_JUMP, Math.abs(start - from.end));
}

export function orientationOf(from: Hypothesis, { start, end }: Option): number {
  return start === from.end ? IN_ORDER : end === from.start ? SWAPPED : APART;
}

/** The hypothesis that all complete translations lead to. `effort` scales the budget. */
export function search(options: Options, effort = 1): Hypothesis | undefined {
  const { weights } = options;
  const { words, endings } = options.system.fluency;
  const { length } = options.pieces;
  const coverages = new Coverages(options);
  const mostPops = effort * Math.min(POPS.most, POPS.least + POPS.perPiece * length);
  const queues = Array.from({ length: length + 1 }, () => new Heap<Extension>());
  const bests = new Float64Array(length + 1).fill(-Infinity);
  let stack: Hypothesis[] = [
    {
      coverage: coverages.empty,
      start: -1,
      end: 0,
      words: words.start,
      endings: endings.start,

      score: 0,
      future: 0,
      arcs: [],
    },
  ];

  for (let covered = 1; covered <= length; covered++) {
    for (const from of stack) {
      for (const move of coverages.movesFrom(from.coverage)) {
        const { start, end, options: choices } = move.span;
        const reached = covered - 1 + end - start;
        const priority =
          from.score +
          move.future +
          choices[0].estimate +
          weights[F.order] * move.order +
          weights[F.jump] * jumpOf(from, start) +
          weights[F.orientation] * choices[0].orientations[orientationOf(from, choices[0])];
        if (priority < bests[reached] - MARGIN) continue;
        if (priority > bests[reached]) bests[reached] = priority;
        queues[reached].push({ from, move, rank: 0, priority });
      }
    }

    const complete = covered === length;
    const found = new Map<number, Hypothesis>();
    for (let pops = 0; pops < mostPops; pops++) {
      const extension = queues[covered].pop();
      if (!extension || extension.priority < bests[covered] - MARGIN) break;
      const { from, move } = extension;
      const option = move.span.options[extension.rank];
      if (++extension.rank < move.span.options.length) {
        extension.priority += move.span.options[extension.rank].estimate - option.estimate;
        queues[covered].push(extension);
      }

      const wordModel =
        words.extend(from.words, option.units) + (complete ? words.step(words.state, END) : 0);
      const endingModel =
        endings.extend(from.endings, option.endings) + (complete ? endings.step(endings.state, END) : 0);
      const gain =
        option.score +
        weights[F.wordModel] * wordModel +
        weights[F.endingModel] * endingModel +
        weights[F.order] * move.order +
        weights[F.jump] * jumpOf(from, option.start) +
        weights[F.orientation] * option.orientations[orientationOf(from, option)];
      const coverage = coverages.after(from.coverage, move.span);
      const key = complete
        ? 0
        : mix(mix(coverage.key, option.start * 256 + option.end), mix(words.state, endings.state));
      let to = found.get(key);
      if (!to) {
        to = {
          coverage,
          start: option.start,
          end: option.end,
          words: words.state,
          endings: endings.state,

          score: -Infinity,
          future: move.future,
          arcs: [],
        };
        found.set(key, to);
      }
      to.score = Math.max(to.score, from.score + gain);
      to.arcs.push({ from, option, gain, wordModel, endingModel, order: move.order });
    }
    stack = highest(found.values(), ({ score, future }) => score + future, effort * BEAM);
  }
  return stack.at(0);
}
