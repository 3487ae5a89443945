/** The real back end in a temporary profile, with its page open in the system's Chromium. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import type { CallName, InputOf } from '../../src-main/features/index.ts';
import { callOver, openTerminal } from '../cli/terminal.ts';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

function launchBrowser() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => BROWSER_NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.TERMWRIGHT_CHROMIUM ?? onPath.find((path) => existsSync(path));
  // Playwright knows where Chrome lives on Windows and macOS.
  return chromium.launch({
    ...(executablePath ? { executablePath } : { channel: 'chrome' }),
    args: ['--disable-gpu'],
  });
}

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

interface Launch {
  /** The text of a table to import into a fresh term base. With neither this nor `files`, the sample opens. */
  glossary?: string;
  files?: string[];
}

export async function launch({ glossary, files = [] }: Launch = {}) {
  const terminal = openTerminal();
  const imports = glossary === undefined ? files : [terminal.file('glossary.tsv', glossary), ...files];
  const db = imports.length > 0 ? ['--db', join(terminal.folder, 'Test.termbase')] : [];
  if (imports.length > 0) await terminal.json(['import', ...imports, ...db]);

  let server = await terminal.serve(db);
  browser ??= launchBrowser();
  const context = await (
    await browser
  ).newContext({
    viewport: { width: 1280, height: 800 },
    locale: 'en-GB',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const page = await context.newPage();
  // Listening starts the interception of file choosers, which a key press could otherwise outrun.
  page.on('filechooser', () => {});
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  page.on('console', (message) => {
    // A refused call is logged as a failed resource, and is the test's own business.
    if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
      faults.push(message.text());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults, 'errors in the page').toEqual([]);
  });
  await page.goto(server.url);

  return {
    page,
    /** The command line, in the same profile. */
    terminal,
    file: terminal.file,
    get url() {
      return server.url;
    },

    call: <Name extends CallName>(name: Name, input: InputOf<Name>) => callOver(server.url, name, input),

    /** A new back end on the same profile, which opens the term base that was open last. */
    async restart(whileStopped?: () => void) {
      await page.goto('about:blank');
      await server.stop();
      whileStopped?.();
      server = await terminal.serve();
      await page.goto(server.url);
    },

    async pick(open: () => Promise<unknown>, paths: string | string[]) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open()]);
      await chooser.setFiles(paths);
    },

    /** The path of the file that `start` downloads. */
    async download(start: () => Promise<unknown>) {
      const [download] = await Promise.all([page.waitForEvent('download'), start()]);
      const path = join(terminal.folder, 'downloads', download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },

    async expectAccessible() {
      await page.evaluate(axe.source);
      // Colours are measured wrongly in the middle of a fade.
      await page.waitForFunction(() =>
        document
          .getAnimations()
          .every(
            (animation) =>
              animation.playState !== 'running' || animation.effect?.getTiming().iterations === Infinity,
          ),
      );
      const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ preload: false })');
      const serious = violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.html.slice(0, 200)}\n${node.failureSummary}`),
        );
      expect(serious).toEqual([]);
    },

    /** The scheme and the size stay as they are set here. */
    async screenshot(
      path: string,
      {
        scheme = 'light',
        width = 1280,
        height = 800,
      }: { scheme?: 'light' | 'dark'; width?: number; height?: number } = {},
    ) {
      await page.emulateMedia({ colorScheme: scheme });
      await page.setViewportSize({ width, height });
      await page.screenshot({ path, animations: 'disabled' });
    },
  };
}
