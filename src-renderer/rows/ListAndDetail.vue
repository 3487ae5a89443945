<script setup lang="ts">
/** A list with the chosen item beside it. `listWidth` is a CSS length. */
defineProps<{ listWidth: string }>();
</script>

<template>
  <div class="split" :style="{ gridTemplateColumns: `${listWidth} minmax(0, 1fr)` }">
    <div class="view list"><slot name="list" /></div>
    <div class="view"><slot /></div>
  </div>
</template>

<style scoped>
.split {
  display: grid;
  flex: 1;
  grid-template-rows: minmax(0, 1fr);
  min-height: 0;
}

.list {
  position: relative;
  border-inline-end: 1px solid var(--line);
}
</style>
