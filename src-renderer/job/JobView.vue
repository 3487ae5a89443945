<script setup lang="ts">
import { computed, ref } from 'vue';
import AppButton from '../components/AppButton.vue';
import KeyHint from '../components/KeyHint.vue';
import EraseJobDialog from '../erasing/EraseJobDialog.vue';
import { ariaKeys } from '../keyboard/keys.ts';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import ScanPage from '../scan/ScanPage.vue';
import { useScan } from '../scan/store.ts';
import { attempt } from '../stores/toasts.ts';
import { useVerification } from '../verify/store.ts';
import VerifyPage from '../verify/VerifyPage.vue';
import { counted, formatNumber } from '../wording/format.ts';
import RenameDialog from './RenameDialog.vue';
import { useJobs } from './store.ts';

const PAGES = [
  { name: 'terms', title: 'Terms', keys: '1' },
  { name: 'verify', title: 'Verify a translation', keys: '2' },
] as const;

const jobs = useJobs();
const scan = useScan();
const verification = useVerification();
const dialog = ref<'rename' | 'erase' | null>(null);

const leftToDo = computed(() => {
  const { undecided, queued, questions } = scan.left;
  const terms = [
    undecided > 0 && `${formatNumber(undecided)} undecided`,
    queued > 0 && `${formatNumber(queued)} in the queue`,
    questions > 0 && counted(questions, 'open question'),
  ].filter(Boolean);
  const verified = verification.result && `${formatNumber(verification.standing.length)} to look at`;
  return {
    terms: scan.result && (terms.join(' · ') || 'all decided'),
    verify: verified ?? (jobs.current && 'not yet'),
  };
});

function choose({ target }: Event): void {
  const { value } = target as HTMLSelectElement;
  if (value === '') jobs.close();
  else void attempt(() => jobs.show(Number(value)));
}

useShortcuts(
  'Job',
  PAGES.map(({ name, title, keys }) => ({ keys, label: title, run: () => (jobs.page = name) })),
);
</script>

<template>
  <div class="view">
    <div class="bar">
      <div class="pages" role="group" aria-label="Steps of the job">
        <button
          v-for="{ name, title, keys } in PAGES"
          :key="name"
          type="button"
          :aria-pressed="jobs.page === name"
          :aria-keyshortcuts="ariaKeys(keys)"
          @click="jobs.page = name"
        >
          {{ title }} <KeyHint :keys="keys" />
          <span v-if="leftToDo[name]" class="small muted">{{ leftToDo[name] }}</span>
        </button>
      </div>
      <div v-if="jobs.all.length > 0" class="row push">
        <select :value="jobs.current?.id ?? ''" aria-label="Job" dir="auto" @change="choose">
          <option value="">New job</option>
          <option v-for="{ id, name } in jobs.all" :key="id" :value="id">{{ name }}</option>
        </select>
        <template v-if="jobs.current">
          <AppButton variant="quiet" small @click="dialog = 'rename'">Rename…</AppButton>
          <AppButton variant="quiet" small @click="dialog = 'erase'">Erase…</AppButton>
        </template>
      </div>
    </div>
    <p v-if="jobs.unsaved" class="notice caution" role="alert">
      Your work on this job is not being kept, and will be gone when you close it. {{ jobs.unsaved }}
    </p>
    <VerifyPage v-if="jobs.page === 'verify'" />
    <ScanPage v-else />
    <RenameDialog v-if="dialog === 'rename'" @close="dialog = null" />
    <EraseJobDialog v-if="dialog === 'erase'" @close="dialog = null" />
  </div>
</template>

<style scoped>
.bar,
.pages {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-4);
}

.bar {
  padding-inline: var(--space-4);
  border-bottom: 1px solid var(--line);
}

select {
  max-width: 14rem;
}

.pages button {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  margin-bottom: -1px;
  padding-block: var(--space-2);
  border-bottom: 2px solid transparent;
  color: var(--ink-muted);
}

.pages button[aria-pressed='true'] {
  border-color: var(--accent);
  color: var(--ink);
}
</style>
