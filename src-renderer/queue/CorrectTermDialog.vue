<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';
import type { QueueItem } from '../../src-main/termbase/queue/items.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import TermText from '../components/TermText.vue';
import { useTask } from '../components/use-task.ts';
import { markOf } from '../evidence/mark-of.ts';
import { selectedIn } from '../scan/selection.ts';
import { spanIn } from '../scan/span-in.ts';
import { usePair } from '../stores/pair.ts';
import { languageName } from '../wording/format.ts';

const { item, save } = defineProps<{ item: QueueItem; save: (id: number, term: string) => Promise<void> }>();
const emit = defineEmits<{ close: [] }>();
const pair = usePair();
const task = useTask();
const term = ref(item.term);
const field = useTemplateRef('field');

function takeSelection({ currentTarget }: MouseEvent): void {
  const selection = getSelection();
  if (!selection?.rangeCount || !(currentTarget instanceof HTMLElement)) return;
  const selected = selectedIn(currentTarget.textContent, spanIn(currentTarget, selection.getRangeAt(0)));
  if (!selected) return;
  term.value = selected.term;
  field.value?.focus();
}

async function submit(): Promise<void> {
  if (task.running) return;
  if (term.value !== item.term) await task.run(() => save(item.id, term.value));
  if (!task.error) emit('close');
}
</script>

<template>
  <AppDialog title="Correct the term" medium @close="emit('close')" @submit="submit">
    <label class="field">
      <span>Term in {{ languageName(pair.from) }}</span>
      <input
        ref="field"
        v-model="term"
        type="text"
        autofocus
        required
        spellcheck="false"
        :lang="pair.from"
        dir="auto"
      />
    </label>
    <div v-if="item.context" class="field">
      <span>Or select it in its sentence</span>
      <p class="serif" dir="auto" @mouseup="takeSelection">
        <TermText :text="item.context" :lang="pair.from" :marks="markOf(item.context, term)" />
      </p>
    </div>
    <ErrorNotice :message="task.error" />
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" type="submit" keys="Enter">Correct</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
p {
  user-select: text;
}
</style>
