/** An app on a new term base, in a profile that is removed when the suite ends. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type App, createApp } from '../src-main/app/app.ts';

const homes: string[] = [];
process.on('exit', () => homes.forEach((home) => rmSync(home, { recursive: true, force: true })));

export function scratchApp({ background }: { background: boolean }): { app: App; termBase: string } {
  const home = mkdtempSync(join(tmpdir(), 'termwright-bench-'));
  homes.push(home);
  const termBase = join(home, 'bench.termbase');
  return { app: createApp({ home, termBase, create: true, background }), termBase };
}
