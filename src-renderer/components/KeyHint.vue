<script setup lang="ts">
import { keyCaption } from '../keyboard/keys.ts';

defineProps<{ keys: string }>();
</script>

<template>
  <kbd>{{ keyCaption(keys) }}</kbd>
</template>

<style scoped>
kbd {
  display: inline-block;
  min-width: 1.5em;
  padding: 0 0.35em;
  border: 1px solid color-mix(in srgb, currentColor 30%, transparent);
  border-radius: 3px;
  font-family: var(--font-sans);
  font-size: var(--text-xs);
  font-weight: 400;
  line-height: 1.35;
  text-align: center;
  white-space: nowrap;
}
</style>
