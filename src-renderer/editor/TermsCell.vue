<script setup lang="ts">
import type { EntryTerm } from '../../src-main/core/entry.ts';
import TermText from '../components/TermText.vue';

defineProps<{ terms: readonly EntryTerm[]; wrapped: boolean }>();
</script>

<template>
  <span role="gridcell" class="cell" :title="terms.map((term) => term.text).join('\n')">
    <span v-if="terms.length === 0" class="missing muted small">missing</span>
    <template v-else>
      <TermText
        :class="[terms[0].status, wrapped ? 'wrapped' : 'truncate']"
        :text="terms[0].text"
        :lang="terms[0].language"
      />
      <span v-if="terms[0].status === 'deprecated'" class="visually-hidden">(do not use)</span>
      <span v-if="terms.length > 1" class="badge"
        >+{{ terms.length - 1 }}<span class="visually-hidden"> more</span></span
      >
    </template>
  </span>
</template>

<style scoped>
.cell {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  min-width: 0;
}

.wrapped {
  display: -webkit-box;
  overflow: hidden;
  font-size: var(--text-sm);
  line-height: 1.3;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 4;
}

.missing {
  font-family: var(--font-sans);
  font-style: italic;
}

.deprecated {
  color: var(--danger);
  text-decoration: line-through;
}
</style>
