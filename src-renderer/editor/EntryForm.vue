<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { nextTick, ref, useTemplateRef } from 'vue';
import { requireLanguage } from '../../src-main/core/languages.ts';
import AppButton from '../components/AppButton.vue';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { languageName } from '../wording/format.ts';
import { type Draft, type DraftLanguage, draftTerm } from './draft.ts';
import ExtraFields from './ExtraFields.vue';
import SubjectField from './SubjectField.vue';
import TermFields from './TermFields.vue';

const draft = defineModel<Draft>({ required: true });
const emit = defineEmits<{ submit: [] }>();
const root = useTemplateRef('root');
const newLanguage = ref('');

/** Without a key, the first term. */
async function focus(key?: number): Promise<void> {
  await nextTick();
  root.value?.querySelector<HTMLElement>(key ? `[data-term="${key}"]` : '[data-term]')?.focus();
}

function addTerm(language: DraftLanguage): Promise<void> {
  const blank = language.terms.find((term) => term.text === '');
  const term = blank ?? draftTerm({ language: language.tag, text: '' });
  if (!blank) language.terms.push(term);
  return focus(term.key);
}

function removeTerm(language: DraftLanguage, index: number): Promise<void> {
  language.terms.splice(index, 1);
  return language.terms.length === 0 ? addTerm(language) : focus(language.terms[Math.max(0, index - 1)].key);
}

async function addLanguage(): Promise<void> {
  if (!newLanguage.value.trim()) return;
  const tag = requireLanguage(newLanguage.value);
  const { languages } = draft.value;
  if (!languages.some((language) => language.tag === tag)) languages.push({ tag, terms: [] });
  newLanguage.value = '';
  await addTermIn(tag);
}

async function addTermIn(tag: string | null | undefined): Promise<void> {
  const language = draft.value.languages.find((candidate) => candidate.tag === tag);
  if (language) await addTerm(language);
}

function focusedLanguage(): string | null | undefined {
  return document.activeElement?.closest('[data-language]')?.getAttribute('data-language');
}

useShortcuts('Entry', [
  {
    keys: 'Alt+Enter',
    label: 'Add a synonym to the term being edited',
    when: () => Boolean(focusedLanguage()),
    run: () => addTermIn(focusedLanguage()),
  },
]);

defineExpose({ focus });
</script>

<template>
  <div ref="root" class="form stack">
    <section v-for="language in draft.languages" :key="language.tag" :data-language="language.tag">
      <div class="row">
        <h3 class="eyebrow">{{ languageName(language.tag) }}</h3>
        <AppButton
          small
          variant="quiet"
          class="push muted"
          :aria-label="`Synonym in ${languageName(language.tag)}`"
          @click="addTerm(language)"
        >
          <Plus /> Synonym
        </AppButton>
      </div>
      <TermFields
        v-for="(term, index) in language.terms"
        :key="term.key"
        v-model="language.terms[index]"
        :label="`${languageName(language.tag)} term ${index + 1}`"
        @remove="removeTerm(language, index)"
        @submit="emit('submit')"
      />
      <label v-if="language.definition !== undefined" class="field">
        <span>Definition in {{ languageName(language.tag) }}</span>
        <textarea v-model="language.definition" rows="1" dir="auto" :lang="language.tag" />
      </label>
    </section>
    <section class="concept">
      <SubjectField v-model="draft.subject" @keydown.enter.exact="$event.isComposing || emit('submit')" />
      <label class="field"
        ><span>Definition</span><textarea v-model="draft.definition" rows="1" dir="auto" />
      </label>
      <label class="field"><span>Note</span><textarea v-model="draft.note" rows="1" dir="auto" /></label>
      <ExtraFields v-model="draft.fields" />
    </section>
    <form class="row small" @submit.prevent="addLanguage">
      <input
        v-model="newLanguage"
        class="language"
        aria-label="Another language"
        placeholder="Another language, such as German or pt-BR"
      />
      <AppButton type="submit" :disabled="!newLanguage.trim()">Add</AppButton>
    </form>
  </div>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
}

.concept {
  gap: var(--space-2);
  padding-top: var(--space-3);
  border-top: 1px solid var(--line);
}

.form :deep(textarea) {
  width: 100%;
  max-height: 16rem;
  padding-block: 0.2rem;
  field-sizing: content;
  resize: none;
}

.language {
  flex: 1;
}
</style>
