<script setup lang="ts">
import { Library } from '@lucide/vue';

/** The names of references. */
defineProps<{ names: readonly string[] }>();
</script>

<template>
  <span v-for="name in new Set(names)" :key="name" class="badge source" :title="`From the reference ${name}`">
    <Library aria-hidden="true" /><bdi class="truncate">{{ name }}</bdi>
  </span>
</template>

<style scoped>
.source {
  max-width: 12rem;
  background: none;
  box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--line-strong) 55%, transparent);
}

svg {
  flex: none;
}
</style>
