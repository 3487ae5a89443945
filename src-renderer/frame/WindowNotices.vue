<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useNavigation } from '../stores/navigation.ts';
import { useTermBase } from '../stores/term-base.ts';
import { listed } from '../wording/sources.ts';

const navigation = useNavigation();
const termBase = useTermBase();

const missing = computed(() =>
  listed(termBase.references.filter(({ missing, enabled }) => missing && enabled).map(({ name }) => name)),
);
const damaged = computed(() => termBase.references.some(({ damaged, enabled }) => damaged && enabled));
/** The opening of a term base for which the user has heard of it. */
const heard = ref(0);
</script>

<template>
  <div v-if="termBase.info.notice" class="notice danger" role="alert">
    <TriangleAlert />
    <p>{{ termBase.info.notice }}</p>
    <button type="button" class="link" @click="navigation.openDialog('backups')">See the backups</button>
  </div>
  <div v-for="(warning, place) in termBase.warnings" :key="warning" class="notice caution" role="alert">
    <TriangleAlert />
    <p>{{ warning }}</p>
    <button type="button" class="link" @click="termBase.warnings.splice(place, 1)">Dismiss</button>
  </div>
  <div v-if="missing && heard !== termBase.id" class="notice caution" role="alert">
    <TriangleAlert />
    <p>
      This computer lacks {{ damaged ? 'a sound copy of ' : '' }}{{ missing }}, which this term base consults.
      You can work without, with fewer answers.
    </p>
    <button type="button" class="link" @click="navigation.openDialog('references')">
      See the references
    </button>
    <button type="button" class="link" @click="heard = termBase.id">Dismiss</button>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  align-items: start;
  gap: var(--space-2);
  padding: 0.35rem var(--space-4);
  border-bottom: 1px solid var(--line);
  border-radius: 0;
}

svg {
  flex: none;
  margin-top: 0.2em;
}

p {
  flex: 1;
}

.link {
  flex: none;
  margin-inline-start: var(--space-2);
}
</style>
