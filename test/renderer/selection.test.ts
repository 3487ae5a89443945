import { expect, test } from 'vitest';
import type { Span } from '../../src-main/engine/proposal.ts';
import { resized, selectedIn } from '../../src-renderer/scan/selection.ts';

const TEXT = 'He fell. He had severe mitral regurgitation (MR), too.\n左肾动脉狭窄。';
const spanOf = (part: string): Span => [TEXT.indexOf(part), TEXT.indexOf(part) + part.length];

test.each([
  ['tral regurg', 'mitral regurgitation'],
  [' severe mitral ', 'severe mitral'],
  ['regurgitation (MR), ', 'regurgitation (MR)'],
  ['too.\n左肾', 'too'],
  ['肾动脉', '肾动脉'],
  ['), ', undefined],
])('selecting “%s” gives %s', (part, term) => {
  expect(selectedIn(TEXT, spanOf(part))?.term).toBe(term);
});

test('a selection brings its sentence', () => {
  expect(selectedIn(TEXT, spanOf('mitral'))?.context).toBe('He had severe mitral regurgitation (MR), too.');
});

test.each([
  ['severe mitral', 'end', 1, 'severe mitral regurgitation'],
  ['severe mitral', 'end', -1, 'severe'],
  ['severe mitral', 'start', 1, 'mitral'],
  ['severe mitral', 'start', -1, 'had severe mitral'],
  ['mitral', 'end', -1, 'mitral'],
  ['too', 'end', 1, 'too'],
] as const)('“%s” with its %s moved by %i is “%s”', (part, edge, by, expected) => {
  expect(TEXT.slice(...resized(TEXT, spanOf(part), edge, by))).toBe(expected);
});
