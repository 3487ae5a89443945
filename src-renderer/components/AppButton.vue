<script setup lang="ts">
import { ariaKeys } from '../keyboard/keys.ts';
import KeyHint from './KeyHint.vue';

const {
  variant = 'plain',
  type = 'button',
  keys = undefined,
} = defineProps<{
  variant?: 'plain' | 'primary' | 'quiet' | 'danger';
  type?: 'button' | 'submit';
  /** Shows the key; `useShortcuts` binds it. */
  keys?: string;
  small?: boolean;
}>();
</script>

<template>
  <button
    :type="type"
    class="button"
    :class="[variant, { small }]"
    :aria-keyshortcuts="keys && ariaKeys(keys)"
  >
    <slot />
    <KeyHint v-if="keys" :keys="keys" class="hint" aria-hidden="true" />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 0.4rem;
  min-height: var(--control-height);
  padding: 0 0.65rem;
  border: 1px solid color-mix(in srgb, var(--line-strong) 60%, transparent);
  border-radius: var(--radius);
  background: var(--surface-raised);
  white-space: nowrap;
}

.small {
  min-height: 1.65rem;
  padding: 0 0.45rem;
}

.quiet {
  border-color: transparent;
  background: none;
}

.danger {
  color: var(--danger);
}

.button:hover:enabled {
  background: var(--surface-hover);
}

.primary {
  border-color: transparent;
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}

.primary:hover:enabled {
  background: color-mix(in srgb, var(--accent) 85%, var(--ink));
}

:not(.primary) > .hint {
  color: var(--ink-muted);
}
</style>
