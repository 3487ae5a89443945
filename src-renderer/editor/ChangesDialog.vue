<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { ChangeSummary } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import { oneAtATime } from '../rows/one-at-a-time.ts';
import TwoLineRow from '../rows/TwoLineRow.vue';
import VirtualRows from '../rows/VirtualRows.vue';
import { useTermBase } from '../stores/term-base.ts';
import { signature } from './entry-wording.ts';

/** The most that `recentChanges` gives at once: a long day's work. */
const LISTED = 500;

const emit = defineEmits<{ close: [] }>();
const termBase = useTermBase();
const changes = shallowRef<ChangeSummary[] | null>(null);
const standing = shallowRef(new Set<number>());
const cursor = ref(0);
const list = useTemplateRef('list');
const current = computed(() => changes.value?.at(cursor.value));
const undoable = computed(() => standing.value.has(current.value?.id ?? 0));

/** A change that is undone keeps its row, so that no other moves into its place. */
const load = oneAtATime(async () => {
  const fresh = await bridge.call('recentChanges', { limit: LISTED });
  const [chosen, before] = [current.value?.id, changes.value ?? []];
  standing.value = new Set(fresh.map(({ id }) => id));
  const oldest = fresh.length < LISTED ? 0 : Math.min(...standing.value);
  const undone = before.filter(({ id }) => id >= oldest && !standing.value.has(id));
  changes.value = [...fresh, ...undone].sort((a, b) => b.id - a.id);
  cursor.value = Math.max(
    0,
    changes.value.findIndex(({ id }) => id === chosen),
  );
});
watch(() => termBase.revision, load, { immediate: true });

async function undo(): Promise<void> {
  if (!current.value || !undoable.value) return;
  list.value?.focus();
  await termBase.undo(current.value.id);
}
</script>

<template>
  <AppDialog title="Recent changes" @close="emit('close')">
    <p class="muted small">
      {{
        changes?.length === 0
          ? 'There is no change to undo.'
          : 'An earlier change can be undone by itself, as long as nothing has touched the same entries since.'
      }}
    </p>
    <div class="changes view">
      <VirtualRows
        ref="list"
        v-slot="{ index }"
        label="Changes"
        autofocus
        :count="changes?.length ?? 0"
        :cursor="cursor"
        @move="cursor = $event"
        @keydown.enter.prevent="undo"
      >
        <TwoLineRow
          v-if="changes"
          :source="changes[index].label"
          :placeholder="signature(changes[index])"
          from="en"
          to="en"
        >
          <span v-if="!standing.has(changes[index].id)" class="badge">Undone</span>
        </TwoLineRow>
      </VirtualRows>
    </div>
    <template #actions>
      <AppButton @click="emit('close')">Close</AppButton>
      <AppButton variant="primary" keys="Enter" :disabled="!undoable" @click="undo"
        >Undo this change</AppButton
      >
    </template>
  </AppDialog>
</template>

<style scoped>
.changes {
  height: min(24rem, 50vh);
  border: 1px solid var(--line);
}
</style>
