<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { undecidedOf } from '../../src-main/core/queries.ts';
import type { Scan } from '../../src-main/engine/scan/findings.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import ProgressBar from '../components/ProgressBar.vue';
import TermText from '../components/TermText.vue';
import { useTask } from '../components/use-task.ts';
import { usePair } from '../stores/pair.ts';
import { useToasts } from '../stores/toasts.ts';
import { counted } from '../wording/format.ts';
import { useScan } from '../scan/store.ts';

const { result } = defineProps<{ result: Scan }>();
const emit = defineEmits<{ close: [] }>();
const pair = usePair();
const scan = useScan();
const task = useTask();

/** Those with a reason come first, and are ticked. The scan's other guesses are for the user to pick. */
const all = undecidedOf(
  result,
  ({ term }) => scan.ticked.has(term) || scan.queued.has(term) || scan.asked.has(term),
);
const listed = [...all.entries()].sort(([, a], [, b]) => Number(!a.reason) - Number(!b.reason));
const asked = ref(all.flatMap(({ reason }, at) => (reason ? at : [])));
const queries = computed(() => all.flatMap(({ query }, at) => (asked.value.includes(at) ? query : [])));
const choices = reactive({ suggestions: true, sentences: false, fileNames: false });

async function submit(): Promise<void> {
  if (queries.value.length === 0 || task.running) return;
  const input = { ...pair.direction, ...choices, queries: queries.value };
  const report = await task.run((options) =>
    bridge.saveFile(choices.fileNames ? `${scan.title} queries.xlsx` : 'Queries.xlsx', ({ token }) =>
      bridge.call('exportQueries', { file: token, ...input }, options),
    ),
  );
  if (!report) return;
  await scan.noteAsked(input.queries.map(({ term }) => term));
  useToasts().show(`Exported ${counted(report.queries, 'question')}.`);
  emit('close');
}
</script>

<template>
  <AppDialog
    title="Query sheet for the client"
    medium
    @close="task.running ? task.cancel() : emit('close')"
    @submit="submit"
  >
    <ErrorNotice :message="task.error" />
    <p v-if="all.length === 0">No term of this text is undecided, so there is nothing to ask.</p>
    <template v-else>
      <p class="muted">
        A workbook with a row for each term that you tick, and a column for the client’s answer.
      </p>
      <fieldset>
        <legend>Ask about</legend>
        <div class="scroll terms">
          <label v-for="[at, { query }] in listed" :key="at" class="choice">
            <input v-model="asked" type="checkbox" :value="at" />
            <TermText :text="query.term" :lang="pair.from" />
            <span v-if="query.awaiting" class="badge caution">Awaiting the client</span>
          </label>
        </div>
        <p class="muted small" role="status">
          {{
            queries.length < all.length
              ? `It leaves out ${counted(all.length - queries.length, 'undecided term')}.`
              : 'It has every undecided term.'
          }}
        </p>
      </fieldset>
      <fieldset>
        <legend>With each term</legend>
        <label class="choice"
          ><input v-model="choices.suggestions" type="checkbox" /> The first proposal, unless it is
          doubtful</label
        >
        <label class="choice"
          ><input v-model="choices.sentences" type="checkbox" /> Its sentence, which may tell of a
          patient</label
        >
        <label class="choice"
          ><input v-model="choices.fileNames" type="checkbox" /> The documents’ names, which may name a
          patient</label
        >
      </fieldset>
    </template>
    <ProgressBar v-if="task.running" :progress="task.progress" />
    <template #actions>
      <AppButton
        v-if="all.length > 1"
        variant="quiet"
        @click="asked = asked.length > 0 ? [] : [...all.keys()]"
        >{{ asked.length > 0 ? 'Untick all' : 'Tick all' }}</AppButton
      >
      <AppButton @click="task.running ? task.cancel() : emit('close')">Cancel</AppButton>
      <AppButton variant="primary" type="submit" autofocus :disabled="queries.length === 0"
        >Export {{ counted(queries.length, 'question') }}…</AppButton
      >
    </template>
  </AppDialog>
</template>

<style scoped>
.terms {
  width: 100%;
  max-height: 38vh;
}

.choice {
  display: flex;
  width: 100%;
}
</style>
