/** Slips of the hand must change nothing that the user did not see, and undo takes back what was done last. */
import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { LETTER } from '../features/scan/fixture.ts';
import { launch } from './harness.ts';
import { termFamilies } from './term-families.ts';
import { detail, lookUp, SURGERY, table } from './window-steps.ts';
import { type App, EN_FR, expectMessage, frenchFor, press, show, TRAINING } from './workbench.ts';

const UNSEEN = ['kidney cyst', 'liver abscess', 'lung biopsy'];
const WITH_GAPS = termFamilies(Object.fromEntries(UNSEEN.map((term) => [term, null])));
const DOSES = table(
  'en | fr',
  'Take it for 5 days. | À prendre pendant une semaine de travail.',
  'Give 5 mg daily. | Donner 50 mg par jour.',
  'Give 5 mg at night. | Donner le soir.',
);

const button = (app: App, name: string | RegExp) => app.page.getByRole('button', { name });
const history = async (app: App) => (await app.call('recentChanges', {})).map(({ label }) => label);
const skipped = async (app: App) =>
  (await app.call('listQueue', EN_FR)).items.filter((item) => item.skipped).map(({ term }) => term);

async function settle({ page }: App) {
  await page.waitForTimeout(500);
}

/** The second click comes late enough to meet whatever has moved into the place of the first. */
async function doubleClick(app: App, target: Locator) {
  await target.click();
  await settle(app);
  await app.page.mouse.down({ clickCount: 2 });
  await app.page.mouse.up({ clickCount: 2 });
  await settle(app);
}

async function hold(app: App, key: string) {
  for (let repeat = 0; repeat < 3; repeat++) {
    await app.page.keyboard.down(key);
    await settle(app);
  }
  await app.page.keyboard.up(key);
}

async function inQueue() {
  const app = await launch({ glossary: WITH_GAPS });
  await app.call('train', EN_FR);
  await app.call('queueTerms', { ...EN_FR, terms: UNSEEN.map((term) => ({ term })) });
  await expect.poll(async () => (await app.call('listQueue', EN_FR)).pending).toBe(0);
  await show(app, 'Queue');
  await app.page.getByLabel('Order').selectOption('A to Z');
  await app.page.getByRole('listbox', { name: 'Waiting terms' }).focus();
  await reviewing(app, 'kidney cyst');
  return app;
}

async function reviewing({ page }: App, term: string) {
  await page.getByRole('heading', { name: term, exact: true }).waitFor();
  await page.getByRole('listbox', { name: 'Proposals' }).waitFor();
}

async function inScan() {
  const app = await launch();
  await show(app, 'Job');
  await press(app, 't');
  await app.page.getByRole('dialog').getByRole('textbox').fill(LETTER);
  await press(app, 'Control+Enter');
  await app.page.getByRole('listbox', { name: 'New terms' }).getByRole('option').nth(2).waitFor();
  return app;
}

async function inVerify() {
  const app = await launch({ glossary: SURGERY });
  await show(app, 'Job');
  await press(app, '2');
  await app.pick(() => press(app, 'o'), app.file('doses.tsv', DOSES));
  await app.page.getByText('3 of 3 findings left').waitFor(TRAINING);
  return app;
}

test('“Undo this change” undoes one change, however it is repeated', async () => {
  const app = await launch({ glossary: SURGERY });
  const before = await history(app);
  await show(app, 'Term base');
  await button(app, 'Recent changes').click();
  for (const repeat of [
    () => doubleClick(app, button(app, 'Undo this change')),
    () => hold(app, 'Enter'),
    async () => {
      await press(app, 'Enter');
      await settle(app);
      await press(app, 'Enter');
      await settle(app);
    },
  ]) {
    await app.call('accept', { ...EN_FR, source: 'gout', target: 'goutte' });
    await settle(app);
    await app.page.getByRole('listbox', { name: 'Changes' }).press('Home');
    await repeat();
    expect(await history(app)).toEqual(before);
  }
  await app.expectAccessible();
});

test('a double click merges one group of duplicates', async () => {
  const app = await launch({ glossary: SURGERY });
  for (const [source, target] of [
    ['gastritis', 'gastrite'],
    ['nephritis', 'néphrite'],
  ])
    await app.call('accept', { ...EN_FR, source, target, newConcept: true });
  await show(app, 'Term base');
  await button(app, 'Duplicates').click();
  await doubleClick(app, button(app, 'Merge 2 entries'));
  expect((await app.call('findDuplicates', EN_FR)).total).toBe(1);
});

test('a double click on “Use expected” changes one entry', async () => {
  const wrong = { 'kidney cyst': 'kyste du foie', 'lung cancer': 'fistule du poumon' };
  const app = await launch({ glossary: termFamilies(wrong) });
  await show(app, 'Consistency');
  await press(app, 'c');
  await app.page.getByText('2 of 2 doubts left').waitFor(TRAINING);
  await doubleClick(app, button(app, 'Use expected'));
  expect(await history(app)).toHaveLength(2);
});

test('in the queue a double click or a held key decides one term, and a held undo takes back one step', async () => {
  const app = await inQueue();
  for (const name of [/^Accept$/, 'Reject', 'Skip', 'Remove']) {
    const before = await history(app);
    await doubleClick(app, button(app, name));
    expect((await history(app)).slice(1), String(name)).toEqual(before);
    await app.page.keyboard.down('Control');
    await hold(app, 'z');
    await app.page.keyboard.up('Control');
    expect(await history(app), String(name)).toEqual(before);
    await reviewing(app, 'kidney cyst');
  }
  await hold(app, 'e');
  expect(await app.page.getByRole('dialog').getByRole('textbox').inputValue()).toBe('kyste du rein');
  await hold(app, 'Enter');
  expect((await app.call('listQueue', EN_FR)).total).toBe(2);
});

test('a double click rejects one proposal, and leaves the focus in a dialog that it opened', async () => {
  const app = await launch({ glossary: WITH_GAPS });
  await lookUp(app.page, 'kidney cyst');
  await doubleClick(app, detail(app.page).getByRole('button', { name: 'Edit' }));
  expect(await app.page.evaluate(() => document.activeElement?.matches('dialog textarea'))).toBe(true);
  await press(app, 'Escape');
  await doubleClick(app, button(app, 'Reject'));
  expect(await history(app)).toHaveLength(2);
});

test('in Scan a double click queues, ignores or brings back one phrase', async () => {
  const app = await inScan();
  const ignored = async () => (await app.call('listIgnored', EN_FR)).phrases;
  await doubleClick(app, button(app, /^Ignore( this)?$/));
  expect(await ignored()).toHaveLength(1);
  await button(app, 'Dismiss').click();
  await doubleClick(app, button(app, 'Queue this'));
  expect((await app.call('listQueue', EN_FR)).total).toBe(1);
  await app.call('ignorePhrases', { ...EN_FR, phrases: ['were seen', 'and'] });
  await button(app, 'Ignored…').click();
  await doubleClick(app, button(app, 'Bring back were seen'));
  expect(await ignored()).toHaveLength(2);
});

test('a message’s Undo means its own change, and stays while it is pointed at', async () => {
  const app = await inQueue();
  await press(app, 'a');
  await reviewing(app, 'liver abscess');
  await button(app, 'Undo').hover();
  await app.page.waitForTimeout(7500);
  await app.call('accept', { ...EN_FR, source: 'gout', target: 'goutte' });
  await doubleClick(app, button(app, 'Undo'));
  expect([await frenchFor(app, 'kidney cyst'), await frenchFor(app, 'gout')]).toEqual([[], ['goutte']]);
});

test('undo takes back a skip, and Clear comes back with its skipped marks', async () => {
  const app = await inQueue();
  await press(app, 'a');
  await reviewing(app, 'liver abscess');
  await press(app, 's');
  await reviewing(app, 'lung biopsy');
  await press(app, 'Control+z');
  await expectMessage(app, /Undone: Skip “liver abscess”/);
  await reviewing(app, 'liver abscess');
  expect([await skipped(app), await frenchFor(app, 'kidney cyst')]).toEqual([[], ['kyste du rein']]);

  await press(app, 'Control+Shift+z');
  await expectMessage(app, /Redone: Skip/);
  await button(app, 'Clear').click();
  await expectMessage(app, /Took 2 terms/);
  await press(app, 'Control+z');
  await expect.poll(() => skipped(app)).toEqual(['liver abscess']);
});

test('dismissals and changes to the term base are undone and redone in the order that they were made', async () => {
  const app = await inVerify();
  const accept = (source: string, target: string) => app.call('accept', { ...EN_FR, source, target });
  const state = async () => {
    await settle(app);
    const left = /(\d) of 3/.exec(await app.page.getByText('findings left').innerText())?.[1];
    return `${left} findings, ${(await app.call('stats', {})).concepts} entries`;
  };
  const states = [await state()];
  for (const act of [
    () => accept('gout', 'goutte'),
    () => doubleClick(app, button(app, /^Dismiss$/).first()),
    () => accept('fever', 'fièvre'),
    () => press(app, 'd'),
    () => press(app, 'd'),
  ]) {
    await act();
    states.push(await state());
  }
  expect(states.at(2)).toBe('2 findings, 4 entries');
  for (const [keys, expected] of [
    ['Control+z', states.slice(0, -1).reverse()],
    ['Control+Shift+z', states.slice(1)],
  ] as const) {
    for (const each of expected) {
      await press(app, keys);
      expect(await state(), keys).toBe(each);
    }
  }

  await app.page.getByRole('combobox', { name: 'Job' }).selectOption('New job');
  await press(app, 'Control+z');
  await expectMessage(app, /its document has been closed/);
  expect(await frenchFor(app, 'fever')).toEqual(['fièvre']);
});

test('undo does not reach past unsaved edits in an entry', async () => {
  const app = await launch({ glossary: SURGERY });
  await lookUp(app.page, 'gastritis');
  await press(app, 'Control+g');
  await app.page.getByRole('textbox', { name: 'French term 1' }).fill('gastrite aiguë');
  await button(app, 'Discard').press('Control+z');
  await expectMessage(app, /unsaved edits/);
  expect(await history(app)).toHaveLength(1);
});

test('in Scan, X ignores the chosen phrase and keeps the ticks, which undo takes back one by one', async () => {
  const app = await inScan();
  const chosen = app.page.getByRole('region', { name: 'Chosen term' }).locator('strong');
  const before = await history(app);
  await press(app, 'Space', 'Space');
  const phrase = await chosen.innerText();
  await press(app, 'x');
  await expect.poll(async () => (await app.call('listIgnored', EN_FR)).phrases).toEqual([phrase]);
  await button(app, 'Queue 2 terms').waitFor();

  await press(app, 'Control+z', 'Control+z');
  await button(app, 'Queue 1 term').waitFor();
  expect([(await app.call('listIgnored', EN_FR)).phrases, await history(app)]).toEqual([[], before]);
  await press(app, 'q');
  await app.page.getByText('Queued', { exact: true }).waitFor();
  await press(app, 'Control+z');
  await app.page.getByText('Queued', { exact: true }).waitFor({ state: 'hidden' });
});

test('in Verify, A on a harmless number leaves the same number in other segments', async () => {
  const app = await inVerify();
  await press(app, 'a');
  await settle(app);
  expect(await app.page.getByText('findings left').innerText()).toContain('2 of 3');
});
