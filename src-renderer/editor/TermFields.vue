<script setup lang="ts">
import { ChevronDown, ChevronUp, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import AppButton from '../components/AppButton.vue';
import { formatMoment } from '../wording/format.ts';
import { GENDERS, PARTS_OF_SPEECH } from '../wording/grammar.ts';
import type { DraftTerm } from './draft.ts';
import { ORIGIN_NAMES, STATUS_NAMES } from './entry-wording.ts';
import ExtraFields from './ExtraFields.vue';

const term = defineModel<DraftTerm>({ required: true });
defineProps<{ label: string }>();
const emit = defineEmits<{ remove: []; submit: [] }>();

const { context, source, note, fields, partOfSpeech, gender } = term.value;
const expanded = ref(Boolean(context || source || note || fields.length > 0));
// An imported value that is not on our lists stays a choice.
const partsOfSpeech = new Set([...PARTS_OF_SPEECH, partOfSpeech].filter(Boolean));
const genders = new Set([...GENDERS, gender].filter(Boolean));

const provenance = computed(() => {
  const { acceptance, origin } = term.value;
  if (!acceptance) return origin && ORIGIN_NAMES[origin];
  return `Accepted${acceptance.by && ` by ${acceptance.by}`}, ${formatMoment(acceptance.at)}`;
});

function onEnter(event: KeyboardEvent): void {
  if (event.isComposing) return;
  event.preventDefault();
  emit('submit');
}
</script>

<template>
  <div class="term-fields" role="group" :aria-label="label">
    <textarea
      v-model="term.text"
      class="text"
      :class="term.status"
      rows="1"
      dir="auto"
      spellcheck="false"
      :lang="term.language"
      :aria-label="label"
      :data-term="term.key"
      @keydown.enter.exact="onEnter"
    />
    <div class="grammar small">
      <select v-model="term.status" aria-label="Status" :class="{ muted: !term.status }">
        <option value="">No status</option>
        <option v-for="(name, status) in STATUS_NAMES" :key="status" :value="status">{{ name }}</option>
      </select>
      <select v-model="term.partOfSpeech" aria-label="Part of speech" :class="{ muted: !term.partOfSpeech }">
        <option value="">Part of speech</option>
        <option v-for="name in partsOfSpeech" :key="name">{{ name }}</option>
      </select>
      <select v-model="term.gender" aria-label="Gender" :class="{ muted: !term.gender }">
        <option value="">Gender</option>
        <option v-for="name in genders" :key="name">{{ name }}</option>
      </select>
      <AppButton
        small
        variant="quiet"
        class="push"
        aria-label="Context, source and note"
        title="Context, source and note"
        :aria-expanded="expanded"
        @click="expanded = !expanded"
      >
        <component :is="expanded ? ChevronUp : ChevronDown" />
      </AppButton>
      <AppButton
        small
        variant="quiet"
        aria-label="Remove this term"
        title="Remove this term"
        @click="emit('remove')"
        ><X
      /></AppButton>
    </div>
    <div v-if="expanded" class="details">
      <label class="field"
        ><span>Context</span><textarea v-model="term.context" rows="1" dir="auto" :lang="term.language" />
      </label>
      <label class="field"><span>Source</span><textarea v-model="term.source" rows="1" dir="auto" /></label>
      <label class="field"
        ><span>Note on the term</span><textarea v-model="term.note" rows="1" dir="auto" />
      </label>
      <ExtraFields v-model="term.fields" />
      <p v-if="provenance" class="muted small">{{ provenance }}</p>
      <p v-if="term.acceptance?.evidence" class="muted small" dir="auto">{{ term.acceptance.evidence }}</p>
    </div>
  </div>
</template>

<style scoped>
.term-fields,
.details {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
}

.text {
  font-family: var(--font-serif);
}

.deprecated {
  color: var(--danger);
}

.grammar {
  display: flex;
  gap: var(--space-1);
}

.grammar select {
  min-height: 1.65rem;
  padding-inline: var(--space-1) 0;
  border-color: transparent;
  background: var(--surface);
  field-sizing: content;
}

.grammar select:hover {
  border-color: var(--line-strong);
}

.details {
  margin: 0 0 var(--space-2) var(--space-2);
  padding-inline-start: var(--space-3);
  border-inline-start: 2px solid var(--line);
  overflow-wrap: anywhere;
}
</style>
