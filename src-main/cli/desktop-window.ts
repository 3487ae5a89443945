/** Starts the desktop app from a checkout, where Electron is a package whose runtime is fetched on first use. */
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { ProgressBar } from './progress-bar.ts';
import { EXIT, interruption } from './terminal.ts';

const ROOT = join(import.meta.dirname, '../..');

/** The runtime is over 100 MB. A network that swallows requests must not hold the start up for ever. */
const DOWNLOAD_TIMEOUT_MS = 5 * 60_000;
/** A failure this early means that the window never came up. */
const START_MS = 10_000;

function hasDisplay(): boolean {
  const { platform, env } = process;
  return platform === 'win32' || platform === 'darwin' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

/** Asked of another process, since the package blocks while it downloads and prints a stack trace where it cannot. */
async function findRuntime(): Promise<string | undefined> {
  const bar = new ProgressBar();
  if (process.stderr.isTTY)
    bar.show({ stage: "Fetching Electron's runtime, which happens once", fraction: null });
  try {
    const options = { cwd: ROOT, timeout: DOWNLOAD_TIMEOUT_MS, signal: interruption };
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--print', "'\\n' + require('electron')"],
      options,
    );
    const path = stdout.trim().split('\n').at(-1)!;
    return existsSync(path) ? path : undefined;
  } catch {
    return undefined;
  } finally {
    bar.clear();
  }
}

/** Resolves when the window is closed, with null; or at once, with the reason why there can be no window. */
export async function runDesktopWindow(termBase: string | undefined): Promise<string | null> {
  if (!hasDisplay()) return 'there is no display';
  const runtime = await findRuntime();
  if (!runtime) return "Electron's runtime could not be had";

  const args = [ROOT];
  if (termBase) args.push(`--db=${resolve(termBase)}`);
  // Chromium refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  // Terminals inside Electron-based editors set this, and it would turn our Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const startedAt = performance.now();
  const window = spawn(runtime, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  interruption.addEventListener('abort', () => window.kill());
  let lastWords = '';
  window.stderr.on('data', (chunk: Buffer) => (lastWords = chunk.toString().trim() || lastWords));

  const [status] = await once(window, 'close').catch(() => [EXIT.failure]);
  if (status === 0 || interruption.aborted) return null;
  const detail = lastWords
    .split('\n')
    .at(-1)!
    .replace(/^\[.*?\]\s*/, '')
    .slice(0, 200);
  return `Electron ${performance.now() - startedAt < START_MS ? 'did not start' : 'stopped'}${detail && `: ${detail}`}`;
}
