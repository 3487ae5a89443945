<script setup lang="ts">
import { Ellipsis, X } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { TERM_TYPES } from '../../src-main/core/term-types.ts';
import AppButton from '../components/AppButton.vue';
import { formatMoment } from '../wording/format.ts';
import { GENDERS, PARTS_OF_SPEECH } from '../wording/grammar.ts';
import type { DraftTerm } from './draft.ts';
import { ORIGIN_NAMES, STATUS_NAMES } from './entry-wording.ts';
import ExtraFields from './ExtraFields.vue';

const term = defineModel<DraftTerm>({ required: true });
defineProps<{ label: string }>();
const emit = defineEmits<{ remove: []; submit: [] }>();

const DETAILS = { context: 'Context', source: 'Source', note: 'Note on the term' };
const NAMES = ['context', 'source', 'note'] as const;

const expanded = ref(false);
/** Those that were filled stay in sight, even while they are being emptied. */
const filled = ref<string[]>([]);
watch(expanded, () => (filled.value = NAMES.filter((name) => term.value[name])), { immediate: true });
const details = computed(() => NAMES.filter((name) => expanded.value || filled.value.includes(name)));

const { partOfSpeech, gender } = term.value;
// An imported value that is not on our lists stays a choice.
const partsOfSpeech = new Set([...PARTS_OF_SPEECH, partOfSpeech].filter(Boolean));
const genders = new Set([...GENDERS, gender].filter(Boolean));

const provenance = computed(() => {
  const { acceptance, origin } = term.value;
  if (!acceptance) return origin && `Origin: ${ORIGIN_NAMES[origin].toLowerCase()}`;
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
      <select v-model="term.type" aria-label="Type of term" :class="{ muted: !term.type }">
        <option value="">Type</option>
        <option v-for="(name, type) in TERM_TYPES" :key="type" :value="type">{{ name }}</option>
      </select>
      <AppButton
        small
        variant="quiet"
        class="push muted"
        aria-label="Context, source and note"
        title="Context, source and note"
        :aria-expanded="expanded"
        @click="expanded = !expanded"
        ><Ellipsis
      /></AppButton>
    </div>
    <AppButton
      small
      variant="quiet"
      class="remove muted"
      aria-label="Remove this term"
      title="Remove this term"
      @click="emit('remove')"
      ><X
    /></AppButton>
    <div v-if="details.length > 0 || term.fields.length > 0" class="details">
      <label v-for="name in details" :key="name" class="field">
        <span>{{ DETAILS[name] }}</span>
        <textarea
          v-model="term[name]"
          rows="1"
          dir="auto"
          :lang="name === 'context' ? term.language : undefined"
        />
      </label>
      <ExtraFields v-model="term.fields" />
      <p v-if="expanded && provenance" class="muted small">{{ provenance }}</p>
      <p v-if="expanded && term.acceptance?.evidence" class="muted small" dir="auto">
        {{ term.acceptance.evidence }}
      </p>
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

.term-fields {
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 0.1rem;
}

.remove {
  grid-area: 1 / 2;
  align-self: start;
  height: var(--control-height);
}

.grammar,
.details {
  grid-column: 1 / -1;
}

.text {
  font-family: var(--font-serif);
}

.deprecated {
  color: var(--danger);
}

.grammar {
  display: flex;
  flex-wrap: wrap;
  gap: 0.1rem;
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
