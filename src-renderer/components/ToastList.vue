<script setup lang="ts">
import { CircleAlert, X } from '@lucide/vue';
import { onUnmounted } from 'vue';
import { attempt, useToasts, type Toast } from '../stores/toasts.ts';
import { withoutFlags } from '../wording/format.ts';
import AppButton from './AppButton.vue';

const store = useToasts();
onUnmounted(() => (store.pointedAt = null));

function undo(toast: Toast): void {
  store.dismiss(toast.id);
  void attempt(() => toast.undo?.());
}

function takeOffer(toast: Toast): void {
  store.dismiss(toast.id);
  void attempt(() => toast.offer?.run());
}
</script>

<template>
  <div class="toasts" role="status" aria-label="Messages">
    <div
      v-for="toast in store.toasts"
      :key="toast.id"
      class="toast"
      :class="toast.tone"
      :role="toast.tone === 'error' ? 'alert' : undefined"
      @pointermove="store.pointedAt = toast.id"
      @pointerleave="store.pointedAt = null"
    >
      <CircleAlert v-if="toast.tone === 'error'" />
      <p>{{ withoutFlags(toast.message) }}</p>
      <AppButton v-if="toast.undo" small keys="Mod+Z" @click="undo(toast)">Undo</AppButton>
      <AppButton v-if="toast.offer" small @click="takeOffer(toast)">{{ toast.offer.label }}</AppButton>
      <AppButton small variant="quiet" aria-label="Dismiss" @click="store.dismiss(toast.id)"><X /></AppButton>
    </div>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  right: var(--space-4);
  bottom: 2.5rem;
  z-index: 10;
  display: grid;
  justify-items: end;
  gap: var(--space-2);
  max-width: min(34rem, 100vw - 2rem);
  pointer-events: none;
}

.toast {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: 0.4rem 0.4rem 0.4rem var(--space-3);
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  pointer-events: auto;
}

p {
  overflow-wrap: anywhere;
}

.plain p {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

/* A tall dialog has its buttons where the messages would be. */
dialog .toasts {
  top: var(--space-2);
  bottom: auto;
}

.error {
  border-color: var(--danger);
  background: var(--danger-tint);
  color: var(--danger);
}
</style>
