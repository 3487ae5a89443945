<script setup lang="ts">
import { computed } from 'vue';
import type { QueueItem } from '../../src-main/termbase/queue/items.ts';
import TwoLineRow from '../rows/TwoLineRow.vue';
import { usePair } from '../stores/pair.ts';
import { verdictOf } from '../wording/confidence.ts';
import WarningMark from './WarningMark.vue';

const { item } = defineProps<{ item: QueueItem }>();
const pair = usePair();
const verdict = computed(() => item.best && verdictOf(item.best.confidence, item.best.warnings));
</script>

<template>
  <TwoLineRow
    :source="item.term"
    :target="item.best?.text"
    :placeholder="item.pending ? 'Working it out…' : 'No proposal'"
    :reference="item.best?.reference"
    v-bind="pair.direction"
  >
    <WarningMark :warnings="item.best?.warnings ?? []" />
    <span v-if="item.skipped" class="badge">Skipped</span>
    <span v-else-if="verdict" class="badge number" :class="verdict.tone" :title="verdict.label">{{
      verdict.figure
    }}</span>
  </TwoLineRow>
</template>
