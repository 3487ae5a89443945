import { type AppContext, type Area, forward } from '../area.ts';
import type { termBaseCalls } from '../contract/term-bases.ts';

export function termBaseArea(context: AppContext): Area<typeof termBaseCalls> {
  const { storage, pathOf } = context;
  return {
    handlers: {
      currentTermBase: async () => (await context.termBase()).info,
      createTermBase: ({ file }) => storage('createTermBase', { path: pathOf(file) }),
      openTermBase: ({ file }) => storage('openTermBase', { path: pathOf(file) }),
      ...forward(context, 'stats', 'openSample', 'recentTermBases', 'switchTermBase', 'forgetTermBase'),
      ...forward(context, 'listBackups', 'backUp', 'restoreBackup'),
    },
  };
}
