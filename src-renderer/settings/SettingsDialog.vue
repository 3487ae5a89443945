<script setup lang="ts">
import { ref } from 'vue';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import { useNavigation } from '../stores/navigation.ts';
import { useSettings } from '../stores/settings.ts';
import GlobalShortcutField from './GlobalShortcutField.vue';
import LanguageModelSection from './language-model/LanguageModelSection.vue';

const emit = defineEmits<{ close: [] }>();

const THEMES = [
  { theme: 'system', label: 'As the system' },
  { theme: 'light', label: 'Light' },
  { theme: 'dark', label: 'Dark' },
] as const;
const TEXT_SIZES = [90, 100, 115, 130, 150, 175, 200];

const settings = useSettings();
const reviewer = ref(settings.values.reviewer);

async function leave(next: () => void): Promise<void> {
  try {
    if (reviewer.value !== settings.values.reviewer) await settings.update({ reviewer: reviewer.value });
  } finally {
    next();
  }
}

const close = (): Promise<void> => leave(() => emit('close'));
const chooseModel = (): Promise<void> => leave(() => useNavigation().openDialog('language-model'));
</script>

<template>
  <AppDialog title="Settings" medium @close="close" @submit="close">
    <label class="field">
      <span>Your name, recorded with the terms that you accept</span>
      <input v-model.trim="reviewer" autofocus dir="auto" maxlength="200" />
    </label>
    <fieldset>
      <legend>Theme</legend>
      <label v-for="{ theme, label } in THEMES" :key="theme" class="choice">
        <input
          type="radio"
          name="theme"
          :checked="settings.values.theme === theme"
          @change="settings.update({ theme })"
        />
        {{ label }}
      </label>
    </fieldset>
    <fieldset>
      <legend>Text size</legend>
      <label v-for="textSize in TEXT_SIZES" :key="textSize" class="choice">
        <input
          type="radio"
          name="text-size"
          :checked="settings.values.textSize === textSize"
          @change="settings.update({ textSize })"
        />
        {{ textSize }}%
      </label>
    </fieldset>
    <GlobalShortcutField />
    <p v-if="bridge.host === 'browser'" class="muted small">
      This shortcut takes effect in the desktop window. A browser cannot listen for keys in other programs.
    </p>
    <LanguageModelSection @choose="chooseModel" />
    <template #actions>
      <AppButton variant="primary" type="submit">Done</AppButton>
    </template>
  </AppDialog>
</template>
