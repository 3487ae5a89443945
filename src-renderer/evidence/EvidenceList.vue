<script setup lang="ts">
import { computed } from 'vue';
import type { Evidence } from '../../src-main/engine/proposal.ts';
import TermText from '../components/TermText.vue';
import { languageName } from '../wording/format.ts';
import EvidenceKinds from './EvidenceKinds.vue';

const { evidence } = defineProps<{ evidence: readonly Evidence[]; from: string; to: string }>();

const own = computed(() => evidence.filter(({ through }) => !through));
/** The entry's terms in other languages, each with what it says for the proposal. */
const thirdLanguages = computed(() =>
  [...new Map(evidence.flatMap(({ through }) => (through ? [[through.language, through.term]] : [])))].map(
    ([language, term]) => ({
      language,
      term,
      evidence: evidence.filter(({ through }) => through?.language === language),
    }),
  ),
);
</script>

<template>
  <div class="evidence">
    <EvidenceKinds v-if="own.length > 0" :evidence="own" :from="from" :to="to" />
    <section
      v-for="{ language, term, evidence: theirs } in thirdLanguages"
      :key="language"
      class="third-language stack"
      :aria-label="`Through ${languageName(language)}`"
    >
      <p>
        <strong>Through {{ languageName(language) }}.</strong> The entry’s term
        <strong><TermText :text="term" :lang="language" /></strong>
        {{ own.length > 0 ? 'gives the same translation.' : 'gives this translation.' }}
      </p>
      <EvidenceKinds :evidence="theirs" :from="language" :to="to" />
    </section>
  </div>
</template>

<style scoped>
.evidence {
  display: flex;
  flex-direction: column;
  gap: 1.25rem;
}

.third-language {
  padding-inline-start: var(--space-4);
  border-inline-start: 2px solid var(--line-strong);
}
</style>
