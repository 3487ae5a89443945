<script setup lang="ts">
import type { Segment, Span } from '../../src-main/engine/proposal.ts';
import TermText from '../components/TermText.vue';

defineProps<{
  segment: Segment & { sourceMarks?: Span[]; targetMarks?: Span[] };
  from: string;
  to: string;
}>();
</script>

<template>
  <div class="segment">
    <TermText :text="segment.source" :lang="from" :marks="segment.sourceMarks" />
    <TermText :text="segment.target" :lang="to" :marks="segment.targetMarks" class="serif" />
    <span v-if="segment.reference" class="muted small">From {{ segment.reference }}, a reference</span>
  </div>
</template>

<style scoped>
.segment {
  display: grid;
  justify-items: start;
  padding-inline-start: var(--space-3);
  border-inline-start: 2px solid var(--line);
  line-height: 1.6;
}
</style>
