<script setup lang="ts">
import { computed, ref } from 'vue';
import type { EntryVersion } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ListAndDetail from '../rows/ListAndDetail.vue';
import TwoLineRow from '../rows/TwoLineRow.vue';
import VirtualRows from '../rows/VirtualRows.vue';
import { useTermBase } from '../stores/term-base.ts';
import { formatMoment } from '../wording/format.ts';
import { compareFacts, factsOf, signature } from './entry-wording.ts';
import FactList from './FactList.vue';

const { id, versions } = defineProps<{ id: number; versions: EntryVersion[] }>();
const emit = defineEmits<{ close: [] }>();
const termBase = useTermBase();
const cursor = ref(0);

const version = computed(() => versions.at(cursor.value));
const restorable = computed(() => cursor.value > 0 && Boolean(version.value?.entry));
const facts = computed(() => {
  const entry = version.value?.entry ?? null;
  const before = versions.at(cursor.value + 1);
  return before ? compareFacts(before.entry, entry) : factsOf(entry);
});

async function restore(): Promise<void> {
  if (!version.value || !restorable.value) return;
  const { id: change, at } = version.value.change;
  const restored = await bridge.call('restoreEntry', { id, change });
  emit('close');
  termBase.announce(`Restored the version of ${formatMoment(at)}`, restored.change);
}
</script>

<template>
  <AppDialog title="History of this entry" wide @close="emit('close')" @submit="restore">
    <div class="versions view">
      <ListAndDetail list-width="18rem">
        <template #list>
          <VirtualRows
            v-slot="{ index }"
            label="Versions"
            autofocus
            :count="versions.length"
            :cursor="cursor"
            @move="cursor = $event"
            @keydown.enter.prevent="restore"
          >
            <TwoLineRow
              :source="versions[index].change.label"
              :placeholder="signature(versions[index].change)"
              from="en"
              to="en"
            >
              <span v-if="index === 0" class="badge">Current</span>
            </TwoLineRow>
          </VirtualRows>
        </template>
        <div class="scroll padded stack" tabindex="0" role="region" aria-label="This version">
          <FactList :facts="facts" />
          <p v-if="versions.length === 1" class="muted small">
            This entry has not changed since it was added.
          </p>
        </div>
      </ListAndDetail>
    </div>
    <template #actions>
      <span class="muted small">Underlined: added by this change. Struck out: removed by it.</span>
      <AppButton class="push" @click="emit('close')">Close</AppButton>
      <AppButton variant="primary" type="submit" keys="Enter" :disabled="!restorable"
        >Restore this version</AppButton
      >
    </template>
  </AppDialog>
</template>

<style scoped>
.versions {
  height: min(24rem, 58vh);
  border: 1px solid var(--line);
}
</style>
