<script setup lang="ts">
import { computed } from 'vue';
import { IN_CONTEXT } from '../../src-main/core/senses.ts';
import type { Sense } from '../../src-main/engine/senses/sense.ts';
import AppButton from '../components/AppButton.vue';
import ConfidenceMeter from '../components/ConfidenceMeter.vue';
import TermText from '../components/TermText.vue';
import EvidenceSection from '../evidence/EvidenceSection.vue';

/** With `choosable`, each sense that is no entry yet has a button. */
const { senses } = defineProps<{ senses: readonly Sense[]; from: string; to: string; choosable?: boolean }>();
defineEmits<{ choose: [sense: Sense] }>();

const isShort = computed(() => senses.some(({ kind }) => kind === 'abbreviation'));
const note = computed(() =>
  isShort.value && senses[0].context !== 'given'
    ? 'Check which your text means. It may be none of these.'
    : undefined,
);
</script>

<template>
  <EvidenceSection
    v-slot="{ item }"
    :title="isShort ? 'What it may stand for' : 'What it may mean'"
    :note="note"
    :items="senses"
    :first="5"
    class="senses"
  >
    <div class="sense">
      <div>
        <p>
          <TermText :text="item.meaning" :lang="item.kind === 'abbreviation' ? from : ''" class="meaning" />
          <span v-if="item.context" class="badge good">{{ IN_CONTEXT[item.context] }}</span>
          <span v-if="item.context !== 'given'" class="muted small">from {{ item.source }}</span>
        </p>
        <p v-if="item.translations.length > 0">
          <TermText :text="item.translations.join('; ')" :lang="to" class="serif" />
          <template v-if="item.proposal && item.proposal.tier !== 'entry'">
            <span v-if="item.context !== 'given'" class="muted small">if this is meant:</span>
            <ConfidenceMeter :confidence="item.proposal.confidence" :warnings="item.proposal.warnings" />
          </template>
        </p>
      </div>
      <AppButton
        v-if="choosable && item.concept === undefined"
        small
        :aria-label="`Accept the sense ${item.meaning}`"
        @click="$emit('choose', item)"
        >Accept…</AppButton
      >
    </div>
  </EvidenceSection>
</template>

<style scoped>
.senses {
  padding-block: var(--space-2);
  border-block: 1px solid var(--line);
}

.sense {
  display: flex;
  align-items: start;
  justify-content: space-between;
  gap: var(--space-3);
}

p {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  column-gap: var(--space-2);
}

.meaning {
  font-weight: 600;
}
</style>
