<script setup lang="ts">
/** A term above its translation, with the slot at the end. Both are cut to one line; the tooltip has them whole. */
import TermText from '../components/TermText.vue';
import SourceBadges from '../library/SourceBadges.vue';

/** `reference` names where the translation comes from. */
defineProps<{
  source: string;
  target?: string;
  from: string;
  to: string;
  placeholder?: string;
  reference?: string;
}>();
</script>

<template>
  <div class="lines">
    <TermText class="truncate" :text="source" :lang="from" :title="source" />
    <span class="aside small"><slot /></span>
    <span class="second">
      <TermText v-if="target" class="truncate serif muted small" :text="target" :lang="to" :title="target" />
      <span v-else class="truncate muted small">{{ placeholder }}</span>
      <SourceBadges v-if="reference" :names="[reference]" />
    </span>
  </div>
</template>

<style scoped>
.lines {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-content: center;
  justify-items: start;
  column-gap: var(--space-2);
  height: 100%;
  padding-inline: var(--space-4) var(--space-3);
  line-height: 1.35;
}

.truncate {
  max-width: 100%;
}

.aside {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}

.second {
  display: flex;
  grid-column: 1 / -1;
  align-items: center;
  justify-content: space-between;
  gap: var(--space-2);
  width: 100%;
}

.second > :deep(.badge) {
  flex: none;
  max-width: 40%;
}
</style>
