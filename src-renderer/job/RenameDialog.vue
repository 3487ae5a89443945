<script setup lang="ts">
import { ref } from 'vue';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import { useJobs } from './store.ts';

const emit = defineEmits<{ close: [] }>();
const jobs = useJobs();
const name = ref(jobs.current?.name ?? '');

async function submit(): Promise<void> {
  if (name.value.trim() === '') return;
  await jobs.save({ name: name.value });
  emit('close');
}
</script>

<template>
  <AppDialog title="Rename the job" @close="emit('close')" @submit="submit">
    <label class="field">
      <span>Name</span>
      <input v-model="name" dir="auto" maxlength="200" autofocus spellcheck="false" />
    </label>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" type="submit" :disabled="name.trim() === ''">Rename</AppButton>
    </template>
  </AppDialog>
</template>
