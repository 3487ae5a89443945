<script setup lang="ts">
import { useNavigation } from '../stores/navigation.ts';

/** A reference's concept is negative, and has no entry to open. */
defineProps<{ concept: number }>();
const navigation = useNavigation();
</script>

<template>
  <a
    v-if="concept > 0"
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
