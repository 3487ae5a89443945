<script setup lang="ts">
import AppDialog from '../components/AppDialog.vue';
import KeyHint from '../components/KeyHint.vue';
import { keyCaption } from './keys.ts';
import { type Shortcut, shortcutGroups } from './shortcuts.ts';

defineEmits<{ close: [] }>();

// Components that make up one view give their keys under one title. The frame's two groups go last.
const GENERAL = ['Everywhere', 'Go to'];
const sections = new Map<string, Shortcut[]>();
const byRank = shortcutGroups.value
  .toReversed()
  .sort((a, b) => GENERAL.indexOf(a.title) - GENERAL.indexOf(b.title));
for (const { title, shortcuts } of byRank)
  sections.set(title, [...(sections.get(title) ?? []), ...shortcuts.filter(({ label }) => label)]);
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
      Each view lists its own keys here. A text box or drop-down list keeps the single keys for itself, and a
      text box its editing keys too, such as {{ keyCaption('Mod+Z') }}. Enter and Space press the button that
      has the focus, and ↑ ↓ scroll a pane of text that has it.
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
