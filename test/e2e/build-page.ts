/** Builds the page once a run, into a folder of the run's own, so that tests never see a stale or half-made `out/`. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { renderer } from '../../electron.vite.config.ts';

export default async function buildPage() {
  const outDir = mkdtempSync(join(tmpdir(), 'termwright-page-'));
  // Vitest sets NODE_ENV to "test", which would give Vue's development build rather than the one that ships.
  const mode = process.env.NODE_ENV;
  process.env.NODE_ENV = 'production';
  await build({
    ...renderer,
    configFile: false,
    logLevel: 'error',
    build: { ...renderer.build, outDir, emptyOutDir: true, reportCompressedSize: false },
  });
  process.env.NODE_ENV = mode;
  process.env.TERMWRIGHT_PAGE = outDir;
  return () => rmSync(outDir, { recursive: true, force: true });
}
