<script setup lang="ts">
import { Search } from '@lucide/vue';
import { computed, onMounted, useTemplateRef } from 'vue';
import { usePair } from '../stores/pair.ts';
import { languageName } from '../wording/format.ts';
import { useLookUp } from './store.ts';

/** Beyond this a term needs a second line in a small window. */
const LONG_TEXT = 70;

const lookUp = useLookUp();
const pair = usePair();
const input = useTemplateRef('input');
// Through v-model, which holds text back while an input method is still composing it.
const text = computed({
  get: () => lookUp.query,
  set: (typed) => lookUp.type(typed.replace(/[\r\n]+/g, ' ')),
});

/** With the text selected, so that the next term typed or pasted replaces it. */
function focus(): void {
  input.value?.focus();
  input.value?.select();
}

onMounted(focus);
defineExpose({ focus });
</script>

<template>
  <div class="term-field" role="search">
    <Search class="muted" />
    <textarea
      ref="input"
      v-model="text"
      rows="1"
      :class="{ long: text.length > LONG_TEXT }"
      aria-label="Term to look up"
      :placeholder="`Type or paste a term in ${languageName(pair.from)}`"
      :lang="pair.from"
      dir="auto"
      spellcheck="false"
      autocomplete="off"
      @keydown.shift.enter.prevent
    />
    <slot />
  </div>
</template>

<style scoped>
.term-field {
  display: flex;
  align-items: center;
  gap: 0.6rem;
  padding: 0 var(--space-4);
  border-bottom: 1px solid var(--line);
}

.term-field:has(textarea:focus) {
  border-color: var(--accent);
}

textarea {
  flex: 1;
  field-sizing: content;
  max-height: 5.9rem;
  padding: 0.7rem 0;
  border: 0;
  outline: none;
  background: none;
  font-size: 1.3rem;
  resize: none;
}

.long {
  font-size: 1.05rem;
}
</style>
