import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { columns } from '../../src-main/cli/layout.ts';
import { marked, translationInWords } from '../../src-main/cli/proposals.ts';
import { printable } from '../../src-main/cli/terminal.ts';

test('an analogy is drawn source above target, cut into its factors', () => {
  const drawn = translationInWords({
    term: 'nephritis',
    known: false,
    ms: 1,
    proposals: [
      {
        text: 'néphrite',
        confidence: 0.93,
        warnings: [{ kind: 'copied', text: 'x', message: 'Check this.' }],
        evidence: [
          {
            kind: 'analogy',
            source: ['gastrosis', 'gastritis', 'nephrosis', 'nephritis'],
            target: ['gastrose', 'gastrite', 'néphrose', 'néphrite'],
            concepts: [1, 2, 3],
            factors: {
              source: {
                pieces: [
                  ['gastr', 'osis'],
                  ['gastr', 'itis'],
                  ['nephr', 'osis'],
                  ['nephr', 'itis'],
                ],
                shared: ['xy', 'xz'],
              },
              target: {
                pieces: [
                  ['gastr', 'ose'],
                  ['gastr', 'ite'],
                  ['néphr', 'ose'],
                  ['néphr', 'ite'],
                ],
                shared: ['xy', 'xz'],
              },
            },
          },
        ],
      },
    ],
  });
  expect(stripVTControlCharacters(drawn)).toBe(`nephritis
    93%  néphrite
           ! Check this.
           gastr|osis  :  gastr|itis  ::  nephr|osis  :  nephr|itis
           gastr|ose   :  gastr|ite   ::  néphr|ose   :  néphr|ite
`);
});

test('columns line up by width on screen', () => {
  expect(
    columns([
      ['肾炎', 'a'],
      ['rein', 'b'],
    ]),
  ).toEqual(['肾炎  a', 'rein  b']);
});

test('marks are bracketed in order', () => {
  expect(
    marked('left renal vein', [
      [11, 15],
      [0, 4],
    ]),
  ).toBe('[left] renal [vein]');
});

test('a term cannot steer the terminal', () => {
  expect(printable('a\x1b]0;title\x07\x1b[2Jb\n')).toBe('a\ufffd]0;title\ufffd\ufffd[2Jb\n');
});
