/**
 * The position-aware half of alignment, in one direction: each output word comes from one input word or from
 * none, and the jump between successive inputs has a learned probability (Vogel, Ney and Tillmann's HMM).
 */
import { MOST_PIECES } from './corpus.ts';

/** The prior share of words that translate nothing. */
const UNALIGNED = 0.2;
const LONGEST_JUMP = 6;
/** Terms reorder freely, so every jump keeps some probability. */
const EVEN_SHARE = 0.3;
const WIDTH = MOST_PIECES + 1;

function bucketOf(jump: number): number {
  return Math.max(-LONGEST_JUMP, Math.min(LONGEST_JUMP, jump)) + LONGEST_JUMP;
}

export class Positions {
  /** Row by output word: its likelihood from each input word and, last, from none. `infer` makes them posteriors. */
  readonly cells = new Float64Array(WIDTH * WIDTH);
  private jumps: Float64Array | undefined;
  private counted = new Float64Array(2 * LONGEST_JUMP + 1).fill(1);
  private transitions: Float64Array[] = [];
  private readonly forward = new Float64Array(WIDTH * WIDTH);
  private readonly linked = new Float64Array(WIDTH * WIDTH);
  private readonly backward = new Float64Array(2 * WIDTH);

  /** With `jumps`, from the longest back to the longest ahead, it needs no training. */
  constructor(jumps?: Float64Array) {
    this.jumps = jumps;
  }

  /** From now on use the jumps counted so far. Until the first call, position is ignored (IBM Model 1). */
  adoptJumps(): void {
    this.jumps = this.counted;
    this.counted = new Float64Array(this.jumps.length).fill(1);
    this.transitions = [];
  }

  infer(inputs: number, outputs: number): void {
    const { cells } = this;
    const width = inputs + 1;
    if (this.jumps && inputs > 1)
      this.forwardBackward(inputs, outputs, this.transitionsFor(inputs, this.jumps));
    else
      for (let row = 0; row < outputs; row++)
        cells[row * width + inputs] *= (inputs * UNALIGNED) / (1 - UNALIGNED);
    let previous = -1;
    for (let row = 0; row < outputs; row++) {
      let total = 1e-300;
      for (let at = row * width; at < (row + 1) * width; at++) total += cells[at];
      for (let at = row * width; at < (row + 1) * width; at++) cells[at] /= total;
      const input = this.likeliest(inputs, row);
      if (input < 0) continue;
      if (inputs > 1) this.counted[bucketOf(input - previous)]++;
      previous = input;
    }
  }

  /** The input word that an output word more likely than not comes from, or -1. */
  likeliest(inputs: number, output: number): number {
    for (let input = 0; input < inputs; input++)
      if (this.cells[output * (inputs + 1) + input] > 0.5) return input;
    return -1;
  }

  /** Row by the input last used; the last row is the start. */
  private transitionsFor(inputs: number, jumps: Float64Array): Float64Array {
    if (this.transitions[inputs]) return this.transitions[inputs];
    const table = new Float64Array((inputs + 1) * inputs);
    for (let from = 0; from <= inputs; from++) {
      const weights = Array.from({ length: inputs }, (_, to) => {
        const jump = to - (from === inputs ? -1 : from);
        return jumps[bucketOf(jump)] / (Math.abs(jump) < LONGEST_JUMP ? 1 : Math.abs(jump));
      });
      const total = weights.reduce((sum, weight) => sum + weight);
      weights.forEach((weight, to) => {
        table[from * inputs + to] =
          (1 - UNALIGNED) * (((1 - EVEN_SHARE) * weight) / total + EVEN_SHARE / inputs);
      });
    }
    return (this.transitions[inputs] = table);
  }

  private forwardBackward(inputs: number, outputs: number, transitions: Float64Array): void {
    const { cells, forward, linked, backward } = this;
    const width = inputs + 1;
    forward.fill(0, 0, inputs)[inputs] = 1;
    for (let row = 0; row < outputs * width; row += width) {
      const stay = UNALIGNED * cells[row + inputs];
      let total = 1e-300;
      for (let to = 0; to <= inputs; to++) {
        let reach = 0;
        if (to < inputs)
          for (let from = 0; from <= inputs; from++)
            reach += forward[row + from] * transitions[from * inputs + to];
        linked[row + to] = reach * cells[row + to];
        total += forward[row + width + to] = linked[row + to] + forward[row + to] * stay;
      }
      for (let to = 0; to <= inputs; to++) forward[row + width + to] /= total;
    }

    backward.fill(1, 0, width);
    for (let row = (outputs - 1) * width; row >= 0; row -= width) {
      const stay = UNALIGNED * cells[row + inputs];
      let [total, unaligned] = [1e-300, 0];
      for (let from = 0; from <= inputs; from++) {
        let onward = stay * backward[from];
        unaligned += forward[row + from] * onward;
        for (let to = 0; to < inputs; to++)
          onward += transitions[from * inputs + to] * cells[row + to] * backward[to];
        total += backward[width + from] = onward;
      }
      for (let at = 0; at <= inputs; at++) {
        cells[row + at] = at < inputs ? linked[row + at] * backward[at] : unaligned;
        backward[at] = backward[width + at] / total;
      }
    }
  }
}
