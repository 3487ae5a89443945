<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import type { DuplicateGroup } from '../../src-main/core/term-base.ts';
import AppButton from '../components/AppButton.vue';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { languageName } from '../wording/format.ts';
import FactList from './FactList.vue';
import { factsOf } from './entry-wording.ts';
import { mergeEntries } from './merge.ts';

const { group } = defineProps<{ group: DuplicateGroup }>();
const emit = defineEmits<{ merged: [] }>();
const pair = usePair();
const navigation = useNavigation();
const leftOut = reactive(new Set<number>());
const merging = ref(false);

const ids = computed(() => group.entries.map((entry) => entry.id).filter((id) => !leftOut.has(id)));

function toggle(id: number): void {
  if (!leftOut.delete(id)) leftOut.add(id);
}

async function merge(): Promise<void> {
  if (merging.value || ids.value.length < 2) return;
  merging.value = true;
  try {
    await mergeEntries(ids.value);
    emit('merged');
  } finally {
    merging.value = false;
  }
}

useShortcuts('Duplicates', [{ keys: 'M', label: 'Merge the ticked entries', run: merge }]);
</script>

<template>
  <div class="toolbar">
    <AppButton
      :variant="group.shares === 'pair' && !group.respelled ? 'primary' : 'plain'"
      keys="M"
      :disabled="ids.length < 2"
      @click="merge"
      >Merge {{ ids.length }} entries</AppButton
    >
    <span class="muted small">Every term, definition and note is kept, and so is “Do not use”.</span>
  </div>
  <div class="scroll padded stack">
    <p v-if="group.shares !== 'pair'" class="notice caution">
      These entries share a term in {{ languageName(group.shares === 'source' ? pair.from : pair.to) }} only{{
        group.respelled ? ', spelled differently' : ''
      }}. Merge them if they mean the same thing; leave them apart if one word has two meanings.
    </p>
    <p v-else-if="group.respelled" class="notice">
      These entries have the same terms in another spelling, word order or number. Check that a plural does
      not name a whole class. Merging keeps each term as a synonym.
    </p>
    <section v-for="(entry, index) in group.entries" :key="entry.id">
      <div class="row">
        <label class="choice">
          <input type="checkbox" :checked="!leftOut.has(entry.id)" @change="toggle(entry.id)" />
          <strong>Entry {{ index + 1 }}</strong>
        </label>
        <span v-if="entry.id === ids[0]" class="badge">Takes in the others</span>
        <AppButton
          small
          variant="quiet"
          class="push"
          :aria-label="`Open entry ${index + 1}`"
          @click="navigation.openConcept(entry.id)"
          >Open</AppButton
        >
      </div>
      <FactList :facts="factsOf(entry)" />
    </section>
  </div>
</template>

<style scoped>
section + section {
  padding-top: var(--space-2);
  border-top: 1px solid var(--line);
}
</style>
