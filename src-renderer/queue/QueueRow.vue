<script setup lang="ts">
import { computed } from 'vue';
import { GUESS } from '../../src-main/core/confidence.ts';
import type { QueueItem } from '../../src-main/termbase/queue/items.ts';
import TwoLineRow from '../rows/TwoLineRow.vue';
import { usePair } from '../stores/pair.ts';
import { verdictOf } from '../wording/confidence.ts';
import WarningMark from './WarningMark.vue';

const { item } = defineProps<{ item: QueueItem }>();
const pair = usePair();
const isGuess = computed(() => item.best && item.best.confidence < GUESS && !item.best.reference);
const verdict = computed(() => item.best && verdictOf(item.best.confidence, item.best.warnings));
</script>

<template>
  <TwoLineRow
    :source="item.term"
    :target="isGuess ? undefined : item.best?.text"
    :placeholder="item.pending ? 'Working it out…' : isGuess ? 'No good proposal' : 'No proposal'"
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
