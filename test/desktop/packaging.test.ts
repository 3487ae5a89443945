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
