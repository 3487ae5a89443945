import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { hasLibrary, startMirror } from '../features/library/mirror.ts';
import { SIGNS, WORDS } from '../features/library/published-files.ts';
import { launch } from './harness.ts';
import {
  detail,
  expectFocus,
  fromMenu,
  lookUp,
  press,
  rowsIn,
  SURGERY,
  termBox,
  toast,
} from './window-steps.ts';
import { type App, EN_FR, entriesWith, show } from './workbench.ts';

const consulted = (page: Page) =>
  page.getByRole('list', { name: 'References consulted' }).getByRole('listitem').locator('label strong');

/** From a disk, for the pair on screen. */
async function addLibrary(app: App) {
  const files = [app.file('signs.tsv', SIGNS), app.file('words.dsl.dz', WORDS)];
  await fromMenu(app.page, 'References');
  await app.pick(() => press(app.page, 'Add their files from a disk…'), files);
  await expect.poll(() => consulted(app.page).allInnerTexts()).toEqual(['HPO', 'Wiktionary']);
}

test('the first start shows the terms of use before it fetches, survives a failure, and goes on to the glossary', async () => {
  const mirror = await startMirror();
  mirror.fault = (_, response) => response.end('Not the file');
  const app = await launch();
  const { page } = app;
  await press(page, 'Get started');
  const dialog = page.getByRole('dialog', { name: 'Get started' });
  await dialog.getByText(`29 MB from ${mirror.host}`).waitFor();
  await dialog.getByText('Partly machine-translated').waitFor();
  await dialog.getByLabel('I translate into').selectOption('de');
  await dialog.getByText('Terminologia Anatomica', { exact: true }).waitFor({ state: 'detached' });
  await app.pick(() => press(page, 'Choose files…'), app.file('client.tsv', 'en\tde\nkidney\tNiere\n'));
  await dialog.getByText('client.tsv').waitFor();
  await app.expectAccessible();
  expect(mirror.asked).toEqual([]);

  await press(page, 'Get the library and start');
  await dialog
    .getByRole('alert')
    .getByText(/checksum differs/)
    .waitFor();
  await expectFocus(dialog.getByRole('button', { name: 'Try again' }));
  expect(await page.getByLabel('Target language').inputValue()).toBe('de');
  await press(page, 'Skip the library');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('button', { name: 'Done' }).click();
  await lookUp(page, 'kidney');
  expect(await rowsIn(page, 'In your term base').innerText()).toContain('Niere');
  expect(await app.call('currentTermBase', {})).toMatchObject({ name: 'English–German', sample: false });
});

test.skipIf(!hasLibrary)(
  'with no glossary, the library answers and an accepted entry keeps its credit',
  async () => {
    await startMirror();
    const app = await launch();
    const { page } = app;
    await press(page, 'Get started');
    await page.getByLabel('I translate into').selectOption('es');
    await page.getByRole('checkbox', { name: /Orphanet/ }).uncheck();
    await page.getByRole('checkbox', { name: /Wiktionary/ }).uncheck();
    await press(page, 'Get the library and start');
    await toast(page, 'English–Spanish is ready').waitFor({ timeout: 0 });
    await expectFocus(termBox(page));
    await lookUp(page, 'renal cyst');
    expect(await rowsIn(page, 'In your references').first().innerText()).toMatch(/quiste renal[^]*HPO/i);
    await page.keyboard.press('Control+Enter');
    await rowsIn(page, 'In your term base').waitFor();
    await detail(page).getByText('Human Phenotype Ontology').waitFor();
    expect(await app.call('stats', {})).toMatchObject({ concepts: 1 });
    await app.call('openSample', {});
    expect((await app.call('stats', {})).languages).not.toHaveProperty('es');
  },
);

test('a translation into a language that the sample lacks does not land in it', async () => {
  const app = await launch();
  const { page } = app;
  await app.call('updateSettings', { languagePair: { from: 'en', to: 'de' } });
  await page.getByPlaceholder('term in English').waitFor();
  await expect.poll(() => page.getByLabel('Target language').inputValue()).toBe('de');
  await lookUp(page, 'kidney');
  await page.getByRole('button', { name: 'Get the library' }).waitFor();
  await page.keyboard.press('F2');
  await page.getByLabel('Translation into German').fill('Niere');
  await page.keyboard.press('Enter');
  await toast(page, 'Accepted').waitFor();
  expect(await app.call('stats', {})).toEqual({ concepts: 1, terms: 2, languages: { de: 1, en: 1 } });
});

test('every answer names its source, in the look-up, the scan and the queue', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await addLibrary(app);
  await press(page, 'Done');

  await lookUp(page, 'nephritis');
  expect(await rowsIn(page, 'In your term base').innerText()).toMatch(/néphrite\s+Known/);
  await lookUp(page, 'headache');
  const row = await rowsIn(page, 'In your references').innerText();
  expect(row).toMatch(/céphalée[^]*HPO/i);
  expect(row).not.toContain('Known');
  expect(await detail(page).getByRole('link').count()).toBe(0);
  await app.expectAccessible();

  await lookUp(page, 'spleen');
  expect(await rowsIn(page, 'Proposals').first().innerText()).toMatch(/rate[^]*Wiktionary/);
  await detail(page).getByText('Will be saved as: noun, feminine').waitFor();
  await page.keyboard.press('Control+Enter');
  await rowsIn(page, 'In your term base').waitFor();
  expect((await entriesWith(app, 'spleen'))[0].target).toMatchObject([
    { gender: 'feminine', source: expect.stringContaining('Wiktionary’s contributors') },
  ]);

  await show(app, 'Job');
  await page.getByRole('button', { name: 'Paste text' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('She had a renal cyst.');
  await page.getByRole('dialog').getByRole('button', { name: 'Scan' }).click();
  await page.getByText('In HPO, and not in your term base').waitFor();
  await page.keyboard.press('q');
  await expect.poll(async () => (await app.call('listQueue', EN_FR)).total).toBe(1);
  await show(app, 'Queue');
  await page.getByRole('listbox', { name: 'Proposals' }).getByText('HPO').waitFor();
  await page.keyboard.press('a');
  await expect
    .poll(async () => (await entriesWith(app, 'renal cyst')).at(0)?.target[0].source)
    .toContain('Human Phenotype Ontology');
});

test('references are ordered, switched off and removed, and a missing one is named', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await app.terminal.json(['import', app.file('all.tsv', 'en\tfr\nrib\tcôte\n'), '--db', 'Master.termbase']);
  await addLibrary(app);
  await page.getByLabel('Add another term base').selectOption({ label: 'Master' });
  await expect.poll(() => consulted(page).allInnerTexts()).toEqual(['Master', 'HPO', 'Wiktionary']);
  await press(page, 'Move Master down');
  await expect.poll(() => consulted(page).allInnerTexts()).toEqual(['HPO', 'Master', 'Wiktionary']);
  await expectFocus(page.getByRole('button', { name: 'Move Master down' }));
  const list = page.getByRole('list', { name: 'References consulted' });
  await list.getByRole('checkbox', { name: /Wiktionary/ }).click();
  await list.getByText('Off', { exact: true }).waitFor();
  expect(await list.getByRole('checkbox', { name: /Wiktionary/ }).isChecked()).toBe(false);
  await app.expectAccessible();
  await press(page, 'Remove Master');
  await expect.poll(() => consulted(page).allInnerTexts()).toEqual(['HPO', 'Wiktionary']);

  await app.restart(() => rmSync(join(app.terminal.home, 'library'), { recursive: true }));
  await page.getByRole('alert').getByText('This computer lacks HPO,').waitFor();
  await press(page, 'See the references');
  await page.getByText('Missing on this computer').first().waitFor();
});

test('a backup that cannot be made is told in a banner, until it is dismissed', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await app.restart(() => {
    const backups = join(app.terminal.home, 'backups');
    rmSync(backups, { recursive: true, force: true });
    writeFileSync(backups, '');
  });
  await lookUp(page, 'nephrectomy');
  await page.keyboard.press('Control+Enter');
  const banner = page.getByRole('alert').filter({ hasText: 'No backup of' });
  expect(await banner.innerText()).toContain('Your changes are saved');
  await rowsIn(page, 'In your term base').waitFor();
  await app.expectAccessible();
  await banner.getByRole('button', { name: 'Dismiss' }).click();
  await banner.waitFor({ state: 'detached' });
});
