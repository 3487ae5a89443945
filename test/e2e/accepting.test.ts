/** What the dialog for editing, assessing and accepting saves, and when it holds back. */
import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { GLOSSARY } from '../features/verify/translation.ts';
import { launch } from './harness.ts';
import { termFamilies } from './term-families.ts';
import { lookUp, SURGERY, table } from './window-steps.ts';
import { type App, EN_FR, entriesWith, expectMessage, frenchFor, press, show } from './workbench.ts';

const SIDES = `${GLOSSARY}\nwrist\tpoignet\t`;
const box = ({ page }: App) => page.getByRole('textbox', { name: /Translation into/ });
const frenchTerm = async (app: App, english: string) => (await entriesWith(app, english))[0].target[0];

/** Whether the whole of any of them is what the user sees at its place. */
function inSight(locator: Locator) {
  return locator.evaluateAll((elements) =>
    elements.some((element) => {
      const { top, bottom, left, width } = element.getBoundingClientRect();
      return [top + 3, bottom - 3].every((y) =>
        element.contains(document.elementFromPoint(left + width / 2, y)),
      );
    }),
  );
}

test.each(['Control+k', 'F2'])(
  'a reference’s wording keeps its credit when it is pasted after %s',
  async (key) => {
    const app = await launch({ glossary: SURGERY });
    const { path } = await app.call('currentTermBase', {});
    const master = app.file('Master.tsv', table('en | fr', 'gout | goutte', 'gout | podagre'));
    await app.terminal.json(['import', '--reference', master, '--db', path]);
    const [{ credit }] = (await app.call('listReferences', {})).references;
    await lookUp(app.page, 'gout');
    await app.page.getByRole('option', { name: /goutte/ }).click();
    await press(app, key);
    await box(app).fill('podagre');
    await press(app, 'Control+Enter');
    await expectMessage(app, /Accepted/);
    expect(credit).not.toBe('');
    expect(await frenchTerm(app, 'gout')).toMatchObject({ text: 'podagre', source: credit });
  },
);

test('a translation that awaits the client still does after it is assessed and accepted', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  const fields = [{ name: 'awaiting the client', value: 'Or podagre?' }];
  await app.call('accept', { ...EN_FR, source: 'gout', target: 'goutte', awaiting: 'Or podagre?' });
  await lookUp(page, 'gout');
  for (const wording of ['goutte', 'Goutte']) {
    await press(app, 'Control+k');
    await box(app).fill(wording);
    await press(app, 'Control+Enter');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    expect((await frenchTerm(app, 'gout')).fields).toEqual(fields);
  }

  await page.locator('[aria-busy=false]').waitFor();
  await press(app, 'Control+k');
  await box(app).fill('goutte');
  await page.getByRole('checkbox', { name: 'Awaiting the client', checked: true }).waitFor();
  await page.getByRole('checkbox', { name: 'Awaiting the client' }).uncheck();
  await press(app, 'Control+Enter');
  await expect.poll(async () => (await frenchTerm(app, 'gout')).fields).toBeUndefined();
});

test('a pasted opposite is not saved before its warning could be read', async () => {
  const app = await launch({ glossary: SIDES });
  const dialog = app.page.getByRole('dialog');
  await app.call('train', EN_FR);
  await lookUp(app.page, 'left wrist');
  await press(app, 'F2');
  await box(app).fill('poignet droit');
  await press(app, 'Enter', 'Enter');
  await dialog.getByText('Not accepted yet').waitFor();
  expect(await dialog.getByRole('list', { name: 'Warnings' }).innerText()).toContain(
    'The source says “left”',
  );
  await app.expectAccessible();
  await app.page.waitForTimeout(600);
  expect(await frenchFor(app, 'left wrist')).toEqual([]);
  await press(app, 'Enter');
  await expect.poll(() => frenchFor(app, 'left wrist')).toEqual(['poignet droit']);
});

test('a word that the entries lack holds back a pasted translation, and not a typed one', async () => {
  const app = await launch({ glossary: SIDES });
  await app.call('train', EN_FR);
  await app.page.evaluate(() => navigator.clipboard.writeText('carpe gauche'));
  await lookUp(app.page, 'left wrist');
  await press(app, 'F2', 'Control+a', 'Control+v', 'Enter');
  await app.page.getByText('Not accepted yet').waitFor();
  await press(app, 'Escape', 'F2', 'Control+a');
  await app.page.keyboard.type('carpe gauche\n');
  await expect.poll(() => frenchFor(app, 'left wrist')).toEqual(['carpe gauche']);
});

test('an acceptance that waits for its assessment is called off by typing on or Esc, and can go ahead unchecked', async () => {
  const app = await launch({ glossary: SIDES });
  const { page } = app;
  await app.call('train', EN_FR);
  await lookUp(page, 'left wrist');
  await press(app, 'F2');
  for (const key of ['s', 'Escape']) {
    const { promise: pressed, resolve } = Promise.withResolvers<void>();
    await page.route('**/calls/assess', (route) => pressed.then(() => route.continue()), { times: 1 });
    await box(app).fill('le poignet gauche');
    await press(app, 'Enter');
    await page.getByText('Checking it first').waitFor();
    await press(app, key);
    resolve();
    await page.waitForTimeout(1000);
    expect(await frenchFor(app, 'left wrist'), key).toEqual([]);
  }

  await page.route('**/calls/assess', () => {});
  await press(app, 'F2');
  await box(app).fill('le poignet gauche');
  await press(app, 'Enter');
  await page.getByRole('button', { name: 'Accept unchecked' }).click();
  await expect.poll(() => frenchFor(app, 'left wrist')).toEqual(['le poignet gauche']);
});

test.each([
  [150, 1280, 800],
  [150, 1024, 600],
  [200, 1280, 800],
])(
  'at %i per cent text size in %i × %i, Accept is not in sight without the warning',
  async (textSize, width, height) => {
    const app = await launch({ glossary: SIDES });
    const { page } = app;
    await app.call('updateSettings', { textSize });
    await page.setViewportSize({ width, height });
    await app.call('train', EN_FR);
    await lookUp(page, 'left wrist');
    await press(app, 'Control+k');
    await box(app).fill('poignet droit');
    const warning = page.getByRole('dialog').getByText('The source says “left”');
    await warning.first().waitFor();
    await expect.poll(() => inSight(warning)).toBe(true);
    await page.getByRole('checkbox', { name: 'Awaiting the client' }).check();
    await page.getByRole('textbox', { name: 'Note for the query sheet' }).focus();
    await expect.poll(() => inSight(warning)).toBe(true);
  },
);

test('in the queue too, a warning is not scrolled out of sight while Accept is in it', async () => {
  const app = await launch({ glossary: termFamilies() });
  const { page } = app;
  await app.call('updateSettings', { textSize: 150 });
  await page.setViewportSize({ width: 900, height: 640 });
  await app.call('train', EN_FR);
  await app.call('queueTerms', { ...EN_FR, terms: [{ term: 'kidney zqxw' }] });
  await show(app, 'Queue');
  const warning = page.getByText(/“zqxw”/);
  await warning.first().waitFor();
  await page
    .getByRole('region', { name: 'Evidence' })
    .evaluate((pane) => pane.scrollTo(0, pane.scrollHeight));
  await page
    .getByRole('button', { name: 'Accept', exact: true })
    .evaluate((accept) => accept.scrollIntoView({ block: 'center' }));
  await expect.poll(() => inSight(warning)).toBe(true);
});
