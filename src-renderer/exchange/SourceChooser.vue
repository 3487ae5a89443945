<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue';
import type { FilePurpose } from '../../src-main/app/bridge.ts';
import type { GrantedFile } from '../../src-main/features/call.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';

const { purpose } = defineProps<{ purpose: FilePurpose; formats: string }>();
const emit = defineEmits<{ files: [files: GrantedFile[]]; text: [text: string] }>();

const rows = ref('');
const chooser = useTemplateRef('chooser');
onMounted(() => (chooser.value?.$el as HTMLElement).focus());

async function pick(): Promise<void> {
  emit('files', await bridge.pickFiles(purpose, { several: true }));
}

/** Pasted rows go straight to the preview: a text box would choke on a large sheet. */
function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (rows.value !== '' || !text.trim().includes('\n')) return;
  event.preventDefault();
  emit('text', text);
}
</script>

<template>
  <div class="stack" @paste="onPaste">
    <div class="zone">
      <p class="row">
        Drop files here, or <AppButton ref="chooser" autofocus @click="pick">Choose files…</AppButton>
      </p>
      <p class="muted small">{{ formats }}</p>
    </div>
    <label class="field">
      <span>Or paste rows from a spreadsheet</span>
      <textarea v-model="rows" rows="3" dir="auto" spellcheck="false" wrap="off" />
    </label>
    <AppButton v-if="rows.trim()" @click="emit('text', rows)">Preview these rows</AppButton>
  </div>
</template>

<style scoped>
.zone {
  display: grid;
  justify-items: center;
  gap: var(--space-2);
  padding: var(--space-5) var(--space-4);
  border: 1px dashed var(--line-strong);
  border-radius: var(--radius);
  text-align: center;
}
</style>
