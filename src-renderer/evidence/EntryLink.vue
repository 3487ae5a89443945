<script setup lang="ts">
import { inject } from 'vue';
import { useNavigation } from '../stores/navigation.ts';
import { LINKS_OPEN } from './entry-links.ts';

/** A reference's concept is negative, and has no entry to open. */
defineProps<{ concept: number }>();
const navigation = useNavigation();
const opens = inject(LINKS_OPEN, true);
</script>

<template>
  <a
    v-if="concept > 0 && opens"
    href="#"
    title="Open this entry in the term base"
    @click.prevent="navigation.openConcept(concept)"
    ><slot
  /></a>
  <span v-else><slot /></span>
</template>

<style scoped>
a {
  border-radius: 3px;
  color: inherit;
  text-decoration: none;
}

a:hover {
  background: var(--surface-hover);
  color: var(--accent);
}

span.link {
  color: inherit;
  text-decoration: none;
}
</style>
