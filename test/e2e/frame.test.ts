import { readFileSync, writeFileSync } from 'node:fs';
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
  tabTo,
  termBox,
  toast,
} from './window-steps.ts';

test('term bases are created, switched and opened, and a wrong file is refused clearly', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  const named = (name: string) => page.getByRole('button', { name: `Term base menu: ${name}` }).waitFor();
  await fromMenu(page, 'New term base');
  await expectFocus(page.getByRole('textbox', { name: 'Name' }));
  await app.expectAccessible();
  await page.keyboard.type('Cardiology\n');
  await named('Cardiology');
  await page.getByText('0 entries').waitFor();
  await expectFocus(termBox(page));

  await page.keyboard.press('Control+B');
  await page.getByRole('menu').waitFor();
  await app.expectAccessible();
  await page.getByRole('menuitem', { name: 'Test' }).press('Enter');
  await page.getByText('3 entries').waitFor();

  await app.pick(
    () => page.keyboard.press('Control+O'),
    app.file('letter.termbase', 'Dear colleague, '.repeat(99)),
  );
  await page
    .getByRole('alert')
    .getByText(/term base/)
    .waitFor();
  await app.expectAccessible();
  await named('Test');

  await app.terminal.json([
    'accept',
    'liver',
    'foie',
    '--from',
    'en',
    '--to',
    'fr',
    '--db',
    'Other.termbase',
  ]);
  await app.pick(() => page.keyboard.press('Control+O'), `${app.terminal.folder}/Other.termbase`);
  await named('Other');
  await fromMenu(page, 'Sample');
  await page.getByRole('region', { name: 'Terms to try' }).waitFor();
});

test('settings and the language pair take effect at once and survive a restart', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  const look = () =>
    page.evaluate(() => {
      const { colorScheme, fontSize } = getComputedStyle(document.documentElement);
      return { colorScheme, fontSize };
    });
  await termBox(page).press('Control+Shift+S');
  await page.keyboard.press('Control+,');
  await page.keyboard.press('Control+A');
  await page.keyboard.type('Camille');
  for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'Tab', 'ArrowRight', 'Tab', 'Control+C'])
    await page.keyboard.press(key);
  await page.getByRole('alert').getByText('two modifier keys').waitFor();
  await page.keyboard.press('Control+Shift+Y');
  await expect.poll(look).toEqual({ colorScheme: 'dark', fontSize: '17.25px' });
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await expectFocus(termBox(page));

  await app.restart();
  await lookUp(page, 'néphrectomie');
  expect(await look()).toEqual({ colorScheme: 'dark', fontSize: '17.25px' });
  expect((await app.call('getSettings', {})).globalShortcut).toBe('CommandOrControl+Shift+Y');
  await page.keyboard.press('Control+Enter');
  await detail(page).getByText('by Camille').waitFor();
  await detail(page).getByRole('heading', { name: 'nephrectomy' }).waitFor();
});

test('every view is reached by its key, and the shortcut sheet lists the keys of the view', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  await termBox(page).waitFor();
  for (const [place, name] of [
    'Look up',
    'Queue',
    'Job',
    'Term base',
    'Memory',
    'Consistency',
    'Quality',
  ].entries()) {
    await page.keyboard.press(`Control+${place + 1}`);
    await page.getByRole('heading', { level: 1, name }).waitFor({ state: 'attached' });
  }
  await page.keyboard.press('Control+L');
  await termBox(page).press('F1');
  const sheet = page.getByRole('dialog', { name: 'Keyboard shortcuts' });
  await sheet.getByText('Edit and accept').waitFor();
  await sheet.getByText('Ctrl+Shift+S').waitFor();
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await expectFocus(termBox(page));
});

test('a change made from the command line appears in the open window', async () => {
  const { page, terminal, call } = await launch({ glossary: SURGERY });
  await lookUp(page, 'liver');
  const { path } = await call('currentTermBase', {});
  await terminal.json(['accept', 'liver', 'foie', '--from', 'en', '--to', 'fr', '--db', path]);
  await rowsIn(page, 'In your term base').getByText('foie').waitFor();
  await page.getByText('4 entries').waitFor();
});

test('a backup is made and restored, also when the term base is too damaged to open', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  const restore = async () => {
    await tabTo(page.getByRole('radio').first());
    await page.getByRole('radio', { name: /Made by you/ }).press('Space');
    await app.expectAccessible();
    await page.keyboard.press('Enter');
    await toast(page, /Restored the backup/).waitFor();
    await page.getByText('3 entries').waitFor();
  };
  await fromMenu(page, 'Backups');
  await press(page, 'Back up now');
  await page.getByRole('radio', { name: /Made by you/ }).waitFor();
  await app.call('accept', { source: 'liver', target: 'foie', from: 'en', to: 'fr' });
  await page.getByText('4 entries').waitFor();
  await restore();

  const { path, id } = await app.call('currentTermBase', {});
  await app.call('switchTermBase', { id });
  await app.restart(() => writeFileSync(path, readFileSync(path).fill(0xff, 100, 9000)));
  await page
    .getByRole('alert')
    .getByText(/damaged/)
    .waitFor();
  await press(page, 'See the backups');
  await restore();
});
