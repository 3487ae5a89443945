/**
 * Aligns word pairs letter by letter: each source letter writes a few target letters, or none. The same EM run
 * tells respellings from unrelated translations, as a mixture with a model that ignores the source (Sajjad et al.).
 */
import { codePointsOf } from '../../text/character-model.ts';
import { PairIndex } from '../../text/pair-index.ts';
import { increment } from '../../text/tally.ts';

const ROUNDS = 6;
/** Letter frequencies are a weak account of an unrelated word. This power strengthens it, as a real model would be. */
const UNRELATED_POWER = 0.9;
const LONGEST_WORD = 40;
/** Each further letter that one letter writes starts out this much less likely. */
const UNEVEN_START = 0.15;

export interface SpelledPair {
  letters: number[];
  /** What each letter writes. */
  outputs: string[];
}

/** A pair's edges lie in a flat list: the cell they leave, the cell they reach, and the rule they use. */
interface Lattice {
  letters: number[];
  target: number[];
  edges: Int32Array;
}

class Rules {
  /** A trie over (source letter, target letters…); a node is a rule. */
  readonly trie = new PairIndex(1024);
  readonly letterOf: number[] = [];
  readonly weights: number[] = [];

  latticeOf(
    letters: number[],
    target: number[],
    widest: number,
    frequency: (letter: number) => number,
  ): Lattice {
    const edges: number[] = [];
    const width = target.length + 1;
    const slope = target.length / letters.length;
    const band = 2 + widest + Math.abs(target.length - letters.length) / 2;
    for (let i = 0; i < letters.length; i++) {
      const root = this.rule(-1, letters[i], letters[i], slope < 0.6 ? 1 : UNEVEN_START);
      for (
        let j = Math.max(0, Math.ceil(i * slope - band));
        j <= Math.min(target.length, i * widest, i * slope + band);
        j++
      ) {
        let [rule, weight] = [root, 1];
        for (let end = j; ; end++) {
          if (target.length - end <= (letters.length - i - 1) * widest)
            edges.push(i * width + j, (i + 1) * width + end, rule);
          if (end === target.length || end - j === widest) break;
          weight *=
            (target[end] === letters[i] ? 1 : frequency(target[end])) *
            (end > j && slope < 1.6 ? UNEVEN_START : 1);
          rule = this.rule(rule, target[end], letters[i], weight);
        }
      }
    }
    return { letters, target, edges: Int32Array.from(edges) };
  }

  private rule(parent: number, symbol: number, letter: number, weight: number): number {
    const rule = this.trie.add(parent, symbol);
    if (rule === this.weights.length) {
      this.letterOf.push(parent < 0 ? rule : this.trie.find(-1, letter));
      this.weights.push(weight);
    }
    return rule;
  }
}

function bestOutputs({ letters, target, edges }: Lattice, weights: Float64Array): string[] {
  const width = target.length + 1;
  const best = new Array<number>(width * (letters.length + 1)).fill(0);
  const came = best.slice();
  best[0] = 1;
  for (let at = 0; at < edges.length; at += 3) {
    const score = best[edges[at]] * weights[edges[at + 2]];
    if (score <= best[edges[at + 1]]) continue;
    best[edges[at + 1]] = score;
    came[edges[at + 1]] = edges[at];
  }
  const outputs: string[] = [];
  for (let cell = best.length - 1; cell > 0; cell = came[cell]) {
    outputs.push(String.fromCodePoint(...target.slice(came[cell] % width, cell % width)));
  }
  return outputs.reverse();
}

/** The pairs that are respellings, aligned. */
export function alignLetters(pairs: readonly [string, string][], pulse: () => void): SpelledPair[] {
  const words = pairs
    .map((pair) => pair.map(codePointsOf))
    .filter((pair) => pair.every(({ length }) => length <= LONGEST_WORD));
  const tally = new Map<number, number>();
  let [sourceLetters, targetLetters] = [1, 1];
  for (const [letters, target] of words) {
    sourceLetters += letters.length;
    targetLetters += target.length;
    for (const letter of target) increment(tally, letter);
  }
  const frequency = (letter: number): number => (tally.get(letter) ?? 0) / targetLetters;
  const widest = Math.min(6, Math.max(2, Math.round((2.2 * targetLetters) / sourceLetters)));
  const rules = new Rules();
  const lattices = words
    .filter(([letters, target]) => target.length <= widest * letters.length)
    .map(([letters, target]) => rules.latticeOf(letters, target, widest, frequency));
  const unrelated = lattices.map(
    ({ target }) => target.reduce((product, letter) => product * frequency(letter), 0.1) ** UNRELATED_POWER,
  );

  const weights = Float64Array.from(rules.weights);
  const related = new Float64Array(lattices.length);
  const [forward, backward] = [0, 1].map(() => new Float64Array((LONGEST_WORD + 1) ** 2));
  for (let round = 0; round < ROUNDS; round++) {
    pulse();
    const counts = new Float64Array(weights.length);
    lattices.forEach(({ letters, target, edges }, pair) => {
      const last = (letters.length + 1) * (target.length + 1) - 1;
      forward.fill(0, 0, last + 1)[0] = 1;
      backward.fill(0, 0, last)[last] = 1;
      for (let at = 0; at < edges.length; at += 3)
        forward[edges[at + 1]] += forward[edges[at]] * weights[edges[at + 2]];
      // Nothing is judged unrelated until the rules have taken shape.
      const evidence = forward[last] + (round < 2 ? 1e-300 : unrelated[pair]);
      related[pair] = forward[last] / evidence;
      if (related[pair] < 1e-3) return;
      for (let at = edges.length - 3; at >= 0; at -= 3) {
        const onward = weights[edges[at + 2]] * backward[edges[at + 1]];
        backward[edges[at]] += onward;
        counts[edges[at + 2]] += (forward[edges[at]] * onward) / evidence;
      }
    });
    const totals = new Float64Array(weights.length);
    counts.forEach((count, rule) => (totals[rules.letterOf[rule]] += count));
    counts.forEach((count, rule) => (weights[rule] = (count + 1e-6) / (totals[rules.letterOf[rule]] + 1)));
  }
  return lattices
    .filter((_, pair) => related[pair] > 0.5)
    .map((lattice) => ({ letters: lattice.letters, outputs: bestOutputs(lattice, weights) }));
}
