<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { GrantedFile } from '../../src-main/features/call.ts';
import EraseHistoryDialog from '../erasing/EraseHistoryDialog.vue';
import ForgetDialog from '../erasing/ForgetDialog.vue';
import ExportDialog from '../exchange/ExportDialog.vue';
import FileDrop from '../exchange/FileDrop.vue';
import ImportDialog from '../exchange/ImportDialog.vue';
import PublicTermBaseDialog from '../exchange/PublicTermBaseDialog.vue';
import ShortcutSheet from '../keyboard/ShortcutSheet.vue';
import FirstStartDialog from '../library/FirstStartDialog.vue';
import ReferencesDialog from '../library/ReferencesDialog.vue';
import AlignDialog from '../memory/AlignDialog.vue';
import AnswersDialog from '../queries/AnswersDialog.vue';
import LanguageModelDialog from '../settings/language-model/LanguageModelDialog.vue';
import SettingsDialog from '../settings/SettingsDialog.vue';
import { useNavigation } from '../stores/navigation.ts';
import BackupsDialog from '../term-bases/BackupsDialog.vue';
import NewTermBaseDialog from '../term-bases/NewTermBaseDialog.vue';

const DIALOGS = {
  import: ImportDialog,
  'import-answers': AnswersDialog,
  'import-memory': ImportDialog,
  'import-inflections': ImportDialog,
  'import-reference': ImportDialog,
  align: AlignDialog,
  'first-start': FirstStartDialog,
  references: ReferencesDialog,
  'public-term-base': PublicTermBaseDialog,
  export: ExportDialog,
  'new-term-base': NewTermBaseDialog,
  backups: BackupsDialog,
  'erase-history': EraseHistoryDialog,
  forget: ForgetDialog,
  settings: SettingsDialog,
  'language-model': LanguageModelDialog,
  shortcuts: ShortcutSheet,
};

const navigation = useNavigation();
const files = shallowRef<GrantedFile[]>([]);
const sources = computed(() => files.value.map(({ token }) => ({ file: token })));
watch(
  () => navigation.dialog,
  (dialog) => dialog ?? (files.value = []),
);

function receive(received: GrantedFile[]): void {
  files.value = received;
  if (!navigation.dialog?.startsWith('import')) navigation.openDialog('import');
}

function dialogProps(): object {
  if (navigation.dialog === 'first-start') return { onGlossary: receive };
  if (navigation.dialog === 'import-answers') return { sources: sources.value };
  if (navigation.dialog === 'import-reference') return { files: files.value, kind: 'reference' };
  if (navigation.dialog === 'import-memory') return { files: files.value, kind: 'memory' };
  if (navigation.dialog === 'import-inflections') return { files: files.value, kind: 'inflections' };
  return navigation.dialog === 'import' ? { files: files.value } : {};
}
</script>

<template>
  <component
    :is="DIALOGS[navigation.dialog]"
    v-if="navigation.dialog"
    :key="navigation.dialog"
    v-bind="dialogProps()"
    @close="navigation.closeDialog"
  />
  <FileDrop @files="receive" />
</template>
