<script setup lang="ts">
import { watch, watchEffect } from 'vue';
import { bridge } from '../bridge/index.ts';
import { ariaKeys, keyCaption } from '../keyboard/keys.ts';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import TermBaseMenu from '../term-bases/TermBaseMenu.vue';
import { useCommands } from './commands.ts';
import DialogHost from './DialogHost.vue';
import PairPicker from './PairPicker.vue';
import StatusBar from './StatusBar.vue';
import { VIEW_NAMES, VIEWS } from './views.ts';
import WindowNotices from './WindowNotices.vue';

const navigation = useNavigation();
const termBase = useTermBase();
const pair = usePair();
useCommands();
watchEffect(() => (document.title = `${termBase.info.name} – Termwright`));

// Only a head start for the first look-up, which meets and reports any failure itself.
watch(
  [() => termBase.id, () => pair.direction, () => termBase.references],
  () => bridge.call('prepareLookUp', pair.direction).catch(() => {}),
  { immediate: true },
);
</script>

<template>
  <div class="view window">
    <header>
      <TermBaseMenu />
      <nav aria-label="Views">
        <button
          v-for="(name, index) in VIEW_NAMES"
          :key="name"
          type="button"
          :aria-current="navigation.view === name ? 'page' : undefined"
          :aria-keyshortcuts="ariaKeys(`Mod+${index + 1}`)"
          :title="keyCaption(`Mod+${index + 1}`)"
          @click="navigation.go(name)"
        >
          {{ VIEWS[name].title }}
        </button>
      </nav>
      <PairPicker class="push" />
    </header>
    <WindowNotices />
    <main>
      <h1 class="visually-hidden">{{ VIEWS[navigation.view].title }}</h1>
      <component :is="VIEWS[navigation.view].component" :key="`${termBase.id} ${navigation.view}`" />
    </main>
    <StatusBar />
    <DialogHost />
  </div>
</template>

<style scoped>
.window {
  container: window / inline-size;
}

header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  column-gap: var(--space-2);
  padding: 0 var(--space-2);
  border-bottom: 1px solid var(--line);
  background: var(--surface-sunken);
}

nav {
  display: flex;
  flex-wrap: wrap;
}

nav button {
  height: 2.6rem;
  margin-bottom: -1px;
  padding: 2px 0.55rem 0;
  border-bottom: 2px solid transparent;
  outline-offset: -4px;
  color: var(--ink-muted);
  font-weight: 500;
}

nav button:hover {
  color: var(--ink);
}

nav button[aria-current] {
  border-color: var(--accent);
  color: var(--ink);
}

main {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden auto;
}

/* With large text in a small window, the views get one line that scrolls, and not three. */
@container window (width < 40rem) {
  nav {
    flex-wrap: nowrap;
    order: 1;
    width: 100%;
    overflow: auto hidden;
    scrollbar-width: thin;
  }

  nav button {
    height: 1.8rem;
    margin-bottom: 0;
    white-space: nowrap;
  }
}
</style>
