<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { ref, shallowRef, watch } from 'vue';
import type { ReferenceSummary } from '../../src-main/core/library.ts';
import type { Memory } from '../../src-main/core/memory.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import { useTask } from '../components/use-task.ts';
import { announceRemoval } from '../erasing/offer.ts';
import { useNavigation } from '../stores/navigation.ts';
import { counted, formatMoment, languageName, quoted } from '../wording/format.ts';

defineProps<{ memories: Memory[]; shared: ReferenceSummary[] }>();
const navigation = useNavigation();
const removal = useTask();
const doomed = shallowRef<Memory | null>(null);
const thenErase = ref(false);
watch(doomed, () => (thenErase.value = false));

async function remove({ id, name }: Memory): Promise<void> {
  if (removal.running) return;
  // The list may leave the screen with its last memory before the answer comes, and that must not cancel the call.
  await removal.run(async () => {
    const [erasing, { change }] = [thenErase.value, await bridge.call('removeMemory', { id })];
    doomed.value = null;
    if (erasing) navigation.openDialog('erase-history');
    else announceRemoval(`Removed ${quoted(name)}`, change);
  });
}
</script>

<template>
  <ul class="scroll" aria-label="Memories">
    <li v-for="memory in memories" :key="memory.id">
      <div>
        <p dir="auto">{{ memory.name }}</p>
        <p class="small muted">{{ memory.languages.map(languageName).join(' and ') }}</p>
        <p class="small muted number">{{ counted(memory.segments, 'segment') }}</p>
        <p class="small muted number">{{ formatMoment(memory.importedAt) }}</p>
      </div>
      <AppButton
        variant="quiet"
        small
        :aria-label="`Remove ${memory.name}`"
        title="Remove"
        @click="doomed = memory"
        ><Trash2
      /></AppButton>
    </li>
    <li v-for="reference in shared" :key="reference.id">
      <div>
        <p dir="auto">{{ reference.name }}</p>
        <p class="small muted">{{ reference.languages.map(languageName).join(' and ') }}</p>
        <p class="small muted number">{{ counted(reference.entries, 'segment') }}</p>
        <button type="button" class="link small" @click="navigation.openDialog('references')">
          A reference
        </button>
      </div>
    </li>
  </ul>
  <AppDialog
    v-if="doomed"
    :title="`Remove ${quoted(doomed.name)}?`"
    @close="doomed = null"
    @submit="remove(doomed)"
  >
    <p>
      Termwright forgets its {{ counted(doomed.segments, 'segment') }} and what it learned from them. Terms
      that you have accepted stay, and so does the file that it came from. Undo can bring it back, so its
      segments remain in the term base’s file until you erase the history.
    </p>
    <label class="choice"
      ><input v-model="thenErase" type="checkbox" /> Then go on to erase the history</label
    >
    <ErrorNotice v-if="removal.error" :message="removal.error" />
    <template #actions>
      <AppButton autofocus @click="doomed = null">Keep it</AppButton>
      <AppButton type="submit" variant="danger">{{ removal.running ? 'Removing…' : 'Remove' }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
li {
  display: flex;
  align-items: start;
  justify-content: space-between;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-4);
  border-bottom: 1px solid var(--line);
  overflow-wrap: anywhere;
}
</style>
