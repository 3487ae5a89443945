import { defineStore } from 'pinia';
import { computed, ref, watchSyncEffect } from 'vue';
import type { Settings } from '../../src-main/core/settings.ts';
import { bridge } from '../bridge/index.ts';

export const useSettings = defineStore('settings', () => {
  /** Stand-ins until `load`, which comes before any view is shown. */
  const values = ref<Omit<Settings, 'window'>>({
    reviewer: '',
    theme: 'system',
    textSize: 100,
    globalShortcut: '',

    languagePair: null,
  });

  const systemScheme = matchMedia('(prefers-color-scheme: dark)');
  const systemDark = ref(systemScheme.matches);
  systemScheme.addEventListener('change', ({ matches }) => (systemDark.value = matches));
  const dark = computed(() =>
    values.value.theme === 'system' ? systemDark.value : values.value.theme === 'dark',
  );

  watchSyncEffect(() => {
    document.documentElement.dataset.theme = values.value.theme;
    document.documentElement.style.setProperty('--text-scale', String(values.value.textSize / 100));
  });

  /** While an update is on its way, an event may still tell of the state before it. */
  let updating = 0;
  bridge.on('settings', (settings) => {
    if (updating === 0) values.value = settings;
  });

  async function load(): Promise<void> {
    values.value = await bridge.call('getSettings', {});
  }

  /** Takes effect at once, and for this run even if it cannot be saved. */
  async function update(changes: Partial<Settings>): Promise<void> {
    values.value = { ...values.value, ...changes };
    updating++;
    await bridge.call('updateSettings', changes).finally(() => updating--);
    // A `load` that was under way has put back the state before it.
    if (updating === 0) values.value = { ...values.value, ...changes };
  }

  return { values, dark, load, update };
});
