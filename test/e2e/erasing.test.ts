import { copyFileSync, existsSync, readFileSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { filesHolding, holds } from '../../scripts/soak/search-bytes.ts';
import { LICENSED, MEMORY, WORDS } from '../features/erasing/client.ts';
import { launch } from './harness.ts';
import { fromMenu } from './window-steps.ts';
import { type App, EN_FR, expectMessage, show } from './workbench.ts';

const GLOSSARY = `en\tfr\tstatus\nkidney\trein\t\nmilt\tratelle\tforbidden\n${WORDS.deleted}\tchose\t\n`;

const button = ({ page }: App, name: string) => page.getByRole('button', { name, exact: true });
/** In the term base and the profile, and not in the files that the test imported. */
const traces = ({ terminal }: App, word: string) =>
  filesHolding(terminal.folder, word.slice(2)).filter((path) => /^(profile\/|Test.termbase)/.test(path));

test('removing a memory or an entry leads on to erasing it', async () => {
  const app = await launch({ glossary: GLOSSARY });
  const { page } = app;
  await app.terminal.json(['import', app.file('reports.tsv', MEMORY), '--memory']);
  await app.call('backUp', {});
  await show(app, 'Memory');
  await button(app, 'Remove reports.tsv').click();
  await page.getByLabel('Then go on to erase').check();
  await button(app, 'Remove').click();
  await page.getByLabel(/Also erase its 2 backups/).check();
  await app.expectAccessible();
  await page.keyboard.press('Enter');
  expect(traces(app, WORDS.patient)).not.toEqual([]);
  await button(app, 'Erase').click();
  await expectMessage(app, /Erased the history\.$/);
  expect(traces(app, WORDS.patient)).toEqual([]);

  await show(app, 'Term base');
  await page.getByRole('row').filter({ hasText: WORDS.deleted }).click();
  await page.getByRole('button', { name: /^Delete/ }).click();
  await button(app, 'Erase…').click();
  await button(app, 'Erase').click();
  await expectMessage(app, /backups on this computer still hold it/);
  expect(traces(app, WORDS.deleted)).toEqual([expect.stringMatching(/backups/)]);
});

test('a reference is erased, a copy is sent and the term base is forgotten', async () => {
  const app = await launch({ glossary: GLOSSARY });
  const { page } = app;
  await app.terminal.json(['import', app.file('mesh.tsv', LICENSED), '--reference']);
  await app.call('train', EN_FR);
  await fromMenu(page, 'References');
  await button(app, 'Erase mesh').click();
  await app.expectAccessible();
  await button(app, 'Erase').click();
  await page.getByText('consults no references yet').waitFor();
  expect(traces(app, WORDS.licensed)).toEqual([]);
  await button(app, 'Done').press('Enter');

  await fromMenu(page, 'Export');
  await page.getByLabel('Format').selectOption('termbase');
  await page.getByText('3 entries and 6 terms').waitFor();
  const sent = await app.download(() => button(app, 'Export…').click());
  expect(basename(sent)).toBe('Test (entries).termbase');
  expect(['ratelle', 'glossary.tsv'].map((word) => holds(readFileSync(sent), word))).toEqual([true, false]);

  await fromMenu(page, 'Forget this term base');
  await page.getByText('1 backup,').waitFor();
  await app.expectAccessible();
  await button(app, 'Erase').click();
  await expectMessage(app, /has forgotten/);
  await page.getByRole('button', { name: /Term base menu: Sample/ }).waitFor();
  expect(traces(app, WORDS.deleted)).toEqual(['Test.termbase']);
});

test('a copy put in the place of a term base is told where the backups are', async () => {
  const app = await launch({ glossary: GLOSSARY });
  const { page } = app;
  const path = join(app.terminal.folder, 'Test.termbase');
  await app.call('backUp', {});
  await app.restart(() => {
    renameSync(path, `${path}.old`);
    copyFileSync(`${path}.old`, path);
  });
  await page.getByRole('alert').getByText('is a copy of the term base that was in its place').waitFor();
  await fromMenu(page, 'Backups');
  await page.getByText('No backups yet').waitFor();
  await page.getByRole('combobox', { name: 'Term base' }).selectOption({ index: 1 });
  await page.getByRole('radio').check();
  await app.expectAccessible();
  await button(app, 'Forget it…').click();
  await page.getByText('may be all that is left').waitFor();
  await button(app, 'Erase').click();
  await page.getByText('No backups yet').waitFor();
  expect([await app.call('formerTermBases', {}), existsSync(path)]).toEqual([[], true]);
});

test('the query sheet names no document unless that is chosen', async () => {
  const app = await launch({ glossary: 'en\tfr\nkidney\trein\ngastroplasty\t\n' });
  const { page } = app;
  const files = ['a', 'b'].map((part) =>
    app.file(`${WORDS.patient} ${part}.txt`, 'The gastroplasty healed.'),
  );
  await show(app, 'Job');
  await app.pick(() => page.getByRole('button', { name: /^Open/ }).first().click(), files);
  for (const named of [false, true]) {
    await page.getByRole('button', { name: /^Quer/ }).click();
    if (named) await page.getByLabel('The documents’ names').check();
    const sheet = await app.download(() => page.getByRole('button', { name: /^Export 1 question/ }).click());
    expect(holds(readFileSync(sheet), WORDS.patient)).toBe(named);
    if (!named) expect(basename(sheet)).toBe('Queries.xlsx');
  }
});
