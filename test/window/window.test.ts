/** Run by `npm run test:window`, outside CI: see docs/install.md. */
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  acceptFirst,
  expectKnown,
  lookUp,
  PAPER,
  results,
  startExportOfAccepted,
  termsIn,
  translateByAnalogy,
} from '../e2e/spine-steps.ts';
import { column, japanesePdf, pdf } from '../formats/pdf-fixture.ts';
import { openDesktop } from './desktop.ts';

type Desktop = Awaited<ReturnType<typeof openDesktop>>;

const SHARED = resolve('../shared');
const MESH = join(SHARED, 'data/mesh.fr');

async function importIntoNewTermBase({ screen, terminal }: Desktop, page: Page, glossary: string) {
  await page.keyboard.press('Control+I');
  await page.getByRole('button', { name: 'Choose files…' }).click();
  await screen.answerDialog('Import terms', glossary);
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await screen.answerDialog('New term base', join(terminal.folder, 'Mine.termbase'));
  await page.getByRole('button', { name: 'Done' }).click();
}

async function exportAccepted({ screen, terminal }: Desktop, page: Page) {
  const path = join(terminal.folder, 'accepted.tbx');
  await startExportOfAccepted(page);
  await screen.answerDialog('Export', path);
  await expect.poll(() => existsSync(path)).toBe(true);
  if (existsSync(SHARED))
    expect(String(execFileSync(join(SHARED, 'tools/validate-tbx'), [path]))).toMatch(/^valid/);
  return termsIn(readFileSync(path, 'utf8'));
}

test('a PDF is scanned', async () => {
  const { start, screen, terminal } = await openDesktop();
  const { page, quit } = await start();
  await page.keyboard.press('Control+3');
  await page.getByRole('button', { name: 'Open a document…' }).click();
  await screen.answerDialog(
    'Scan a document',
    terminal.file('paper.pdf', pdf(column(50, 200, ['He had fever.']))),
  );
  await page.getByRole('region', { name: 'Document' }).getByText('fever', { exact: true }).waitFor();
  await quit();
});

test('a Japanese PDF is read by the character maps that come with the app', async () => {
  const { start, screen, terminal } = await openDesktop();
  const { page, quit } = await start();
  await page.keyboard.press('Control+3');
  await page.getByRole('button', { name: 'Open a document…' }).click();
  await screen.answerDialog(
    'Scan a document',
    terminal.file('paper.pdf', japanesePdf('H', [['発熱があった。', 100, 100]])),
  );
  await expect
    .poll(() => page.getByRole('region', { name: 'Document' }).textContent())
    .toContain('発熱があった');
  await quit();
});

test('a long translation is verified, and checked again where it lies', async () => {
  const { start, screen, terminal } = await openDesktop();
  const { page, quit } = await start();
  const sound = Array.from({ length: 2500 }, (_, at) => `Take ${at + 2} mg.\tPrenez ${at + 2} mg.`);
  const file = terminal.file('label.tsv', ['en\tfr', ...sound, 'Take 5 mg/kg.\tPrenez 5 mg.'].join('\n'));
  await page.keyboard.press('Control+3');
  await page.keyboard.press('2');
  await page.getByRole('button', { name: 'Open a translated file' }).click();
  await screen.answerDialog('Verify a translation', file);
  await page.getByText('2,501 segments checked, 1 of 1 finding left').waitFor();
  terminal.file('label.tsv', 'en\tfr\nTake 5 mg/kg.\tPrenez 5 mg/kg.\n');
  await page.getByRole('button', { name: 'Check again' }).click();
  await page.getByText('1 segment checked').waitFor();
  await quit();
});

test('a mail with answers is chosen in a dialog, and an export is kept up to date with them', async () => {
  const desktop = await openDesktop();
  const { screen, terminal } = desktop;
  const { page, quit } = await desktop.start();
  await importIntoNewTermBase(desktop, page, terminal.file('paper.tsv', PAPER.glossary));
  const kept = join(terminal.folder, 'kept.tsv');
  await page.keyboard.press('Control+E');
  await page.getByLabel('Format').selectOption('tsv');
  await page.getByLabel('Keep this file up to date').check();
  await page.getByRole('button', { name: 'Export…' }).click();
  await screen.answerDialog('Export', kept);
  await page.getByText('The file will be kept up to date.').waitFor();

  const sheet = 'Finnish\tSuggested English\tUses\tYour answer\nkihti\t\t1\tgout\n';
  await page.getByRole('button', { name: /^Term base menu/ }).click();
  await page.getByRole('menuitem', { name: 'Read the client’s answers…' }).click();
  await page.getByRole('button', { name: 'Choose files…' }).click();
  await screen.answerDialog(
    'Read the client’s answers',
    terminal.file('reply.eml', `MIME-Version: 1.0\nContent-Type: text/plain\n\n${sheet}`),
  );
  await page.getByRole('button', { name: 'Take 1 answer' }).click();
  await expect.poll(() => readFileSync(kept, 'utf8')).toMatch(/kihti.*gout|gout.*kihti/);
  await quit();
});

test('import, look up, read the evidence, accept, restart and export', async () => {
  const desktop = await openDesktop();
  const first = await desktop.start();
  await importIntoNewTermBase(desktop, first.page, desktop.terminal.file('paper.tsv', PAPER.glossary));
  await translateByAnalogy(first.page);
  await acceptFirst(first.page);
  desktop.screen.xdotool('getactivewindow', 'windowsize', '930', '640');
  await expect.poll(() => first.page.evaluate('innerWidth')).toBe(930);
  const size = await first.page.evaluate('[innerWidth, innerHeight]');
  await first.quit();

  const { page, quit } = await desktop.start();
  expect(await page.evaluate('[innerWidth, innerHeight]')).toEqual(size);
  await expectKnown(page, PAPER.term, PAPER.translation);
  expect(await exportAccepted(desktop, page)).toEqual([PAPER.translation, PAPER.term]);
  await quit();
});

test('the page is confined, and follows the menu and the theme', async () => {
  const { screen, start } = await openDesktop();
  const { page, context, quit } = await start();
  const address = page.url();
  expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);
  expect(await page.evaluate("termwright.pickFiles('/etc', 1)")).toMatchObject({
    problem: { code: 'usage' },
  });
  expect(await page.evaluate("termwright.call(0, 'exportFile', { file: 'out.tbx' })")).toMatchObject({
    problem: { code: 'usage' },
  });
  expect(await page.evaluate("termwright.dropFile(new File([], '/made-up.tsv'))")).toMatchObject({
    problem: { code: 'bad-input' },
  });
  expect(await page.evaluate('Notification.requestPermission()')).toBe('denied');
  const inlineScript =
    "document.head.append(Object.assign(document.createElement('script'), { text: 'ran = true' })), 'ran' in window";
  expect(await page.evaluate(inlineScript)).toBe(false);
  expect(await page.evaluate("open('?another')")).toBeNull();
  expect(context.pages()).toHaveLength(1);

  await page.evaluate("termwright.call(0, 'updateSettings', { theme: 'dark' })");
  await expect.poll(() => page.evaluate("matchMedia('(prefers-color-scheme: dark)').matches")).toBe(true);

  screen.xdotool('key', '--delay', '500', 'alt+h', 'Return');
  await page.getByRole('dialog', { name: /shortcuts/i }).waitFor();

  await page.evaluate("location.search = '?elsewhere'; new Promise((done) => setTimeout(done, 1000))");
  expect(await page.evaluate('location.href')).toBe(address);
  await quit();
});

test('the global shortcut looks up the clipboard, and Enter copies and closes', async () => {
  const { screen, start } = await openDesktop();
  const { page, context, quit } = await start();
  const useShortcut = (keys: string) =>
    page.evaluate(
      `termwright.call(0, 'updateSettings', { globalShortcut: '${keys}' }).then(termwright.shortcutWorks)`,
    );
  expect(await useShortcut('Not a key')).toEqual({ result: false });
  expect(await useShortcut('Control+Shift+F9')).toEqual({ result: true });
  const main = screen.xdotool('getactivewindow');
  screen.xdotool('windowminimize', '--sync', main);
  const visibleWindows = () => screen.xdotool('search', '--onlyvisible', '--name', 'Termwright|Quick');

  for (const [term, translation] of [
    ['nephritis', 'néphrite'],
    ['gastroplasty', 'gastroplastie'],
  ]) {
    screen.writeClipboard(`${term}\n`);
    screen.xdotool('key', 'ctrl+shift+F9');
    await expect.poll(() => context.pages().length).toBe(2);
    const quick = context.pages().find((other) => other !== page)!;
    await expect.poll(() => results(quick).first().textContent()).toContain(translation);
    await expect.poll(screen.focusedTitle).not.toBe('');
    screen.xdotool('key', 'Return');
    await expect.poll(screen.readClipboard).toBe(translation);
    await expect.poll(visibleWindows).toBe('');
  }
  screen.xdotool('windowactivate', '--sync', main);
  await quit();
});

test('a second launch focuses the first and hands over its files', async () => {
  const { screen, terminal, start } = await openDesktop();
  const glossary = terminal.file('paper.tsv', PAPER.glossary);
  const [one, two] = ['One', 'Two é'].map((name) => join(terminal.folder, `${name}.termbase`));
  for (const db of [one, two]) await terminal.json(['import', glossary, '--db', db]);
  const { page, launchAgain, quit } = await start(one);
  await page.getByRole('button', { name: 'Term base menu: One' }).waitFor();

  const main = screen.xdotool('getactivewindow');
  screen.xdotool('windowminimize', '--sync', main);
  expect(await launchAgain(two)).toBe(0);
  await expect.poll(() => screen.xdotool('getactivewindow')).toBe(main);
  await page.getByRole('button', { name: 'Term base menu: Two é' }).waitFor();

  const scan = `termwright.call(0, 'scanText', { text: 'Ei beetasalpaajat.', from: 'fi', to: 'en' })`;
  expect(await page.evaluate(scan)).toMatchObject({ result: { known: [{ term: 'beetasalpaajat' }] } });

  expect(await launchAgain(glossary)).toBe(0);
  await page.getByRole('dialog').getByText('paper.tsv', { exact: true }).waitFor();
  await quit();
});

test.runIf(existsSync(`${MESH}.train.tsv`))(
  'unseen MeSH terms are translated, accepted and exported',
  async () => {
    const desktop = await openDesktop();
    const { page, quit } = await desktop.start();
    await importIntoNewTermBase(desktop, page, `${MESH}.train.tsv`);
    const unseen = readFileSync(`${MESH}.test.tsv`, 'utf8')
      .split('\n')
      .slice(1, 31)
      .map((line) => line.split('\t'));
    await lookUp(page, unseen[0][1]);
    const learning = page.getByRole('contentinfo').getByRole('progressbar');
    await learning.waitFor();
    await learning.waitFor({ state: 'detached', timeout: 600_000 });

    const accepted: string[] = [];
    for (const [, english, french] of unseen) {
      await lookUp(page, english);
      const [first] = await results(page).locator('.text').allTextContents();
      if (first?.toLowerCase() !== french.toLowerCase()) continue;
      await acceptFirst(page);
      accepted.push(english, first);
    }
    console.log(
      `The first proposal was MeSH's own, and was accepted, for ${accepted.length / 2} of ${unseen.length} terms.`,
    );
    expect(accepted.length).toBeGreaterThan(0);
    expect(await exportAccepted(desktop, page)).toEqual(accepted.sort());
    await quit();
  },
  900_000,
);
