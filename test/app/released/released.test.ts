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

test('every released command, flag, call and input field is still there', () => {
  const now = new Set(surfaceOf(createProgram(), CALLS));
  expect(RELEASED.surface.filter((item: string) => !now.has(item))).toEqual([]);
});

test('every released call answers as it did', async () => {
  const answers = await tourCalls(createApp, scratchFolder());
  expect(new Set(answers.map(([name]) => name)).size).toBe(64);
  expect(answers).toMatchObject(RELEASED.calls);
});

test('every released command answers as it did', () => {
  const main = join(import.meta.dirname, '../../../src-main/cli/main.ts');
  expect(tourCommands(main, scratchFolder())).toMatchObject(RELEASED.commands);
});
