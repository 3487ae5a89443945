<script setup lang="ts">
import AppDialog from '../components/AppDialog.vue';
import KeyHint from '../components/KeyHint.vue';
import { type Shortcut, shortcutGroups } from './shortcuts.ts';

defineEmits<{ close: [] }>();

// Components that make up one view give their keys under one title. The frame's two groups go last.
const GENERAL = ['Everywhere', 'Go to'];
const sections = new Map<string, Shortcut[]>();
const byRank = shortcutGroups.value.toSorted((a, b) => GENERAL.indexOf(a.title) - GENERAL.indexOf(b.title));
for (const { title, shortcuts } of byRank)
  sections.set(title, [...(sections.get(title) ?? []), ...shortcuts]);
</script>

<template>
  <AppDialog title="Keyboard shortcuts" wide @close="$emit('close')">
    <div class="sections" tabindex="0" role="group" aria-label="Shortcuts">
      <section v-for="[title, shortcuts] in sections" :key="title">
        <h3 class="eyebrow">{{ title }}</h3>
        <dl>
          <div v-for="(shortcut, index) in shortcuts" :key="index">
            <dt>{{ shortcut.label }}</dt>
            <dd><KeyHint v-for="keys in [shortcut.keys].flat()" :key="keys" :keys="keys" /></dd>
          </div>
        </dl>
      </section>
    </div>
    <p class="muted small">
      Single letters act when the cursor is not in a text box. Each view lists its own keys here.
    </p>
  </AppDialog>
</template>

<style scoped>
.sections {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-4) 2rem;
  outline: none;
}

section {
  flex: 1 1 auto;
  max-width: 24rem;
}

dl > div {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: var(--space-3);
  padding: 0.2rem 0;
  border-bottom: 1px solid var(--line);
}

dd {
  display: flex;
  gap: var(--space-1);
}
</style>
