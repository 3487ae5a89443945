<script setup lang="ts">
defineProps<{ title: string }>();
</script>

<template>
  <div class="empty stack">
    <h2 class="serif">{{ title }}</h2>
    <div class="muted stack"><slot /></div>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  width: 100%;
  max-width: 38rem;
  margin: 0 auto;
  padding: clamp(1rem, 9vh, 6rem) var(--space-5) var(--space-5);
}

h2 {
  font-size: var(--text-xl);
  font-weight: 500;
  line-height: 1.25;
  overflow-wrap: anywhere;
}
</style>
