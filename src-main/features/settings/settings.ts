import type { Settings } from '../../core/settings.ts';
import type { StorageJob } from '../../threads/storage/serve-storage.ts';

export function getSettings({ store }: StorageJob): Settings {
  return store.profile.settings(store.id);
}

export function updateSettings({ store }: StorageJob, changed: Partial<Settings>): Settings {
  store.profile.updateSettings(changed, store.id);
  const settings = store.profile.settings(store.id);
  store.emit('settings', settings);
  return settings;
}
