import { z } from 'zod';
import { settingsSchema } from '../../core/settings.ts';
import { calls, nothing } from '../call.ts';

export const settingsCalls = calls('storage', () => import('./settings.ts'), {
  getSettings: nothing,
  /** Changes the settings given and keeps the others. */
  updateSettings: z.strictObject(settingsSchema.shape).partial(),
});
