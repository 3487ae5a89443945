<script setup lang="ts">
import { Ban, Check, TriangleAlert } from '@lucide/vue';
import ConfidenceMeter from '../components/ConfidenceMeter.vue';
import TermText from '../components/TermText.vue';
import type { Row } from './rows.ts';
import type { Answer } from './store.ts';

defineProps<{ row: Row; answer: Answer }>();
</script>

<template>
  <div class="result" :class="row.kind">
    <TermText
      v-if="row.kind === 'near'"
      :text="row.pair.source"
      :lang="answer.from"
      class="source small muted"
    />
    <TermText :text="row.text" :lang="answer.to" class="text serif" />
    <span v-if="row.kind === 'proposal'" class="aside">
      <TriangleAlert
        v-if="row.proposal.warnings.length > 0"
        class="warning"
        role="img"
        aria-label="Has a warning"
      />
      <ConfidenceMeter :confidence="row.proposal.confidence" />
    </span>
    <span v-else-if="row.kind === 'known'" class="aside">
      <TermText
        v-if="answer.known.length > 1 && row.entry.subject"
        :text="row.entry.subject"
        lang=""
        class="muted small"
      />
      <span v-if="row.entry.inflection" class="badge">Base form</span>
      <span v-else class="badge good"
        ><Check /> {{ row.term.status === 'preferred' ? 'Preferred' : 'Known' }}</span
      >
    </span>
    <span v-else-if="row.kind === 'forbidden'" class="aside badge danger"><Ban /> Do not use</span>
  </div>
</template>

<style scoped>
.result {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  column-gap: var(--space-3);
  padding: 0.3rem var(--space-3) 0.3rem var(--space-4);
  line-height: 1.3;
  cursor: default;
}

.result:hover:not(.selected) {
  background: var(--surface-sunken);
}

.near {
  flex-direction: column;
}

.aside {
  display: inline-flex;
  align-items: center;
  gap: 0.35rem;
  margin-inline-start: auto;
}

.warning {
  color: var(--caution);
}

:is(.forbidden, .rejected) .text {
  color: var(--ink-muted);
  text-decoration: line-through 1px;
}
</style>
