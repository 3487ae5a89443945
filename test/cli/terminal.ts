/** Runs the command line from its source, in a profile that lasts as long as the test. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import type { CallName, InputOf, OutputOf } from '../../src-main/features/index.ts';

const MAIN = join(import.meta.dirname, '../../src-main/cli/main.ts');

/** One call to a server that `serve` started. */
export async function callOver<Name extends CallName>(
  url: string,
  name: Name,
  input: InputOf<Name>,
): Promise<OutputOf<Name>> {
  const response = await fetch(`${url}api/calls/${name}`, { method: 'POST', body: JSON.stringify(input) });
  const { result, problem } = await response.json();
  if (problem) throw new Error(`${name}: ${problem.message}`);
  return result;
}

export function openTerminal() {
  const folder = mkdtempSync(join(tmpdir(), 'termwright-test-'));
  const home = join(folder, 'profile');
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));

  function start(args: string[], env: Record<string, string> = {}) {
    const child = spawn(process.execPath, [MAIN, ...args], {
      cwd: folder,
      env: { ...process.env, TERMWRIGHT_HOME: home, ...env },
    });
    const ended = once(child, 'close');
    const stop = async () => {
      child.kill();
      await ended;
    };
    onTestFinished(stop);
    return Object.assign(child, { stop });
  }

  async function run(args: string[], stdin = '') {
    const child = start(args);
    child.stdin.end(stdin);
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { stdout, stderr, status: status as number };
  }

  /** The JSON lines of a command that must succeed. */
  async function json(args: string[], stdin = '') {
    const { stdout, stderr, status } = await run(['--json', ...args], stdin);
    if (status !== 0) throw new Error(`termwright ${args.join(' ')} ended with ${status}: ${stderr}`);
    return stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  }

  async function serve(args: string[] = [], env: Record<string, string> = {}) {
    const child = start(['serve', '--json', ...args], env);
    let messages = '';
    child.stderr.on('data', (chunk) => (messages += chunk));
    for await (const line of createInterface(child.stdout))
      return { url: JSON.parse(line).url as string, stop: child.stop };
    await child.stop();
    throw new Error(`termwright serve did not start: ${messages}`);
  }

  function file(name: string, content: string | Uint8Array) {
    const path = join(folder, name);
    writeFileSync(path, content);
    return path;
  }

  return { folder, home, start, run, json, serve, file };
}
