import type { Settings } from '../../core/settings.ts';
import type { StorageJob } from './job.ts';

export const settingsOperations = {
  getSettings: ({ store }: StorageJob): Settings => store.profile.settings(store.current?.info.id),

  updateSettings({ store: { profile, current } }: StorageJob, changed: Partial<Settings>): Settings {
    profile.updateSettings(changed, current?.info.id);
    return profile.settings(current?.info.id);
  },
};
