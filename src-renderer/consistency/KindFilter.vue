<script setup lang="ts" generic="Kind extends string">
/** Keeps a list of findings to one kind. F goes through the kinds that there are. */
import { computed } from 'vue';
import KeyHint from '../components/KeyHint.vue';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { formatNumber } from '../wording/format.ts';

const { names, findings } = defineProps<{
  names: Record<Kind, string>;
  findings: readonly { kind: Kind }[];
}>();
const chosen = defineModel<Kind | null>({ required: true });

const choices = computed(() => [
  { kind: null, name: 'All kinds', count: findings.length },
  ...(Object.keys(names) as Kind[])
    .map((kind) => ({ kind, name: names[kind], count: findings.filter((each) => each.kind === kind).length }))
    .filter(({ kind, count }) => count > 0 || kind === chosen.value),
]);

function showNext(): void {
  const at = choices.value.findIndex(({ kind }) => kind === chosen.value);
  chosen.value = choices.value[(at + 1) % choices.value.length].kind;
}

useShortcuts('Consistency', [{ keys: 'F', label: 'Show only the next kind of finding', run: showNext }]);
</script>

<template>
  <div class="toolbar">
    <select v-model="chosen" aria-label="Kind of finding" aria-keyshortcuts="F">
      <option v-for="{ kind, name, count } in choices" :key="name" :value="kind">
        {{ name }} ({{ formatNumber(count) }})
      </option>
    </select>
    <KeyHint keys="F" />
  </div>
</template>

<style scoped>
select {
  flex: 1;
  min-width: 0;
}
</style>
