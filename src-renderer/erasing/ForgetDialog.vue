<script setup lang="ts">
import { bridge } from '../bridge/index.ts';
import { useTermBase } from '../stores/term-base.ts';
import { counted, quoted } from '../wording/format.ts';
import { listed } from '../wording/sources.ts';
import EraseDialog from './EraseDialog.vue';
import { usePreview } from './use-preview.ts';

/** Without `termBase`, the one that is open. `gone` says that its file is not where it was. */
const { termBase = undefined } = defineProps<{ termBase?: { id: string; name: string }; gone?: boolean }>();
const { id, name } = termBase ?? useTermBase().info;
const isOpen = id === useTermBase().info.id;
const preview = usePreview((options) => bridge.call('previewErasingFromProfile', { termBase: id }, options));

async function erase(): Promise<string> {
  await bridge.call('eraseFromProfile', { termBase: id });
  return `Termwright has forgotten ${quoted(name)}`;
}
</script>

<template>
  <EraseDialog
    :title="`Forget ${quoted(name)}?`"
    :ready="Boolean(preview.shown)"
    :error="preview.error"
    :consulted-by="preview.shown?.consultedBy"
    :erase="erase"
  >
    <p>
      Termwright {{ isOpen ? 'closes it, and ' : '' }}erases all that it keeps about it on this computer:
      {{ counted(preview.shown?.backups ?? 0, 'backup') }}, what it learned, and its settings.
      <template v-if="preview.shown?.references.length">
        The references that only it consults go too: {{ listed(preview.shown.references) }}.
      </template>
    </p>
    <p v-if="gone" class="notice caution">
      Its file is no longer where it was, so these backups may be all that is left of it.
    </p>
    <p v-else class="muted">Your exports stay, and so does its own file:</p>
    <p class="small muted path" dir="auto">{{ preview.shown?.path }}</p>
  </EraseDialog>
</template>

<style scoped>
.path {
  overflow-wrap: anywhere;
}
</style>
