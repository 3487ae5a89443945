<script setup lang="ts">
import { computed } from 'vue';
import { FORWARDING_CAUTION, type RequestPreview } from '../../../src-main/core/language-model.ts';
import TermText from '../../components/TermText.vue';
import { languageName } from '../../wording/format.ts';

const { preview } = defineProps<{ preview: RequestPreview; withKey: boolean }>();
const question = computed(() => preview.question);
const host = computed(() => new URL(preview.url).host);
</script>

<template>
  <section class="preview" aria-label="What is sent">
    <h3>What {{ host }} is sent for each term <span class="muted">shown for an example</span></h3>
    <dl>
      <dt>Term</dt>
      <dd>
        <TermText :text="question.term" :lang="question.from" />, {{ languageName(question.from) }} to
        {{ languageName(question.to) }}
      </dd>
      <template v-if="question.entries">
        <dt>Entries</dt>
        <dd>
          <p v-for="{ source, target } in question.entries" :key="source">
            <TermText :text="source" :lang="question.from" /> →
            <TermText :text="target" :lang="question.to" />
          </p>
        </dd>
      </template>
      <template v-if="question.forbidden">
        <dt>Forbidden</dt>
        <dd><TermText :text="question.forbidden.join('; ')" :lang="question.to" /></dd>
      </template>
      <template v-if="question.sentence">
        <dt>Sentence</dt>
        <dd><TermText :text="question.sentence" :lang="question.from" /></dd>
      </template>
    </dl>
    <details class="small">
      <summary>The whole request{{ withKey ? ', which goes with your key' : '' }}</summary>
      <pre tabindex="0">POST {{ preview.url }}{{ '\n' + JSON.stringify(preview.body, null, 2) }}</pre>
    </details>
    <p class="small">
      It is asked about the terms that you look up or queue, and is tried on up to 100 terms from your term
      base and references.
    </p>
  </section>
  <p class="notice caution small">
    {{ FORWARDING_CAUTION }} Agree only if your client allows it.
    <template v-if="preview.exposed">
      This address is not encrypted: others on the network could read what is sent{{
        withKey ? ', and your key' : ''
      }}.
    </template>
  </p>
</template>

<style scoped>
.preview {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

h3 {
  overflow-wrap: anywhere;
}

h3 span {
  margin-inline-start: var(--space-1);
  font-weight: 400;
}

dl {
  display: grid;
  grid-template-columns: 5rem 1fr;
  gap: 0 var(--space-3);
}

dt,
summary {
  color: var(--ink-muted);
}

summary {
  width: fit-content;
  cursor: pointer;
}

pre {
  max-height: 13rem;
  margin: var(--space-1) 0;
  overflow: auto;
  font-size: var(--text-xs);
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
</style>
