<script setup lang="ts">
import type { ReferenceSummary } from '../../src-main/core/library.ts';
import { bridge } from '../bridge/index.ts';
import { quoted } from '../wording/format.ts';
import EraseDialog from './EraseDialog.vue';
import { usePreview } from './use-preview.ts';

const { reference } = defineProps<{ reference: ReferenceSummary }>();
const preview = usePreview((options) =>
  bridge.call('previewErasingReference', { id: reference.id }, options),
);

async function erase(): Promise<string> {
  await bridge.call('eraseReference', { id: reference.id });
  return `Erased ${reference.name}`;
}
</script>

<template>
  <EraseDialog
    :title="`Erase ${quoted(reference.name)} from this computer?`"
    :ready="Boolean(preview.shown)"
    :error="preview.error"
    :consulted-by="preview.shown?.consultedBy"
    :erase="erase"
  >
    <p>
      Termwright erases its copy of this reference and all that it learned from it, and then learns each of
      your term bases again.
    </p>
    <p class="muted">
      Terms that you have accepted from it stay{{
        reference.origin === 'published' ? '' : ', and so does the file that it came from'
      }}.
    </p>
  </EraseDialog>
</template>
