<script setup lang="ts" generic="Item">
import { computed, ref, watch } from 'vue';

const { items, first = 3 } = defineProps<{
  title: string;
  note?: string;
  items: readonly Item[];
  first?: number;
}>();
const expanded = ref(false);
const shown = computed(() => (expanded.value ? items : items.slice(0, first)));
watch(
  () => items,
  () => (expanded.value = false),
);
</script>

<template>
  <section v-if="items.length > 0" class="section">
    <header>
      <h3 class="eyebrow">{{ title }}</h3>
      <p v-if="note" class="muted small">{{ note }}</p>
    </header>
    <div v-for="(item, index) in shown" :key="index" class="item"><slot :item="item" /></div>
    <button
      v-if="items.length > first"
      type="button"
      class="link small"
      :aria-expanded="expanded"
      @click="expanded = !expanded"
    >
      {{ expanded ? 'Show fewer' : `Show ${items.length - first} more` }}
    </button>
  </section>
</template>

<style scoped>
.section {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
}

.item + .item:has(figure) {
  padding-top: var(--space-2);
  border-top: 1px solid var(--line);
}

button {
  align-self: start;
}
</style>
