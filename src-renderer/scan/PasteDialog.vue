<script setup lang="ts">
import { ref } from 'vue';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { usePair } from '../stores/pair.ts';
import { languageName } from '../wording/format.ts';

const { pasted } = defineProps<{ pasted: string }>();
const emit = defineEmits<{ close: []; scan: [text: string] }>();
const pair = usePair();
const text = ref(pasted);

function submit(): void {
  if (text.value.trim() !== '') emit('scan', text.value);
}

useShortcuts('Text to scan', [{ keys: 'Mod+Enter', label: 'Scan', inDialog: true, run: submit }]);
</script>

<template>
  <AppDialog title="Scan a text as a new job" wide @close="emit('close')" @submit="submit">
    <label class="field">
      <span>Text in {{ languageName(pair.from) }}</span>
      <textarea v-model="text" rows="12" autofocus spellcheck="false" :lang="pair.from" dir="auto" />
    </label>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary" keys="Mod+Enter" :disabled="text.trim() === ''"
        >Scan</AppButton
      >
    </template>
  </AppDialog>
</template>
