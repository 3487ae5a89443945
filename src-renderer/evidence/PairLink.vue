<script setup lang="ts">
import type { Pair } from '../../src-main/engine/proposal.ts';
import TermText from '../components/TermText.vue';
import SourceBadges from '../library/SourceBadges.vue';
import EntryLink from './EntryLink.vue';
import { markOf } from './mark-of.ts';

/** `part` is marked where the entry holds it. */
defineProps<{ pair: Pair; from: string; to: string; part?: { source: string; target: string } }>();
</script>

<template>
  <EntryLink :concept="pair.concept" class="pair">
    <TermText :text="pair.source" :lang="from" :marks="markOf(pair.source, part?.source)" />
    <span class="muted"> → </span>
    <TermText :text="pair.target" :lang="to" :marks="markOf(pair.target, part?.target)" />
    <span v-if="pair.reference" class="named"><SourceBadges :names="[pair.reference]" /></span>
  </EntryLink>
</template>

<style scoped>
.pair {
  display: inline-block;
  min-height: 24px;
  line-height: 1.6;
}

.named {
  margin-inline-start: var(--space-2);
}

.named > * {
  vertical-align: -0.1em;
}
</style>
