<script setup lang="ts">
/** The gravest warning, beside the button that accepts, for when the list of them has scrolled out of sight. */
import { TriangleAlert } from '@lucide/vue';
import type { Warning } from '../../src-main/engine/proposal.ts';
import { counted } from '../wording/format.ts';

defineProps<{ warnings: readonly Warning[] }>();
</script>

<template>
  <p
    v-if="warnings.length > 0"
    class="notice small"
    :class="['opposite', 'deprecated'].includes(warnings[0].kind) ? 'danger' : 'caution'"
    aria-hidden="true"
  >
    <TriangleAlert />
    <span>
      {{ warnings[0].message }}
      <strong v-if="warnings.length > 1">And {{ counted(warnings.length - 1, 'more warning') }}.</strong>
    </span>
  </p>
</template>

<style scoped>
p {
  display: flex;
  flex: none;
  gap: var(--space-2);
  border-radius: 0;
}

svg {
  margin-top: 0.2em;
}
</style>
