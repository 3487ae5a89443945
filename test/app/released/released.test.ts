/** Programs that were written against a release keep working. More may be added; what is pinned here stays. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createApp } from '../../../src-main/app/app.ts';
import { createProgram } from '../../../src-main/cli/program.ts';
import { CALLS } from '../../../src-main/features/index.ts';
import { scratchFolder } from '../../termbase/fixture.ts';
import { surfaceOf, tourCalls, tourCommands } from './tour.ts';

const RELEASED = JSON.parse(readFileSync(join(import.meta.dirname, 'answers.json'), 'utf8'));

// A wrong result, corrected: the release scanned a bilingual table's header and translations as English text.
const scanned = Object.fromEntries(RELEASED.calls).scanFile;
Object.assign(scanned, { text: 'liver cyst', words: 2 });
scanned.unknown[0].spans = [[0, 10]];

/**
 * Which phrases a scan guesses to be terms is the engine's to improve: the release listed "The kidney cyst" and "was
 * drained". So of the guesses only the first is kept, and of that one's values only their types.
 */
function withLooseGuesses(answers: unknown): unknown[] {
  return JSON.parse(JSON.stringify(answers), (key, value) =>
    key === 'unknown' && Array.isArray(value)
      ? value
          .slice(0, 1)
          .map((guess) =>
            Object.fromEntries(Object.entries(guess).map(([name, part]) => [name, typeof part])),
          )
      : value,
  );
}

test('every released command, flag, call and input field is still there', () => {
  const now = new Set(surfaceOf(createProgram(), CALLS));
  expect(RELEASED.surface.filter((item: string) => !now.has(item))).toEqual([]);
});

test('every released call answers as it did', async () => {
  const answers = await tourCalls(createApp, scratchFolder());
  expect(new Set(answers.map(([name]) => name)).size).toBe(64);
  expect(withLooseGuesses(answers)).toMatchObject(withLooseGuesses(RELEASED.calls));
  const [now, then] = [answers, RELEASED.calls].map((all) => Object.fromEntries(all).scanFile.unknown[0]);
  expect(now).toMatchObject(then);
});

test('every released command answers as it did', () => {
  const main = join(import.meta.dirname, '../../../src-main/cli/main.ts');
  expect(withLooseGuesses(tourCommands(main, scratchFolder()))).toMatchObject(
    withLooseGuesses(RELEASED.commands),
  );
});
