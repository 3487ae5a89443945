<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { Memory } from '../../src-main/core/memory.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import EmptyState from '../components/EmptyState.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import { useTask } from '../components/use-task.ts';
import ListAndDetail from '../rows/ListAndDetail.vue';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { languageName } from '../wording/format.ts';
import ConcordanceSearch from './ConcordanceSearch.vue';
import ExtractTerms from './ExtractTerms.vue';
import MemoryList from './MemoryList.vue';
import { serves } from './serves.ts';

const navigation = useNavigation();
const pair = usePair();
const termBase = useTermBase();
const loading = useTask();
const memories = shallowRef<Memory[] | null>(null);
const shared = computed(() =>
  termBase.references.filter(({ kind, enabled, missing }) => kind === 'memory' && enabled && !missing),
);
const own = computed(() => memories.value?.filter((memory) => serves(memory, pair.direction)) ?? []);
const serving = computed(() => [
  ...own.value,
  ...shared.value
    .filter((each) => serves(each, pair.direction))
    .map(({ entries }) => ({ segments: entries })),
]);

async function load(): Promise<void> {
  memories.value =
    (await loading.run((options) => bridge.call('listMemories', {}, options))) ?? memories.value;
}

watch(() => termBase.revision, load, { immediate: true });
</script>

<template>
  <div class="view">
    <ErrorNotice v-if="loading.error" :message="loading.error" />
    <div v-if="memories?.length === 0 && shared.length === 0" class="scroll">
      <EmptyState title="Learn from your translation memory">
        <p>
          Your past translations hold many terms that never reached a glossary. Import a memory, and
          Termwright learns from it, shows the segments behind each proposal and lets you search them here.
        </p>
        <p>
          It reads TMX, Trados memories, bilingual XLIFF and tables, or makes a memory of a document and its
          translation. Segments stay apart from your terms, and are never exported.
        </p>
        <template #actions>
          <AppButton variant="primary" @click="navigation.openDialog('import-memory')"
            >Import a memory…</AppButton
          >
          <AppButton @click="navigation.openDialog('align')">Align two documents…</AppButton>
        </template>
      </EmptyState>
      <ExtractTerms :has-memories="false" class="alone padded" />
    </div>
    <ListAndDetail v-else-if="memories" list-width="clamp(15rem, 24%, 22rem)">
      <template #list>
        <div class="toolbar">
          <h2>Memories</h2>
          <AppButton class="push" variant="quiet" @click="navigation.openDialog('align')">Align…</AppButton>
          <AppButton variant="quiet" @click="navigation.openDialog('import-memory')">Import…</AppButton>
        </div>
        <MemoryList :memories="memories" :shared="shared" />
        <ExtractTerms :has-memories="own.length > 0" class="below padded" />
      </template>
      <ConcordanceSearch v-if="serving.length > 0" :memories="serving" />
      <EmptyState v-else :title="`No memory for ${languageName(pair.from)} and ${languageName(pair.to)}`">
        <p>
          Choose the languages of one of your memories at the top of the window, or import a memory for these
          two.
        </p>
      </EmptyState>
    </ListAndDetail>
  </div>
</template>

<style scoped>
.below {
  border-top: 1px solid var(--line);
}

.alone {
  max-width: 24rem;
  margin-inline: auto;
}
</style>
