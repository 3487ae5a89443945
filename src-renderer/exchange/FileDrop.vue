<script setup lang="ts">
import { onMounted, onUnmounted, ref } from 'vue';
import type { GrantedFile } from '../../src-main/features/call.ts';
import { bridge } from '../bridge/index.ts';
import { openDialogs } from '../components/open-dialogs.ts';
import { useNavigation } from '../stores/navigation.ts';
import { attempt, useToasts } from '../stores/toasts.ts';

/** Takes the files dropped anywhere that no view has claimed, and those that the system hands over. */
const emit = defineEmits<{ files: [files: GrantedFile[]] }>();

const navigation = useNavigation();
const toasts = useToasts();
const dragging = ref(false);
const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

function receive(files: GrantedFile[]): void {
  if (openDialogs.value.length === 0 || navigation.dialog?.startsWith('import')) emit('files', files);
  else toasts.show('Close this dialog first, then import the file.');
}

function onDragOver(event: DragEvent): void {
  dragging.value = holdsFiles(event) && !event.defaultPrevented;
  if (dragging.value) event.preventDefault();
}

function onDrop(event: DragEvent): void {
  dragging.value = false;
  const files = [...(event.dataTransfer?.files ?? [])];
  if (event.defaultPrevented || files.length === 0) return;
  event.preventDefault();
  void attempt(async () => receive(await bridge.dropFiles(files)));
}

const listening = new AbortController();
onMounted(() => {
  const { signal } = listening;
  addEventListener('dragover', onDragOver, { signal });
  addEventListener('dragleave', () => (dragging.value = false), { signal });
  addEventListener('drop', onDrop, { signal });
});
onUnmounted(() => listening.abort());
onUnmounted(bridge.onFileOpened((file) => receive([file])));
</script>

<template>
  <div v-if="dragging" class="target serif">Drop to import</div>
</template>

<style scoped>
.target {
  position: fixed;
  inset: var(--space-2);
  z-index: 30;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: 8px;
  background: color-mix(in srgb, var(--accent-tint) 92%, transparent);
  font-size: var(--text-xl);
  pointer-events: none;
}
</style>
