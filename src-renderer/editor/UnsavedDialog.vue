<script setup lang="ts">
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import type { Answer } from './open-entry.ts';

defineProps<{ conflict: boolean }>();
const emit = defineEmits<{ answer: [answer: Answer] }>();

useShortcuts('Unsaved changes', [
  { keys: 'D', label: 'Discard', inDialog: true, run: () => emit('answer', 'discard') },
]);
</script>

<template>
  <AppDialog
    title="Save your changes to this entry?"
    @close="emit('answer', 'stay')"
    @submit="emit('answer', 'save')"
  >
    <p v-if="conflict">
      The entry has been changed or deleted since you began. If you save, your version stands.
    </p>
    <p v-else>You can undo a save. Changes that you discard are gone.</p>
    <template #actions>
      <AppButton variant="danger" keys="D" @click="emit('answer', 'discard')">Discard</AppButton>
      <AppButton class="push" keys="Escape" @click="emit('answer', 'stay')">Keep editing</AppButton>
      <AppButton variant="primary" type="submit" keys="Enter" autofocus>Save</AppButton>
    </template>
  </AppDialog>
</template>
