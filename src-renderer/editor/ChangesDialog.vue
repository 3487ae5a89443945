<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue';
import type { ChangeSummary } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import TwoLineRow from '../rows/TwoLineRow.vue';
import VirtualRows from '../rows/VirtualRows.vue';
import { useTermBase } from '../stores/term-base.ts';
import { signature } from './entry-wording.ts';

/** The most that `recentChanges` gives at once: a long day's work. */
const LISTED = 500;

const emit = defineEmits<{ close: [] }>();
const termBase = useTermBase();
const changes = shallowRef<ChangeSummary[] | null>(null);
const cursor = ref(0);

watch(
  () => termBase.revision,
  async () => {
    changes.value = await bridge.call('recentChanges', { limit: LISTED });
    cursor.value = Math.max(0, Math.min(cursor.value, changes.value.length - 1));
  },
  { immediate: true },
);

async function undo(): Promise<void> {
  const change = changes.value?.[cursor.value];
  if (change) await termBase.undo(change.id);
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
        v-slot="{ index }"
        label="Changes"
        autofocus
        :count="changes?.length ?? 0"
        :cursor="cursor"
        @move="cursor = $event"
        @keydown.enter.prevent="$event.repeat || undo()"
      >
        <TwoLineRow
          v-if="changes"
          :source="changes[index].label"
          :placeholder="signature(changes[index])"
          from="en"
          to="en"
        />
      </VirtualRows>
    </div>
    <template #actions>
      <AppButton @click="emit('close')">Close</AppButton>
      <AppButton variant="primary" keys="Enter" :disabled="!changes?.length" @click="undo"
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
