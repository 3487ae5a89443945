<script setup lang="ts">
import { ref } from 'vue';
import { bridge } from '../bridge/index.ts';
import { useTermBase } from '../stores/term-base.ts';
import { counted, quoted } from '../wording/format.ts';
import EraseDialog from './EraseDialog.vue';
import { usePreview } from './use-preview.ts';

const termBase = useTermBase();
const preview = usePreview((options) => bridge.call('previewErasingHistory', {}, options));
const backups = ref(false);

async function erase(): Promise<string> {
  const left = (await bridge.call('eraseHistory', { backups: backups.value })).backups;
  return `Erased the history.${left > 0 ? ' The backups on this computer still hold it.' : ''}`;
}
</script>

<template>
  <EraseDialog
    :title="`Erase the history of ${quoted(termBase.info.name)}?`"
    :ready="Boolean(preview.shown)"
    :error="preview.error"
    :erase="erase"
  >
    <p>
      Whatever you have deleted or removed is still in the term base’s file, for undo, and anyone who gets the
      file can bring it back. Erasing takes out all deleted entries, earlier versions of entries, removed
      memories and references, and {{ counted(preview.shown?.steps ?? 0, 'step') }} of undo.
    </p>
    <p class="muted">
      Your present entries stay, with their notes and sentences, and so do the queue, the memories on the
      list, and your jobs with their documents’ text. To send the entries alone, export them as a Termwright
      term base instead.
    </p>
    <label v-if="preview.shown?.backups" class="choice">
      <input v-model="backups" type="checkbox" />
      Also erase its {{ counted(preview.shown.backups, 'backup') }} on this computer, and make a new one
    </label>
  </EraseDialog>
</template>
