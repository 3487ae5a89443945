<script setup lang="ts">
import { computed } from 'vue';
import AppButton from '../components/AppButton.vue';
import EmptyState from '../components/EmptyState.vue';
import KeyHint from '../components/KeyHint.vue';
import TermText from '../components/TermText.vue';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';

const navigation = useNavigation();
const pair = usePair();
const termBase = useTermBase();
const toTry = computed(() => termBase.info.termsToTry?.[pair.from] ?? []);
const title = computed(() => {
  if (termBase.info.sample) return 'Translate a term that your glossary lacks';
  return termBase.stats.concepts === 0 ? 'This term base is empty' : 'Look up a term';
});
</script>

<template>
  <EmptyState :title="title">
    <template v-if="termBase.info.sample">
      <p>
        Termwright works out new terms from the ones that you already have, and shows its reasons. Your terms
        and documents stay on this computer.
      </p>
      <section v-if="toTry.length > 0" aria-label="Terms to try">
        <p>None of these is in the sample. Try one:</p>
        <ul>
          <li v-for="term in toTry" :key="term">
            <button type="button" class="link" @click="navigation.lookUp(term)">
              <TermText :text="term" :lang="pair.from" />
            </button>
          </li>
        </ul>
      </section>
      <p>
        The sample was written by a language model and is not for clinical use. For real work, bring your own
        terms.
      </p>
    </template>
    <p v-else-if="termBase.stats.concepts === 0">
      Termwright learns from your terms alone. Drop a glossary on this window (TBX, MultiTerm XML, Excel, CSV
      and others), or start from a public term base.
    </p>
    <template v-else>
      <p>
        Entries of your term base come first. For a term that it lacks you get proposals, each with its
        evidence.
      </p>
      <p class="keys small">
        <span><KeyHint keys="ArrowDown" /> choose</span>
        <span><KeyHint keys="Mod+Enter" /> accept</span>
        <span><KeyHint keys="F2" /> edit</span>
        <span><KeyHint keys="F1" /> all shortcuts</span>
      </p>
    </template>
    <template v-if="termBase.info.sample || termBase.stats.concepts === 0" #actions>
      <AppButton variant="primary" keys="Mod+I" @click="navigation.openDialog('import')"
        >Import your glossary</AppButton
      >
      <AppButton @click="navigation.openDialog('public-term-base')">Get a public term base</AppButton>
    </template>
  </EmptyState>
</template>

<style scoped>
ul {
  margin-top: var(--space-1);
  padding-inline-start: var(--space-3);
  border-inline-start: 2px solid var(--line);
}

.link {
  padding: 0.1rem 0;
}

.keys {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2) var(--space-4);
}
</style>
