import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { markedRuns } from '../../src-renderer/components/marked-runs.ts';
import { abridge } from '../../src-renderer/evidence/abridge.ts';
import { factorRuns, type FactorRun } from '../../src-renderer/evidence/factor-runs.ts';
import { markOf } from '../../src-renderer/evidence/mark-of.ts';

describe('marked runs', () => {
  test('spell the text, and mark exactly the characters that some mark covers', async () => {
    const marks = fc.array(fc.tuple(fc.nat(14), fc.nat(14)).map(([a, b]) => [a, a + b] as [number, number]));
    await fc.assert(
      fc.property(fc.string({ maxLength: 12 }), marks, (text, spans) => {
        const runs = markedRuns(text, spans);
        expect(runs.map((run) => run.text).join('')).toBe(text);
        expect(runs.flatMap((run) => [...run.text].map(() => run.marked))).toEqual(
          [...text].map((_, place) => spans.some(([start, end]) => start <= place && place < end)),
        );
      }),
      { seed: 1 },
    );
  });
});

describe('the mark of a part', () => {
  test.each([
    ['Adrenal and renal failure', 'renal', [[12, 17]]],
    ['Munuaiskivi', 'munuais', [[0, 7]]],
    ['Sténose de l’artère', "l'artère", [[11, 19]]],
    ['Type (A+)', '(a+)', [[5, 9]]],
    ['kidney', 'rein', []],
  ])('%s holds %s', (text, part, spans) => expect(markOf(text, part)).toEqual(spans));
});

describe('the runs of an analogy', () => {
  const BRACKETS = { same: ['', ''], xy: ['[', ']'], xz: ['{', '}'] };
  const drawn = (runs: FactorRun[]) =>
    runs
      .map(({ kind, text, kept }) => BRACKETS[kind].join(kind !== 'same' && kept ? `*${text}` : text))
      .join('');
  const draw = (x: string[], t: string[]) =>
    factorRuns({ pieces: [x, [x[0], t[1]], [t[0], x[1]], t], shared: ['xy', 'xz'] }).map(drawn);

  test('mark commuting factors alike, and stress those that make the fourth term', () => {
    expect(draw(['beeta', '-agonistit'], ['alfa', 'salpaajat'])).toEqual([
      '[beeta]{-agonistit}',
      '[beeta]{*salpaajat}',
      '[*alfa]{-agonistit}',
      '[*alfa]{*salpaajat}',
    ]);
  });

  test('leave unmarked the words that all four terms share, but never cut a word', () => {
    const [x, , , t] = draw(
      ['Fracture of left', ' femur, initial encounter'],
      ['fracture of right', ' tibia, initial encounter'],
    );
    expect(x).toBe('Fracture of [left] {femur}, initial encounter');
    expect(t).toBe('fracture of [*right] {*tibia}, initial encounter');
    expect(draw(['hyper', 'kalemia'], ['hypo', 'natremia'])[3]).toBe('[*hypo]{*natremia}');
  });

  test('are abridged around their marks, at word edges', () => {
    const middle = ' fracture of olecranon process with intraarticular extension of ';
    const end = ' ulna, subsequent encounter for closed fracture';
    const x = [`Displaced${middle}`, `left${end}`];
    const t = [`Nondisplaced${middle}`, `right${end}`];
    const runs = factorRuns({ pieces: [x, [x[0], t[1]], [t[0], x[1]], t], shared: ['xy', 'xz'] });
    expect(drawn(abridge(runs[3]))).toBe(
      '[*Nondisplaced] fracture of olecranon … extension of {*right} ulna, subsequent …',
    );
  });

  test('always spell the four terms', async () => {
    const piece = fc.string({
      unit: fc.constantFrom('a', 'A', 'b', ' ', '-', '肾', 'ك', '😀'),
      maxLength: 6,
    });
    await fc.assert(
      fc.property(piece, piece, piece, piece, (a, b, c, d) => {
        const spelled = draw([a, b], [c, d]).map((term) => term.replace(/[[\]{}*]/g, ''));
        expect(spelled).toEqual([a + b, a + d, c + b, c + d]);
      }),
      { seed: 1 },
    );
  });
});
