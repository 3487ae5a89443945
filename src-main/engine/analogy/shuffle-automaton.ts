/**
 * The automaton that writes the solutions of x : y :: z : ?. A state is a position in each of x, y and z and a
 * side: on side 0, x is matched against y while z is copied out; on side 1, x is matched against z while y is
 * copied out. Changing sides starts a new factor.
 */
import type { Budget } from './budget.ts';

const DEAD_END = 255;

/** For each state reached by one prefix of a solution, the fewest factors that reach it. */
type Frontier = Map<number, number>;

export class ShuffleAutomaton {
  private readonly x: string[];
  private readonly y: string[];
  private readonly z: string[];
  /** What a step along x, y or z adds to the number of a state. The side is its lowest bit. */
  private readonly alongX: number;
  private readonly alongY: number;
  private readonly alongZ = 2;
  /** For each state, the fewest further factors that lead to the end. */
  private readonly toGo: Uint8Array;

  constructor(x: string, y: string, z: string) {
    [this.x, this.y, this.z] = [[...x], [...y], [...z]];
    this.alongY = this.alongZ * (this.z.length + 1);
    this.alongX = this.alongY * (this.y.length + 1);
    this.toGo = new Uint8Array(this.alongX * (this.x.length + 1));
    this.measure();
  }

  /** The solutions of exactly this degree. Prefixes are extended a symbol at a time, so none comes twice. */
  *solutions(degree: number, budget: Budget): Generator<string> {
    const start: Frontier = new Map();
    this.reach(start, 0, 1, degree);
    this.reach(start, 1, 1, degree);
    const open: [string, Frontier][] = [['', start]];
    for (let next = open.pop(); next && budget.spend(next[1].size); next = open.pop()) {
      const [text, frontier] = next;
      const end = this.toGo.length - 2;
      if (Math.min(frontier.get(end) ?? Infinity, frontier.get(end + 1) ?? Infinity) === degree) yield text;
      for (const [symbol, after] of this.advance(frontier, degree)) open.push([text + symbol, after]);
    }
  }

  private measure(): void {
    const { x, y, z, toGo, alongX, alongY, alongZ } = this;
    let state = toGo.length - 2;
    for (let i = x.length; i >= 0; i--) {
      for (let j = y.length; j >= 0; j--) {
        const matchesY = i < x.length && x[i] === y[j];
        for (let k = z.length; k >= 0; k--, state -= 2) {
          if (state === toGo.length - 2) continue;
          let first = k < z.length ? toGo[state + alongZ] : DEAD_END;
          let second = j < y.length ? toGo[state + 1 + alongY] : DEAD_END;
          if (matchesY) first = Math.min(first, toGo[state + alongX + alongY]);
          if (k < z.length && x[i] === z[k]) second = Math.min(second, toGo[state + 1 + alongX + alongZ]);
          toGo[state] = Math.min(first, second + 1);
          toGo[state + 1] = Math.min(second, first + 1);
        }
      }
    }
  }

  private inY(state: number): string | undefined {
    return this.y[Math.floor((state % this.alongX) / this.alongY)];
  }

  private inZ(state: number): string | undefined {
    return this.z[Math.floor((state % this.alongY) / this.alongZ)];
  }

  /** Adds a state, and all that follow from it without output, if they can end within the degree. */
  private reach(frontier: Frontier, state: number, factors: number, degree: number): void {
    if (this.toGo[state] === DEAD_END || factors + this.toGo[state] > degree) return;
    if ((frontier.get(state) ?? Infinity) <= factors) return;
    frontier.set(state, factors);
    const side = state & 1;
    const matched = side === 0 ? this.inY(state) : this.inZ(state);
    if (matched !== undefined && matched === this.x[Math.floor(state / this.alongX)]) {
      this.reach(frontier, state + this.alongX + (side === 0 ? this.alongY : this.alongZ), factors, degree);
    }
    this.reach(frontier, state ^ 1, factors + 1, degree);
  }

  private advance(frontier: Frontier, degree: number): Map<string, Frontier> {
    const bySymbol = new Map<string, Frontier>();
    for (const [state, factors] of frontier) {
      const side = state & 1;
      const symbol = side === 0 ? this.inZ(state) : this.inY(state);
      if (symbol === undefined) continue;
      const after = bySymbol.get(symbol) ?? new Map<number, number>();
      this.reach(after, state + (side === 0 ? this.alongZ : this.alongY), factors, degree);
      if (after.size > 0) bySymbol.set(symbol, after);
    }
    return bySymbol;
  }
}
