<script setup lang="ts">
import { useNavigation } from '../stores/navigation.ts';

defineProps<{ concept: number }>();
const navigation = useNavigation();
</script>

<template>
  <a href="#" title="Open this entry in the term base" @click.prevent="navigation.openConcept(concept)"
    ><slot
  /></a>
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
</style>
