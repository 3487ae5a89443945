/** An app on a new term base, in a profile that is removed when the suite ends. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type App, createApp } from '../src-main/app/app.ts';

const homes: string[] = [];
process.on('exit', () => homes.forEach((home) => rmSync(home, { recursive: true, force: true })));

/** With `home`, another term base in the profile of an earlier one. */
export function scratchApp({
  background,
  home = mkdtempSync(join(tmpdir(), 'termwright-bench-')),
}: {
  background: boolean;
  home?: string;
}): { app: App; termBase: string } {
  const termBase = join(home, `bench-${homes.push(home)}.termbase`);
  return { app: createApp({ home, termBase, create: true, background }), termBase };
}
