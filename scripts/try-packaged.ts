/**
 * Starts the app that `npm run package` left in dist/, with an empty profile, and looks up a term that the sample
 * lacks. That takes the page, SQLite's binding, the threads and a training. It then runs a stub of a language
 * model, which takes llama.cpp and a process of its own. On Linux it needs a display.
 */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { STUB_REPLY, writeStubModel } from '../test/features/language-model/stub-model.ts';

const PROGRAMS: Partial<Record<NodeJS.Platform, string>> = {
  linux: 'linux-unpacked/termwright',
  win32: 'win-unpacked/Termwright.exe',
  darwin: `${process.arch === 'arm64' ? 'mac-arm64' : 'mac'}/Termwright.app/Contents/MacOS/Termwright`,
};
const [TERM, TRANSLATION] = ['gastroplasty', 'gastroplastie'];
const PATIENCE_MS = 180_000;
/** An unpacked folder lacks the rights that Linux asks of Chromium's sandbox. */
const SWITCHES = [
  '--remote-debugging-port=0',
  '--disable-background-networking',
  '--disable-gpu',
  ...(process.platform === 'linux' ? ['--no-sandbox'] : []),
];

const program = join(import.meta.dirname, '../dist', PROGRAMS[process.platform] ?? '');
if (!existsSync(program)) throw new Error(`${program} is missing. Run "npm run package" first.`);
const home = mkdtempSync(join(tmpdir(), 'termwright-packaged-'));
const env = {
  ...process.env,
  TERMWRIGHT_HOME: home,
  TERMWRIGHT_LIBRARY_URL: 'off',
  TERMWRIGHT_HPO_URL: 'off',
  TERMWRIGHT_MODELS_URL: 'off',
};
const termwright = join(import.meta.dirname, '../bin/termwright.js');
execFileSync(process.execPath, [termwright, 'set-language-model', '--file', writeStubModel(home)], { env });
const app = spawn(program, SWITCHES, {
  env,
  stdio: ['ignore', 'inherit', 'pipe'],
});
const ended = once(app, 'exit');

async function lookUp(): Promise<void> {
  const address = await new Promise<string>((resolve) =>
    createInterface(app.stderr).on('line', (line) => {
      console.error(line);
      const found = /ws:\S+/.exec(line);
      if (found) resolve(found[0]);
    }),
  );
  // Playwright can hang where it attaches to a page that is still starting.
  const pages = `http://${new URL(address).host}/json/list`;
  while (!/"title": "[^"]+ Termwright"/.test(await (await fetch(pages)).text())) await pause(250);
  const [page] = (await chromium.connectOverCDP(address)).contexts()[0].pages();
  page.setDefaultTimeout(PATIENCE_MS);
  const trained = await page.evaluate(`termwright.call(0, 'train', { from: 'en', to: 'fr' })`);
  if (!(trained instanceof Object && 'result' in trained))
    throw new Error(`Training failed: ${JSON.stringify(trained)}`);
  await page.getByRole('textbox', { name: 'Term to look up' }).fill(TERM);
  await page.getByRole('listbox', { name: 'Translations' }).getByText(TRANSLATION, { exact: true }).waitFor();
  console.log(`${program} translates ${TERM} as ${TRANSLATION}.`);
  const tested = JSON.stringify(await page.evaluate(`termwright.call(1, 'testLanguageModel', {})`));
  if (!tested.includes(STUB_REPLY)) throw new Error(`The language model failed: ${tested}`);
  console.log('It runs a language model.');
}

try {
  await Promise.race([
    lookUp(),
    ended.then(([status]) => Promise.reject(new Error(`The app ended by itself, with status ${status}.`))),
    pause(PATIENCE_MS, undefined, { ref: false }).then(() =>
      Promise.reject(new Error('The app gave no answer.')),
    ),
  ]);
} finally {
  app.kill('SIGKILL');
  await ended;
  rmSync(home, { recursive: true, force: true, maxRetries: 10 });
}
