<script setup lang="ts">
import { computed } from 'vue';
import AppButton from '../components/AppButton.vue';
import EmptyState from '../components/EmptyState.vue';
import KeyHint from '../components/KeyHint.vue';
import TermText from '../components/TermText.vue';
import { useLanguageModel } from '../stores/language-model.ts';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { languageName } from '../wording/format.ts';
import { listed } from '../wording/sources.ts';

const languageModel = useLanguageModel();
const navigation = useNavigation();
const pair = usePair();
const termBase = useTermBase();
const toTry = computed(() => (pair.held && termBase.info.termsToTry?.[pair.from]) || []);
const empty = computed(() => termBase.stats.concepts === 0 && termBase.references.length === 0);
const title = computed(() => {
  if (termBase.info.sample) return 'Translate a term that your glossary lacks';
  return empty.value ? 'This term base is empty' : 'Look up a term';
});
</script>

<template>
  <EmptyState :title="title">
    <template v-if="termBase.info.sample || empty">
      <p>
        Termwright works out new terms from your glossary and from a library of published terminologies, and
        shows its reasons.
        <template v-if="languageModel.current?.kind !== 'address'"
          >Your terms and documents stay on this computer.</template
        >
      </p>
      <p>Choose your languages, add a glossary if you have one, and get the library.</p>
      <div class="row start">
        <AppButton variant="primary" @click="navigation.openDialog('first-start')">Get started</AppButton>
        <AppButton keys="Mod+I" @click="navigation.openDialog('import')">Import your glossary</AppButton>
      </div>
      <section v-if="toTry.length > 0" aria-label="Terms to try">
        <p>Or try the sample first. None of these is in it:</p>
        <ul>
          <li v-for="term in toTry" :key="term">
            <button type="button" class="link" @click="navigation.lookUp(term)">
              <TermText :text="term" :lang="pair.from" />
            </button>
          </li>
        </ul>
      </section>
      <p v-if="termBase.info.sample" class="small">
        The sample was written by a language model and is not for clinical use.
      </p>
    </template>
    <template v-else>
      <p v-if="pair.references.length > 0">
        Entries of your term base come first, then those of
        {{ listed(pair.references.map(({ name }) => name)) }}. For any other term you get proposals, each with
        its evidence.
      </p>
      <p v-else>
        Entries of your term base come first. For a term that it lacks you get proposals, each with its
        evidence.
      </p>
      <p class="keys small">
        <span><KeyHint keys="ArrowDown" /> choose</span>
        <span><KeyHint keys="Mod+Enter" /> accept</span>
        <span><KeyHint keys="F2" /> edit</span>
        <span><KeyHint keys="F1" /> all shortcuts</span>
      </p>
      <p v-if="pair.references.length === 0">
        No reference is consulted for {{ languageName(pair.from) }} and {{ languageName(pair.to) }}.
        References give more and better answers, and stay apart from your terms.
        <button type="button" class="link" @click="navigation.openDialog('references')">
          Get the library
        </button>
      </p>
    </template>
  </EmptyState>
</template>

<style scoped>
.start {
  margin-bottom: var(--space-3);
  color: var(--ink);
}

ul {
  margin-top: var(--space-1);
  padding-inline-start: var(--space-3);
  border-inline-start: 2px solid var(--line);
}

li .link {
  padding: 0.1rem 0;
}

.keys {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2) var(--space-4);
}
</style>
