<script setup lang="ts">
/** A list with the chosen item beside it. `listWidth` is a CSS length. */
defineProps<{ listWidth: string }>();
</script>

<template>
  <div class="split" :style="{ '--list-width': listWidth }">
    <div class="view list"><slot name="list" /></div>
    <div class="view"><slot /></div>
  </div>
</template>

<style scoped>
.split {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / var(--list-width) minmax(0, 1fr);
  min-height: 0;
}

.list {
  position: relative;
  border-inline-end: 1px solid var(--line);
}

/* With large text in a small window, the item goes below the list, and the view scrolls. */
@container window (width < 40rem) {
  .split {
    flex: 1 0 auto;
    grid-template: 14rem minmax(0, auto) / minmax(0, 1fr);
  }

  .list {
    border-inline-end: 0;
    border-bottom: 1px solid var(--line);
  }

  .list + .view:has(*) {
    height: 24rem;
  }
}
</style>
