import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launch } from './harness.ts';
import { expectFocus, fromMenu, lookUp, press, rowsIn } from './window-steps.ts';

const FRENCH = join(import.meta.dirname, '../../../shared/formats/real/hp-fr.babelon.tsv');

/** The dialog, on a back end whose downloads all go to a loopback server that answers with `content`. */
async function openDialog(content: string | Buffer) {
  const asked: unknown[] = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.end(content);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  vi.stubEnv('TERMWRIGHT_HPO_URL', `http://${host}/`);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    server.close().closeAllConnections();
  });

  const app = await launch();
  await fromMenu(app.page, 'Get a public term base');
  // No test goes on unless the dialog names the loopback server.
  await app.page.getByText(`one file from ${host}`).waitFor();
  await expectFocus(app.page.getByRole('radio', { name: /French/ }));
  return { app, page: app.page, asked };
}

test('nothing is fetched before the click, and a file that fails its check is refused', async () => {
  const { app, page, asked } = await openDialog('not the file');
  await page.getByRole('link', { name: 'Open that page' }).waitFor();
  await app.expectAccessible();
  expect(asked).toEqual([]);
  await page.keyboard.press('Enter');
  await page
    .getByRole('alert')
    .getByText(/checksum/)
    .waitFor();
  expect((await app.call('stats', {})).concepts).toBe(0);
});

test.skipIf(!existsSync(FRENCH))('a public term base is imported with credit', async () => {
  const { page, asked } = await openDialog(readFileSync(FRENCH));
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Import finished' }).waitFor({ timeout: 0 });
  expect(await page.getByRole('dialog').textContent()).toContain('Added 13,985 entries');
  await page.getByText('From the Human Phenotype Ontology').waitFor();
  expect(asked).toEqual(['/hp-fr.babelon.tsv']);
  await press(page, 'Done');
  await lookUp(page, 'Seizure');
  await rowsIn(page, 'In your term base').first().waitFor();
});
