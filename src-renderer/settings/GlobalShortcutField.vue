<script setup lang="ts">
import { onMounted, ref } from 'vue';
import { typesOnWindows } from '../../src-main/core/global-shortcut.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import { keyCaption, ON_WINDOWS } from '../keyboard/keys.ts';
import { useSettings } from '../stores/settings.ts';
import { acceleratorCaption, acceleratorOf } from './accelerator.ts';

const PASSING_KEYS = ['Tab', 'Escape', 'Enter', 'Control', 'Alt', 'Shift', 'Meta'];

const settings = useSettings();
const error = ref<string | null>(null);

async function check(): Promise<void> {
  const wanted = bridge.host === 'desktop' && settings.values.globalShortcut !== '';
  const taken = wanted && !(await bridge.quickLookUp.shortcutWorks());
  error.value = taken ? 'The system or another program already uses these keys. Press others.' : null;
}

async function save(globalShortcut: string): Promise<void> {
  await settings.update({ globalShortcut });
  await check();
}

async function record(event: KeyboardEvent): Promise<void> {
  if (PASSING_KEYS.includes(event.key)) return;
  event.preventDefault();
  const accelerator = acceleratorOf(event);
  if (accelerator && ON_WINDOWS && typesOnWindows(accelerator))
    error.value = 'On Windows, Ctrl+Alt with a letter types a character in many languages. Press other keys.';
  else if (accelerator) await save(accelerator);
  else
    error.value = `Hold two modifier keys with a letter, as in ${keyCaption('Mod+Shift+K')}, or use a function key.`;
}

onMounted(check);
</script>

<template>
  <div class="shortcut">
    <label class="field">
      <span>Quick look-up from any program: click here and press the keys</span>
      <input
        readonly
        placeholder="Off"
        :value="acceleratorCaption(settings.values.globalShortcut)"
        @keydown="record"
      />
    </label>
    <AppButton @click="save('')">Turn off</AppButton>
  </div>
  <ErrorNotice :message="error" />
</template>

<style scoped>
.shortcut {
  display: grid;
  grid-template-columns: 1fr auto;
  align-items: end;
  gap: var(--space-2);
}
</style>
