import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget } from '../../../src-main/engine/analogy/budget.ts';
import { factorise, piecesOf, snapToEdges } from '../../../src-main/engine/analogy/factors.ts';
import { solveByLongFactors } from '../../../src-main/engine/analogy/long-factors.ts';
import { solve } from '../../../src-main/engine/analogy/solver.ts';
import type { Four } from '../../../src-main/engine/proposal.ts';
import { allSolutions, shuffleLess } from './brute-force.ts';

// The two emoji share their first UTF-16 unit, and the last symbol shares its second with one of them.
const symbol = fc.constantFrom('a', 'a', 'b', 'b', ' ', '😀', '😁', '\u{1f200}');
const word = (maxLength: number) => fc.array(symbol, { maxLength }).map((symbols) => symbols.join(''));

/** Equations that have a solution, made from alternating factors, and arbitrary ones. */
const equation = fc.oneof(
  fc.tuple(word(3), word(5), word(5)),
  fc
    .array(fc.tuple(word(2), word(1)), { minLength: 1, maxLength: 5 })
    .map((factors): [string, string, string] => [
      factors.map(([own]) => own).join(''),
      factors.map((pair, at) => pair[at % 2]).join(''),
      factors.map((pair, at) => pair[1 - (at % 2)]).join(''),
    ]),
);
const runs = { seed: 2009, numRuns: 400 };

function cut(terms: Four<string>) {
  const cuts = factorise(terms, 20, new Budget(1e7));
  return cuts && piecesOf(terms, snapToEdges(terms, cuts));
}

describe('the solver', () => {
  it('finds the 32 solutions of reader : readable :: doer, doable first', () => {
    const solutions = solve('reader', 'readable', 'doer');
    expect(solutions).toHaveLength(32);
    expect(solutions[0]).toEqual({ text: 'doable', degree: 2 });
    expect(new Set(solutions.map(({ text }) => text))).toEqual(shuffleLess('reader', 'readable', 'doer'));
  });

  it('solves the example of Stroppa and Yvon at degree 3', () => {
    expect(solve('viewing', 'reviewer', 'searching', { top: 1 })).toEqual([
      { text: 'researcher', degree: 3 },
    ]);
  });

  it('has no solution where a symbol of x is in neither y nor z', () => {
    expect(solve('abc', 'ab', 'ba')).toEqual([]);
  });

  it('lists what brute force lists, each once, lowest degree first', async () => {
    await fc.assert(
      fc.property(equation, ([x, y, z]) => {
        const solutions = solve(x, y, z);
        const expected = allSolutions(x, y, z);
        expect(new Map(solutions.map(({ text, degree }) => [text, degree]))).toEqual(expected);
        expect(solutions.map(({ degree }) => degree)).toEqual([...expected.values()].sort((a, b) => a - b));
        expect(solve(x, y, z, { top: 3 })).toEqual(solutions.slice(0, 3));
      }),
      runs,
    );
  });

  it('agrees with the shuffle and complement of the papers', async () => {
    await fc.assert(
      fc.property(word(3), word(4), word(4), (x, y, z) => {
        expect(new Set(solve(x, y, z).map(({ text }) => text))).toEqual(shuffleLess(x, y, z));
      }),
      runs,
    );
  });

  it('stops within its budget where solutions are countless', () => {
    const solutions = solve('', 'abcdefghijklmnopqrstuvwxyz', '0123456789αβγδεζηθικλμ');
    expect(solutions.length).toBeGreaterThan(1000);
    expect(solutions.length).toBeLessThan(1_000_000);
  });

  it('solves very long equations up to degree 3', () => {
    const [a, b] = ['a'.repeat(900), 'b'.repeat(900)];
    expect(solve(`${a}x`, `${a}y`, `${b}x`)).toEqual([{ text: `${b}y`, degree: 2 }]);
  });
});

describe('the quick solver for high degrees', () => {
  it('makes two separate exchanges', () => {
    const solutions = solveByLongFactors(
      'acute ulcer of left foot',
      'chronic ulcer of left hand',
      'acute burn of left foot',
      new Budget(200),
    );
    expect(solutions.map(({ text }) => text)).toEqual(['chronic burn of left hand']);
  });

  it('gives only true solutions', async () => {
    await fc.assert(
      fc.property(equation, ([x, y, z]) => {
        const expected = allSolutions(x, y, z);
        for (const { text, degree } of solveByLongFactors(x, y, z, new Budget(200))) {
          expect(expected.get(text)).toBeLessThanOrEqual(degree);
        }
      }),
      runs,
    );
  });
});

describe('the analogy check', () => {
  it('cuts the example of the 2009 paper in two, at a word edge', () => {
    const terms = ['beta-agonists', 'beta-antagonists', 'alpha-agonists', 'alpha-antagonists'].map(
      (term) => `adrenergic ${term}`,
    );
    expect(cut(terms as Four<string>)).toEqual({
      pieces: [
        ['adrenergic beta-', 'agonists'],
        ['adrenergic beta-', 'antagonists'],
        ['adrenergic alpha-', 'agonists'],
        ['adrenergic alpha-', 'antagonists'],
      ],
      shared: ['xy', 'xz'],
    });
  });

  it('finds the degree that brute force finds, with factors that alternate', async () => {
    await fc.assert(
      fc.property(equation, ([x, y, z]) => {
        for (const [t, degree] of [...allSolutions(x, y, z)].slice(0, 20)) {
          const { pieces, shared } = cut([x, y, z, t])!;
          expect(shared).toHaveLength(degree);
          expect(pieces.map((factors) => factors.join(''))).toEqual([x, y, z, t]);
          expect(pieces.flat().filter((piece) => /\p{Cs}/u.test(piece))).toEqual([]);
          shared.forEach((side, at) => {
            const [inX, inY, inZ, inT] = pieces.map((factors) => factors[at]);
            expect([inY, inZ]).toEqual(side === 'xy' ? [inX, inT] : [inT, inX]);
          });
        }
      }),
      runs,
    );
  });

  it('refuses anagrams of a solution that are none themselves', async () => {
    await fc.assert(
      fc.property(equation, ([x, y, z]) => {
        const solutions = allSolutions(x, y, z);
        for (const t of [...solutions.keys()].slice(0, 10).map((text) => [...text].reverse().join(''))) {
          expect(cut([x, y, z, t]) !== undefined).toBe(solutions.has(t));
        }
      }),
      runs,
    );
  });
});
