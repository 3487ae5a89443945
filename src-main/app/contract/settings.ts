import { z } from 'zod';
import { type Settings, settingsSchema } from '../../core/settings.ts';
import { nothing, returns } from './call.ts';

export type { Settings };

export interface SettingsEvents {
  settings: Settings;
}

export const settingsCalls = {
  getSettings: returns<Settings>().from(nothing),
  /** Changes the settings given and keeps the others. */
  updateSettings: returns<Settings>().from(z.strictObject(settingsSchema.shape).partial()),
};
