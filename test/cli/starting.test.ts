/** From `npm start` or the launcher to something that answers. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openTerminal } from './terminal.ts';

const ask = (url: string) => fetch(`${url}api/calls/stats`, { method: 'POST' });

describe.runIf(process.platform === 'linux')(
  '"open" says in one line why there is no window, and serves',
  () => {
    test.each([
      ['there is no display', '', undefined],
      ["Electron's runtime could not be had", ':99', undefined],
      ['Electron did not start: no libgtk', ':99', '#!/bin/sh\necho no libgtk >&2\nexit 127\n'],
    ])('%s', async (reason, display, runtime) => {
      const { start, file, folder } = openTerminal();
      if (runtime) chmodSync(file('electron', runtime), 0o755);
      // With this folder named, the electron package looks there and downloads nothing.
      const env = { DISPLAY: display, WAYLAND_DISPLAY: '', ELECTRON_OVERRIDE_DIST_PATH: folder };
      const child = start(['open', '--json', '--db', 'terms.db'], env);
      const messages = text(child.stderr);
      const [line] = await once(child.stdout, 'data');
      expect((await ask(JSON.parse(line).url)).status).toBe(200);
      await child.stop();
      expect(await messages).toBe(
        `The desktop window cannot open (${reason}), so the same interface is served to your browser.\n`,
      );
    });
  },
);

test.each(['SIGTERM', 'SIGKILL'] as const)(
  "the launcher serves on the system's Node, and %s ends it all",
  async (signal) => {
    const { folder, home } = openTerminal();
    const systemNode = process.env.npm_node_execpath ?? process.execPath;
    const launcher = join(import.meta.dirname, '../../bin/termwright.js');
    const child = spawn(systemNode, [launcher, 'serve', '--json', '--db', join(folder, 'terms.db')], {
      // A killed server cannot remove its scratch folder, so that goes with the test's.
      env: { ...process.env, TERMWRIGHT_HOME: home, TMPDIR: folder, TEMP: folder },
    });
    onTestFinished(() => void child.kill());
    const { url } = JSON.parse((await once(child.stdout, 'data'))[0]);
    expect((await ask(url)).status).toBe(200);
    child.kill(signal);
    await once(child, 'close');
    await expect(ask(url)).rejects.toThrow('fetch failed');
  },
);
