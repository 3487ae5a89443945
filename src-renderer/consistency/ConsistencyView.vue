<script setup lang="ts">
import KeyHint from '../components/KeyHint.vue';
import { ariaKeys } from '../keyboard/keys.ts';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { useVerification } from '../verify/store.ts';
import VerifyPage from '../verify/VerifyPage.vue';
import EntriesCheck from './EntriesCheck.vue';

const PAGES = [
  { title: 'Check the entries', keys: '1', verifies: false },
  { title: 'Verify a translation', keys: '2', verifies: true },
];

const verification = useVerification();

useShortcuts(
  'Consistency',
  PAGES.map(({ title, keys, verifies }) => ({
    keys,
    label: title,
    run: () => (verification.shown = verifies),
  })),
);
</script>

<template>
  <div class="view">
    <div class="pages" role="group" aria-label="What to check">
      <button
        v-for="{ title, keys, verifies } in PAGES"
        :key="title"
        type="button"
        :aria-pressed="verification.shown === verifies"
        :aria-keyshortcuts="ariaKeys(keys)"
        @click="verification.shown = verifies"
      >
        {{ title }} <KeyHint :keys="keys" />
      </button>
    </div>
    <VerifyPage v-if="verification.shown" />
    <EntriesCheck v-else />
  </div>
</template>

<style scoped>
.pages {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-4);
  padding-inline: var(--space-4);
  border-bottom: 1px solid var(--line);
}

button {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  margin-bottom: -1px;
  padding-block: var(--space-2);
  border-bottom: 2px solid transparent;
  color: var(--ink-muted);
}

button[aria-pressed='true'] {
  border-color: var(--accent);
  color: var(--ink);
}
</style>
