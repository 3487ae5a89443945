import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launch } from './harness.ts';
import {
  acceptFirst,
  expectKnown,
  PAPER,
  startExportOfAccepted,
  termsIn,
  translateByAnalogy,
} from './spine-steps.ts';

test('look up, read the evidence, accept, restart and export', async () => {
  const app = await launch({ glossary: PAPER.glossary });
  const { page } = app;
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));

  await translateByAnalogy(page);
  await app.expectAccessible();
  await acceptFirst(page);

  await app.restart();
  await expectKnown(page, PAPER.term, PAPER.translation);

  const tbx = readFileSync(await app.download(() => startExportOfAccepted(page)), 'utf8');
  expect(tbx).toContain('<martif type="TBX-Basic');
  expect(termsIn(tbx)).toEqual([PAPER.translation, PAPER.term]);
  expect(new Set(requested.map((url) => new URL(url).hostname))).toEqual(new Set(['127.0.0.1']));
});

test('the page says so when its back end has gone', async () => {
  const app = await launch({ glossary: PAPER.glossary });
  const field = app.page.getByRole('textbox', { name: 'Term to look up' });
  await field.waitFor();
  await app.page.context().setOffline(true);
  await field.fill('adrenergic');
  await expect
    .poll(() => app.page.getByRole('alert').allTextContents())
    .toContainEqual(expect.stringContaining('no longer running'));
});
