<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import AppButton from '../components/AppButton.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useToasts } from '../stores/toasts.ts';
import { formatMoment } from '../wording/format.ts';
import EntryForm from './EntryForm.vue';
import { useOpenEntry } from './open-entry.ts';

const emit = defineEmits<{ leave: []; history: []; delete: [] }>();
const entry = useOpenEntry();
const termBase = useTermBase();
const toasts = useToasts();
const form = useTemplateRef('form');
const body = useTemplateRef('body');

watch(
  () => entry.draft,
  () => body.value?.scrollTo(0, 0),
);

async function saveAndLeave(): Promise<void> {
  if (await entry.save()) emit('leave');
}

async function leave(event: KeyboardEvent): Promise<void> {
  if (event.isComposing) return;
  event.preventDefault();
  if (await entry.settle()) emit('leave');
}

function discard(): void {
  entry.discard();
  emit('leave');
}

useShortcuts('Entry', [
  { keys: 'Mod+S', label: 'Save', run: () => entry.save() },
  {
    keys: 'Mod+Enter',
    label: 'Save and go back to the table (in a term, Enter does too)',
    run: saveAndLeave,
  },
  { keys: 'Escape', label: 'Back to the table', run: leave },
  // The last thing done is then an edit in the form, and not the term base's last change.
  {
    keys: 'Mod+Z',
    when: () => entry.dirty,
    run: () => toasts.show('This entry has unsaved edits. Discard takes them back.'),
  },
]);

defineExpose({ focus: () => form.value?.focus() });
</script>

<template>
  <section v-if="entry.draft" class="view" aria-label="Entry" @keydown.esc="leave">
    <div class="toolbar head">
      <h2 v-if="entry.dirty" class="badge caution">Not saved</h2>
      <h2 v-else class="title truncate small muted">{{ entry.stored ? 'Entry' : 'New entry' }}</h2>
      <template v-if="entry.dirty || !entry.stored">
        <AppButton small variant="quiet" class="push" @click="discard">Discard</AppButton>
        <AppButton small variant="primary" keys="Mod+S" @click="saveAndLeave">Save</AppButton>
      </template>
      <template v-else>
        <AppButton small variant="quiet" class="push" keys="H" @click="emit('history')">History</AppButton>
        <AppButton small variant="quiet" :disabled="termBase.info.readOnly" @click="emit('delete')"
          >Delete</AppButton
        >
      </template>
    </div>
    <div v-if="entry.error || entry.conflict" class="notices stack small">
      <ErrorNotice :message="entry.error" />
      <p v-if="entry.conflict" class="notice caution" role="alert">
        {{
          entry.conflict === 'deleted'
            ? 'This entry was deleted while you were editing it. Save adds your version as a new entry.'
            : 'This entry was changed while you were editing it. Save replaces that version, which stays in the history. Discard shows it.'
        }}
      </p>
    </div>
    <div ref="body" class="scroll body stack" :tabindex="termBase.info.readOnly ? 0 : undefined">
      <fieldset :disabled="termBase.info.readOnly">
        <EntryForm ref="form" v-model="entry.draft" @submit="saveAndLeave" />
      </fieldset>
      <p v-if="entry.stored" class="muted small">
        Added {{ formatMoment(entry.stored.createdAt) }}
        <template v-if="entry.stored.externalId">
          · imported as <bdi>{{ entry.stored.externalId }}</bdi></template
        >
      </p>
    </div>
  </section>
</template>

<style scoped>
.head {
  flex-wrap: nowrap;
  padding-block: var(--space-1);
}

.notices {
  padding: var(--space-2) var(--space-4) 0;
}

.body {
  padding: var(--space-2) var(--space-3) 4rem var(--space-4);
  overflow-wrap: anywhere;
}

/* A read-only entry must stay as legible as any other. */
fieldset:disabled,
fieldset:disabled :deep(:is(input, select, textarea)) {
  opacity: 1;
}
</style>
