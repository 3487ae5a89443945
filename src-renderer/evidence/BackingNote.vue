<script setup lang="ts">
import { Sparkles } from '@lucide/vue';
import type { Proposal } from '../../src-main/engine/proposal.ts';
import { backingOf, modelOf } from '../wording/sources.ts';

defineProps<{ proposal: Proposal }>();
</script>

<template>
  <span class="backing muted small truncate">
    <Sparkles v-if="modelOf(proposal)" aria-hidden="true" />
    {{ backingOf(proposal) }}
  </span>
</template>

<style scoped>
.backing {
  display: block;
  font-family: var(--font-sans);
}

svg {
  vertical-align: middle;
}
</style>
