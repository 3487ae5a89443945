<script setup lang="ts">
import { computed } from 'vue';
import type { KnownEntry } from '../../src-main/features/look-up/calls.ts';
import { awaitingOf } from '../../src-main/core/awaiting.ts';
import type { EntryTerm } from '../../src-main/core/entry.ts';
import { typeInWords } from '../../src-main/core/term-types.ts';
import TermText from '../components/TermText.vue';
import InflectionNote from '../evidence/InflectionNote.vue';
import { formatMoment, quoted } from '../wording/format.ts';
import AwaitingNote from './AwaitingNote.vue';

const { entry, term, from, to } = defineProps<{
  entry: KnownEntry;
  term: EntryTerm;
  from: string;
  to: string;
}>();

const facts = computed(() => {
  const { acceptance } = term;
  const others = entry.translations.filter((other) => other !== term).map((other) => other.text);
  const accepted = acceptance && [formatMoment(acceptance.at), acceptance.by].filter(Boolean).join(', by ');
  // An empty `lang` says that the language is unknown.
  const all: [name: string, value: string | undefined, lang: string][] = [
    ['Translates', entry.source.text, from],
    [term.status === 'deprecated' ? 'Use instead' : 'Synonyms', others.join('; '), to],
    ['Status', term.status, 'en'],
    ['Type', typeInWords(term), 'en'],
    ['Grammar', [term.partOfSpeech, term.gender].filter(Boolean).join(', '), ''],
    ['Subject', entry.subject, ''],
    ['Definition', entry.definition, ''],
    ['Context', term.context, to],
    ['Notes', [term.note, entry.note].filter(Boolean).join('\n'), ''],
    ['Source', term.source, ''],
    ['Accepted', accepted, 'en'],
    ['Evidence', acceptance?.evidence, ''],
  ];
  return all.flatMap(([name, value, lang]) => (value ? [{ name, value, lang }] : []));
});
</script>

<template>
  <InflectionNote
    v-if="entry.inflection"
    :inflection="entry.inflection"
    base
    :from="from"
    :to="to"
    class="notice"
  />
  <p v-if="entry.source.status === 'deprecated'" class="notice caution">
    The source term {{ quoted(entry.source.text) }} is itself marked “do not use”.
  </p>
  <AwaitingNote
    v-if="awaitingOf(term)"
    class="notice caution"
    :note="awaitingOf(term)!"
    :pair="{ from, to, source: entry.source.text, target: term.text, concept: entry.concept }"
  />
  <dl>
    <template v-for="{ name, value, lang } in facts" :key="name">
      <dt class="muted small">{{ name }}</dt>
      <dd :class="{ 'muted small': name === 'Evidence' }"><TermText :text="value" :lang="lang" /></dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: max-content minmax(0, 42rem);
  align-items: baseline;
  gap: 0.35rem var(--space-4);
}

dd {
  white-space: pre-line;
}
</style>
