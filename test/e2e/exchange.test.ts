import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { launch } from './harness.ts';
import {
  detail,
  expectFocus,
  fromMenu,
  lookUp,
  press,
  rowsIn,
  SURGERY,
  table,
  tabTo,
  termBox,
  toast,
} from './window-steps.ts';

const choice = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true });

async function importNow(page: Page) {
  await page.getByRole('button', { name: 'Import', exact: true, disabled: false }).waitFor();
  await press(page, 'Import');
  await page.getByRole('heading', { name: 'Import finished' }).waitFor();
}

async function paste(page: Page, text: string) {
  await expectFocus(page.getByRole('button', { name: 'Choose files…' }));
  await page.evaluate((rows) => navigator.clipboard.writeText(rows), text);
  await page.keyboard.press('Control+V');
}

test('a picked file is previewed, goes into a new term base and not the sample, is reported and undone', async () => {
  const app = await launch();
  const { page } = app;
  const file = app.file(
    'Clinic.csv',
    'Deutsch;Español\r\nNiere;riñón\r\nLeber;hígado\r\nNiere;riñón\r\n' + `${'x'.repeat(1200)};\r\n`,
  );
  await termBox(page).press('Control+I');
  await app.expectAccessible();
  await app.pick(() => page.keyboard.press('Enter'), file);
  await page.getByRole('cell', { name: 'hígado' }).waitFor();
  expect(await choice(page, 'Separator').inputValue()).toBe(';');
  expect(await choice(page, 'Language of column 2').inputValue()).toBe('es');
  await app.expectAccessible();

  await importNow(page);
  await page.getByText('Added 2 entries and 4 terms.').waitFor();
  await page.getByRole('group', { name: 'Skipped' }).getByRole('cell', { name: /5/ }).first().waitFor();
  await page.getByText('Merged with an entry already there: 1').waitFor();
  await app.expectAccessible();
  expect(await app.call('currentTermBase', {})).toMatchObject({ name: 'Clinic', sample: false });
  await expect.poll(() => choice(page, 'Source language').inputValue()).toBe('de');

  await press(page, 'Undo the import');
  await page.getByRole('heading', { name: 'This term base is empty' }).waitFor();
});

test('a dropped file without headings cannot be imported until its columns and encoding are settled', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await termBox(page).waitFor();
  const bytes = [...iconv.encode(table('kidney | почка | орган', 'liver | печень | орган'), 'koi8-r')];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], 'old.txt'));
    return transfer;
  }, bytes);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await page.getByRole('dialog').getByRole('alert').first().waitFor();
  expect(await page.getByRole('dialog').textContent(), 'no command-line flags').not.toContain('--');
  expect(await page.getByRole('button', { name: 'Import', exact: true }).isDisabled()).toBe(true);
  await app.expectAccessible();

  await choice(page, 'Encoding').selectOption('koi8-r');
  await page.getByRole('cell', { name: 'печень' }).waitFor();
  for (const [column, role] of ['term', 'term', 'subject'].entries()) {
    await choice(page, `What column ${column + 1} holds`).selectOption(role);
  }
  await choice(page, 'Language of column 1').selectOption('en');
  await choice(page, 'Language of column 2').selectOption({ label: 'Another language…' });
  await page.keyboard.type('русский\n');
  await importNow(page);
  const { known } = await app.call('lookUp', { term: 'kidney', from: 'en', to: 'ru' });
  expect(known).toMatchObject([{ subject: 'орган', translations: [{ text: 'почка' }] }]);
});

test('pasted rows are imported, and the same rows again add nothing', async () => {
  const { page } = await launch({ glossary: SURGERY });
  for (const report of ['Added 1 entry and 2 terms.', 'Nothing new was added.']) {
    await termBox(page).press('Control+I');
    await paste(page, table('English | Français', 'liver | foie'));
    await importNow(page);
    await page.getByText(report).waitFor();
    await press(page, 'Done');
  }
  await lookUp(page, 'liver');
  await rowsIn(page, 'In your term base').getByText('foie').waitFor();
});

test('broken XML is refused with its line, and a cancelled import leaves nothing', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await termBox(page).press('Control+I');
  await app.pick(
    () => page.keyboard.press('Enter'),
    app.file('broken.tbx', '<martif type="TBX">\n<text>\n</body>'),
  );
  await page
    .getByRole('alert')
    .getByText(/line 3/i)
    .waitFor();

  await press(page, 'Choose something else');
  const rows = Array.from({ length: 400_000 }, (_, row) => `term ${row}\tterme ${row}\n`).join('');
  await app.pick(() => press(page, 'Choose files…'), app.file('large.tsv', `en\tfr\n${rows}`));
  await expectFocus(page.getByRole('button', { name: 'Import', exact: true }));
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByText(/\d%/).waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Import', exact: true }).waitFor();
  expect((await app.call('stats', {})).concepts).toBe(3);
});

test('an imported memory gives evidence marked on both sides, and its closest match', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await fromMenu(page, 'Import a translation memory');
  await paste(
    page,
    table(
      'en | fr',
      'A nephrectomy was performed on the left. | Une néphrectomie a été pratiquée à gauche.',
      'The wound is clean. | La plaie est propre.',
    ),
  );
  await importNow(page);
  await page.getByText('Added 2 segments.').waitFor();
  await press(page, 'Done');
  expect((await app.call('stats', {})).concepts).toBe(3);

  await lookUp(page, 'nephrectomy');
  const attested = detail(page).locator('section', { hasText: 'In your translation memory' });
  await expect
    .poll(() => attested.locator('mark').allTextContents())
    .toEqual(['nephrectomy', 'néphrectomie']);
  await app.expectAccessible();

  await lookUp(page, 'A nephrectomy was performed on the right.');
  await detail(page)
    .locator('section', { hasText: /Closest in your translation memory: \d+% match/ })
    .getByText('à gauche.')
    .waitFor();
});

test('an imported inflection table lets a look-up find the base entry, and say so', async () => {
  const app = await launch({ glossary: `${SURGERY}renal artery\tartère rénale\n` });
  const { page } = app;
  await fromMenu(page, 'Import an inflection table');
  await paste(page, table('cavity | cavities | N;PL', 'ovary | ovaries | N;PL', 'body | bodies | N;PL'));
  await choice(page, 'Language').selectOption('en');
  await importNow(page);
  await page.getByText('Added 3 inflected forms.').waitFor();
  await press(page, 'Done');

  await lookUp(page, 'renal arteries');
  await detail(page).getByText('renal arteries looks like a form of renal artery').waitFor();
  await detail(page).getByRole('heading', { name: 'artère rénale' }).waitFor();
  await app.expectAccessible();
});

test('the export follows the chosen format, languages and subject', async () => {
  const app = await launch({
    glossary: table(
      'en | fr | de | subject',
      'kidney | rein | Niere | Anatomy',
      'cough | toux | Husten | Symptoms',
    ),
  });
  const { page } = app;
  await termBox(page).press('Control+E');
  await page.keyboard.type('Tab-');
  await tabTo(page.getByRole('checkbox', { name: 'French' }));
  await page.keyboard.press('Space');
  await page.getByRole('option', { name: 'Anatomy' }).waitFor({ state: 'attached' });
  await tabTo(choice(page, 'Subject'));
  await page.keyboard.type('Anat');
  const path = await app.download(() => press(page, 'Export…'));
  await toast(page, 'Exported 1 entry with 2 terms.').waitFor();
  expect(path).toMatch(/Test\.tsv$/);
  expect(
    readFileSync(path, 'utf8')
      .match(/kidney|rein|Niere|cough/g)
      ?.sort(),
  ).toEqual(['Niere', 'kidney']);
});

test('the preview shows how cells are taken apart, and each mark can be switched off', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await termBox(page).press('Control+I');
  await paste(
    page,
    table(
      'English | French',
      'rash | éruption (n.f.); exanthème (n.m.)',
      'adverse event (AE) | effet indésirable',
      'gum | -',
    ),
  );
  const result = page.getByRole('group', { name: 'Imported as' });
  await result.getByText('exanthème', { exact: true }).waitFor();
  await result.getByText('AE', { exact: true }).waitFor();
  await app.expectAccessible();
  await page.getByRole('checkbox', { name: 'Split off abbreviations (1)' }).uncheck();
  await result.getByText('adverse event (AE)').waitFor();
  await importNow(page);
  await page.getByText('Added 3 entries and 6 terms.').waitFor();
});

test('a file that does not look like its languages waits for a word from the user', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await termBox(page).press('Control+I');
  await paste(page, table('English | Russian', 'десна | gum', 'селезёнка | spleen'));
  await page.getByRole('alert').getByText('does not look like English').waitFor();
  expect(await page.getByRole('dialog').textContent(), 'no command-line flags').not.toContain('--');
  expect(await page.getByRole('button', { name: 'Import', exact: true }).isDisabled()).toBe(true);
  await page.getByRole('checkbox', { name: 'Import it as it is' }).check();
  await importNow(page);
  await page.getByText('Added 2 entries and 4 terms.').waitFor();
});

test('a file can be added as a reference instead, which the term base does not count', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await termBox(page).press('Control+I');
  await app.pick(
    () => page.keyboard.press('Enter'),
    app.file('Atlas.tsv', table('en | fr', 'spleen | rate')),
  );
  await choice(page, 'Import as').selectOption('Reference');
  await page.getByText('never exported, counted or edited').waitFor();
  await page.getByRole('button', { name: 'Add', exact: true, disabled: false }).click();
  await page.getByRole('button', { name: 'Done' }).waitFor();
  expect(JSON.stringify(await app.call('listReferences', {}))).toContain('Atlas');
  expect((await app.call('stats', {})).concepts).toBe(3);
});

test("an export is shown before it is written: the ticked languages, a client's columns, and no patient's sentence", async () => {
  const app = await launch({
    glossary: table('en | en-US | fr | fr-FR', 'oedema | edema | enflure | œdème'),
  });
  const { page } = app;
  await termBox(page).waitFor();
  await app.terminal.json([
    'import',
    app.file('client.csv', 'Français (France);Remarque;English (United States)\nrate;à gauche;spleen\n'),
    '--db',
    (await app.call('currentTermBase', {})).path,
  ]);
  await app.call('accept', {
    source: 'jaw',
    target: 'mâchoire',
    from: 'en-US',
    to: 'fr-FR',
    context: 'Mrs Patient broke her jaw.',
  });
  await termBox(page).press('Control+E');
  const rows = page.getByRole('group', { name: 'The first rows' });
  await page.getByText('3 entries and 8 terms to write').waitFor();
  await page.getByRole('checkbox', { name: 'English', exact: true }).uncheck();
  await page.getByRole('checkbox', { name: 'French', exact: true }).uncheck();
  await page.getByText('3 entries and 6 terms to write').waitFor();
  await app.expectAccessible();
  await choice(page, 'Format').selectOption('csv');
  const written = readFileSync(await app.download(() => press(page, 'Export…')), 'utf8');
  expect(written.match(/oedema|edema|enflure|Patient|accepted by|jaw/g)).toEqual(['edema', 'jaw']);

  await termBox(page).press('Control+E');
  await page.getByRole('checkbox', { name: 'Sentences from your documents' }).check();
  await rows.getByText('Mrs Patient broke her jaw.').waitFor();
  await choice(page, 'Format').selectOption('csv');
  await choice(page, 'Headings and columns').selectOption('As in client.csv');
  await choice(page, 'Imported from').selectOption('client.csv');
  await page.getByText('1 entry and 2 terms to write').waitFor();
  expect(readFileSync(await app.download(() => press(page, 'Export…')), 'utf8')).toBe(
    '\ufeffFrançais (France);Remarque;English (United States)\r\nrate;à gauche;spleen\r\n',
  );
});

test('the export dialog lists the files that are kept up to date, and stops them', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await termBox(page).waitFor();
  await app.terminal.json([
    'export',
    'kept.txt',
    '--keep-updated',
    '--db',
    (await app.call('currentTermBase', {})).path,
  ]);
  await termBox(page).press('Control+E');
  const stop = page.getByRole('button', { name: /Stop updating .*kept.txt/ });
  await stop.waitFor();
  await stop.click();
  await stop.waitFor({ state: 'detached' });
  expect(await app.call('listKeptExports', {})).toEqual([]);
});
