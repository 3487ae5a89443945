<script setup lang="ts">
import { computed, onMounted, ref, shallowRef, watch } from 'vue';
import type { Backup, FormerTermBase, RecentTermBase } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import { useTask } from '../components/use-task.ts';
import ForgetDialog from '../erasing/ForgetDialog.vue';
import { mayLeave } from '../stores/navigation.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useToasts } from '../stores/toasts.ts';
import { formatBytes, formatMoment } from '../wording/format.ts';

const emit = defineEmits<{ close: [] }>();

const REASONS: Record<Backup['reason'], string> = {
  daily: 'Automatic',
  manual: 'Made by you',
  migration: 'Before an upgrade',
  restore: 'Before a restore',
};

const termBase = useTermBase();
const toasts = useToasts();
const task = useTask();
const termBases = shallowRef<RecentTermBase[] | null>(null);
const formers = shallowRef<FormerTermBase[]>([]);
const shown = ref('');
const forgetting = ref(false);
const backups = shallowRef<Backup[] | null>(null);
const chosen = shallowRef<Backup | null>(null);
const isCurrent = computed(() => shown.value === termBase.info.id);
const former = computed(() => formers.value.find(({ id }) => id === shown.value));

async function list(): Promise<void> {
  chosen.value = null;
  backups.value = shown.value ? await bridge.call('listBackups', { termBase: shown.value }) : null;
}

// A term base too damaged to open is not the current one, so every recent one is offered.
async function listTermBases(): Promise<void> {
  const [recent, gone] = await Promise.all([
    bridge.call('recentTermBases', {}),
    bridge.call('formerTermBases', {}),
  ]);
  const asFormer = ({ missing, path }: RecentTermBase): FormerTermBase | undefined =>
    missing ? gone.find((each) => each.path === path) : undefined;
  termBases.value = recent.filter((each) => each.id === termBase.info.id || !asFormer(each));
  formers.value = gone;
  const latest = recent.length > 0 ? (asFormer(recent[0]) ?? recent[0]) : gone.at(0);
  shown.value = termBase.info.sample ? (latest?.id ?? '') : termBase.info.id;
}
onMounted(listTermBases);
watch(shown, list);

async function backUp(): Promise<void> {
  if (!task.running && (await task.run((options) => bridge.call('backUp', {}, options)))) await list();
}

async function restore(): Promise<void> {
  const backup = chosen.value;
  if (!backup || !(await mayLeave())) return;
  if (!(await task.run(() => bridge.call('restoreBackup', { backup: backup.id, termBase: shown.value }))))
    return;
  toasts.show(`Restored the backup of ${formatMoment(backup.at)}.`);
  emit('close');
}
</script>

<template>
  <AppDialog title="Backups" @close="emit('close')" @submit="restore">
    <p v-if="termBases?.length === 0 && formers.length === 0" class="muted">
      The sample needs no backups. Your own term bases are backed up automatically, and you can restore them
      here.
    </p>
    <label v-else class="field">
      <span>Term base</span>
      <select v-model="shown" autofocus>
        <option v-for="{ id, name } in termBases" :key="id" :value="id">{{ name }}</option>
        <optgroup v-if="formers.length > 0" label="Former term bases">
          <option v-for="{ id, name, seenAt } in formers" :key="id" :value="id">
            {{ name }}, until {{ formatMoment(seenAt) }}
          </option>
        </optgroup>
      </select>
    </label>
    <p v-if="former" class="muted">
      Its file has been deleted, moved or replaced by another<template v-if="former.path"
        >. It was <bdi class="path">{{ former.path }}</bdi></template
      >.
    </p>
    <p v-if="backups?.length === 0" class="muted">
      {{ former ? 'It has no backups.' : 'No backups yet. One is made on each day that you work on it.' }}
    </p>
    <fieldset v-else-if="backups">
      <legend>Go back to</legend>
      <label v-for="backup in backups" :key="backup.id" class="choice listed">
        <input type="radio" name="backup" :checked="backup === chosen" @change="chosen = backup" />
        <span class="number">{{ formatMoment(backup.at) }}</span>
        <span class="muted">{{ REASONS[backup.reason] }}</span>
        <span class="push muted small number">{{ formatBytes(backup.bytes) }}</span>
      </label>
    </fieldset>
    <p v-if="chosen && former" class="notice">It is restored as a file of its own, and replaces nothing.</p>
    <p v-else-if="chosen" class="notice caution">
      Changes made since {{ formatMoment(chosen.at) }} will leave the term base. A copy of its present state
      is kept.
    </p>
    <ProgressBar v-if="task.running" :progress="task.progress" />
    <ErrorNotice :message="task.error" />
    <template #actions>
      <AppButton v-if="isCurrent" @click="backUp">Back up now</AppButton>
      <AppButton v-if="former" @click="forgetting = true">Forget it…</AppButton>
      <AppButton class="push" @click="emit('close')">Close</AppButton>
      <AppButton variant="primary" type="submit" :disabled="!chosen || task.running">Restore</AppButton>
    </template>
  </AppDialog>
  <ForgetDialog
    v-if="forgetting"
    :term-base="former"
    gone
    @close="forgetting = false"
    @erased="listTermBases"
  />
</template>

<style scoped>
.path {
  overflow-wrap: anywhere;
}
</style>
