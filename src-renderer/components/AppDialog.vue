<script setup lang="ts">
import { X } from '@lucide/vue';
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue';
import AppButton from './AppButton.vue';
import { openDialogs } from './open-dialogs.ts';
import ToastList from './ToastList.vue';

defineProps<{ title: string; medium?: boolean; wide?: boolean }>();
const emit = defineEmits<{ close: []; submit: [] }>();
const id = useId();
const dialog = useTemplateRef('dialog');

onMounted(() => {
  dialog.value?.showModal();
  openDialogs.value.push(id);
});

// Closing it, rather than only removing it, hands the focus back to where it was.
onBeforeUnmount(() => {
  dialog.value?.close();
  openDialogs.value = openDialogs.value.filter((other) => other !== id);
});

/** The owner decides whether Escape closes. Left to itself the browser closes on a second press regardless. */
function onEscape(event: KeyboardEvent): void {
  if (event.isComposing || event.defaultPrevented) return;
  event.preventDefault();
  emit('close');
}
</script>

<template>
  <dialog
    ref="dialog"
    :class="{ medium, wide }"
    :aria-labelledby="id"
    @keydown.esc="onEscape"
    @cancel.prevent="emit('close')"
  >
    <form @submit.prevent="emit('submit')">
      <h2 :id="id">{{ title }}</h2>
      <div class="body stack"><slot /></div>
      <slot name="notice" />
      <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
      <AppButton class="close" variant="quiet" small aria-label="Close dialog" @click="emit('close')"
        ><X
      /></AppButton>
    </form>
    <!-- Everything outside a modal dialog is inert, so messages move in with it. -->
    <ToastList v-if="openDialogs.at(-1) === id" />
  </dialog>
</template>

<style scoped>
dialog {
  width: 32rem;
  max-width: calc(100vw - 2rem);
  max-height: none;
  padding: 0;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--surface);
  box-shadow: var(--shadow);
  color: inherit;
}

.medium {
  width: 43rem;
}

.wide {
  width: 54rem;
}

dialog::backdrop {
  background: rgb(10 12 14 / 45%);
}

form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 2.5rem);
}

h2 {
  padding: var(--space-4) 3rem var(--space-2) 1.25rem;
  font-size: var(--text-lg);
  overflow-wrap: anywhere;
}

.body {
  position: relative;
  padding: var(--space-1) 1.25rem 1.25rem;
  overflow: auto;
}

.actions {
  justify-content: flex-end;
  padding: var(--space-3) 1.25rem;
  border-top: 1px solid var(--line);
  background: var(--surface-sunken);
}

.close {
  position: absolute;
  top: 0.9rem;
  right: var(--space-3);
}
</style>
