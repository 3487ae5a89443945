<script setup lang="ts">
import { ref } from 'vue';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import { useTask } from '../components/use-task.ts';
import { createTermBase, DEFAULT_NAME } from './switching.ts';

const emit = defineEmits<{ close: [] }>();
const name = ref('');
const task = useTask();

async function create(): Promise<void> {
  if (await task.run(() => createTermBase(name.value.trim() || DEFAULT_NAME))) emit('close');
}
</script>

<template>
  <AppDialog title="New term base" @close="emit('close')" @submit="create">
    <label class="field">
      <span>Name</span>
      <input v-model="name" autofocus dir="auto" maxlength="80" :placeholder="DEFAULT_NAME" />
    </label>
    <ErrorNotice :message="task.error" />
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" type="submit" :disabled="task.running">Create</AppButton>
    </template>
  </AppDialog>
</template>
