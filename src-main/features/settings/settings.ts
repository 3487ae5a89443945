import type { Settings } from '../../core/settings.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';

export function getSettings({ store }: StorageContext): Settings {
  return store.profile.settings(store.id);
}

export function updateSettings({ store }: StorageContext, changed: Partial<Settings>): Settings {
  store.profile.updateSettings(changed, store.id);
  const settings = store.profile.settings(store.id);
  store.emit('settings', settings);
  return settings;
}
