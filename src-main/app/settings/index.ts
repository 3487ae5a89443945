import { type AppContext, type Area, forward } from '../area.ts';
import type { settingsCalls } from '../contract/settings.ts';

export function settingsArea(context: AppContext): Area<typeof settingsCalls> {
  return {
    handlers: {
      ...forward(context, 'getSettings'),
      async updateSettings(changed) {
        const settings = await context.storage('updateSettings', changed);
        context.emit('settings', settings);
        return settings;
      },
    },
  };
}
