/** The built app in a real Electron window, with a temporary profile, reached through Chromium's debugging port. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { openTerminal } from '../cli/terminal.ts';
import { openScreen } from './screen.ts';

/** Any program that starts the app and passes its arguments on, such as the packaged executable. */
const PROGRAM = resolve(process.env.TERMWRIGHT_PROGRAM ?? '../shared/tools/run-in-electron');
const SWITCHES = ['--disable-gpu', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];

export async function openDesktop() {
  const terminal = openTerminal();
  const screen = await openScreen();
  const env = { ...screen.env, TERMWRIGHT_HOME: terminal.home };
  const netLog = join(terminal.folder, 'net-log.json');

  async function start(...files: string[]) {
    const child = spawn(
      PROGRAM,
      ['--remote-debugging-port=0', `--log-net-log=${netLog}`, ...SWITCHES, ...files],
      { env },
    );
    const ended = once(child, 'exit');
    onTestFinished(async () => {
      child.kill('SIGKILL');
      await ended;
    });
    let output = '';
    child.stderr.on('data', (chunk) => (output += chunk));
    await expect.poll(() => output).toMatch(/ws:\S+\s/);
    // Playwright can hang where it attaches to a page that is still starting.
    await expect.poll(screen.focusedTitle).toMatch(/. Termwright$/);
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(output)![0]);
    const [context] = browser.contexts();
    const [page] = context.pages();
    await page.emulateMedia({ colorScheme: null });
    await page.getByRole('navigation', { name: 'Views' }).waitFor();

    return {
      page,
      context,
      /** Resolves with the exit code of a second launch. */
      async launchAgain(...more: string[]) {
        const second = spawn(readlinkSync(`/proc/${child.pid}/exe`), [...SWITCHES, ...more], {
          env,
          stdio: 'ignore',
        });
        return (await once(second, 'exit'))[0];
      },
      /** By the window manager's key. Chromium's own log must then show no request to any host but `mirror`. */
      async quit(mirror?: string) {
        screen.xdotool('key', 'alt+F4');
        await expect.poll(() => child.exitCode ?? child.signalCode).toBe(0);
        const requests = readFileSync(netLog, 'utf8').match(/(?<="url":")https?:[^"]*/g) ?? [];
        expect(requests.filter((url) => new URL(url).origin !== mirror)).toEqual([]);
      },
    };
  }

  return { terminal, screen, start };
}
