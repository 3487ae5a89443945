import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { replyWith, startChatServer, stubEnvironment } from '../features/language-model/chat-server.ts';
import { STUB_REPLY, writeStubModel } from '../features/language-model/stub-model.ts';
import { startMirror } from '../features/library/mirror.ts';
import { launch } from './harness.ts';
import { press, SURGERY } from './window-steps.ts';

const section = (page: Page) => page.getByRole('region', { name: 'Language model' });

async function openChoice(page: Page) {
  await page.getByRole('button', { name: 'Settings' }).click();
  await press(page, 'Another model, a file or an address…');
  return page.getByRole('dialog', { name: 'Language model' });
}

test('an address is shown with what it would be sent, listed and tested, and is set only by agreeing', async () => {
  const server = await startChatServer();
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  const dialog = await openChoice(page);
  await dialog.getByLabel('At an address').check();
  await dialog.getByLabel(/^Address/).fill('not an address');
  await dialog.getByLabel(/^Key/).focus();
  await dialog.getByText('That is not a web address').waitFor();
  await dialog.getByLabel(/^Address/).fill(server.host);
  await dialog.getByText('may pass what it gets on').waitFor();
  await dialog.getByLabel(/^Key/).fill('secret');
  const sent = dialog.getByRole('region', { name: 'What is sent' });
  expect(await sent.textContent()).not.toContain('veine rénale');
  await dialog.getByLabel('Also similar entries').check();
  await sent.getByRole('definition').getByText('veine rénale').waitFor();
  expect(server.heard).toEqual([]);

  await press(page, 'List its models');
  await dialog.getByRole('combobox', { name: 'Model' }).selectOption('small');
  await press(page, 'Test');
  await dialog.getByText('RENAL VEIN THROMBOSIS', { exact: true }).waitFor();
  await app.expectAccessible();
  await dialog.getByLabel(/^Address/).press('Enter');
  expect(await app.call('languageModel', {})).toEqual({ languageModel: null });
  await press(page, 'Agree and turn on');
  await section(page).getByText(`${server.address} is sent your terms, with similar entries`).waitFor();

  server.fault = (_, response) => replyWith(response, 401, {});
  await press(page, 'Test');
  await section(page).getByRole('alert').getByText('refused the key').waitFor();
  expect(server.heard.map(({ headers }) => headers.authorization)).toEqual(Array(3).fill('Bearer secret'));

  await press(page, 'Change…');
  await dialog.getByLabel(/^Key/).fill('another');
  await dialog.getByRole('button', { name: 'LM Studio' }).click();
  await expect.poll(() => dialog.getByLabel(/^Key/).inputValue()).toBe('');
  await press(page, 'Cancel');
  await press(page, 'Turn the model off');
  await section(page).getByText('Off', { exact: true }).waitFor();
});

test('a file from the disk runs, also after a restart', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  const dialog = await openChoice(page);
  await dialog.getByText('Downloads are switched off').waitFor();
  await app.pick(() => press(page, 'Choose a file…'), writeStubModel(app.terminal.folder));
  await dialog.getByText('Stub.gguf').waitFor();
  await app.expectAccessible();
  await press(page, 'Turn on');
  await section(page).getByText('Nothing leaves this computer').waitFor();

  await app.restart();
  await page.getByRole('button', { name: 'Settings' }).click();
  await press(page, 'Test');
  await section(page).getByText(STUB_REPLY).waitFor();
  await app.expectAccessible();
});

test('the first start offers a model with its size, memory and licence, and the download goes on behind the work', async () => {
  const mirror = await startMirror();
  stubEnvironment('TERMWRIGHT_MODELS_URL', mirror.url);
  mirror.fault = (_, response) => (response.write(Buffer.alloc(1e6, 'GGUF')), true);
  const app = await launch();
  const { page } = app;
  await press(page, 'Get started');
  const dialog = page.getByRole('dialog', { name: 'Get started' });
  await dialog.getByText(/Needs about 1.7 GB of memory.*Apache 2.0/).waitFor();
  const offer = dialog.getByRole('checkbox', { name: /Hy-MT2.*1\.1 GB/ });
  expect([await offer.isChecked(), mirror.asked]).toEqual([false, []]);
  await offer.check();
  await press(page, 'Skip the library');
  const status = page.getByRole('contentinfo');
  await status.getByText('Downloading Hy-MT2 1.8B: 1.0 MB of').waitFor();
  await status.getByRole('button', { name: 'Cancel' }).click();

  mirror.fault = () => false;
  await page.getByRole('button', { name: 'Settings' }).click();
  await press(page, 'Resume the download');
  await section(page).getByRole('alert').getByText('What has arrived will not be fetched again').waitFor();
  await app.expectAccessible();
});
