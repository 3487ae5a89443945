import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import AppImageModule from 'app-builder-lib/out/targets/appimage/AppImageTarget.js';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, test } from 'vitest';

test('the AppImage needs no FUSE 2, and its desktop entry leaves the sandbox on', async () => {
  const config = await getConfig(join(import.meta.dirname, '../..'), null, null);
  await validateConfiguration(config, { isEnabled: false });
  // Without a version, or with 0.0.0, electron-builder takes the runtime that loads libfuse.so.2.
  expect(config.toolsets?.appimage).toMatch(/^[1-9]/);

  const packager = { config, platformSpecificBuildOptions: config.linux, appInfo: {} };
  const entries = { computeDesktopEntry: async (_: unknown, command: string) => command };
  const AppImageTarget = AppImageModule.default ?? AppImageModule;
  expect(await new AppImageTarget('', packager, entries, '').desktopEntry.value).toBe('AppRun %U');
});

test('npm installs no graphics build of llama.cpp, and runs no script of node-llama-cpp', () => {
  const read = (name: string) => JSON.parse(readFileSync(join(import.meta.dirname, '../..', name), 'utf8'));
  // package.json names a build for RISC-V in their place, which npm leaves out on every system that they are for.
  const graphics = Object.entries(read('package-lock.json').packages).filter(([path]) =>
    /cuda|vulkan/.test(path),
  );
  expect(graphics.map(([, { cpu }]) => cpu)).toEqual(Array(6).fill(['riscv64']));
  expect(read('package.json')).toMatchObject({
    allowScripts: { 'node-llama-cpp': false },
    config: { nodeLlamaCppPostinstall: 'skip' },
  });
});
