<script setup lang="ts">
/** How well the wording in the text box fits the term base. It follows the typing. */
import { computed, provide } from 'vue';
import ConfidenceMeter from '../components/ConfidenceMeter.vue';
import ProgressBar from '../components/ProgressBar.vue';
import TermText from '../components/TermText.vue';
import WarningList from '../components/WarningList.vue';
import EvidenceList from '../evidence/EvidenceList.vue';
import { LINKS_OPEN } from '../evidence/entry-links.ts';
import { verdictOf } from '../wording/confidence.ts';
import { withoutFlags } from '../wording/format.ts';
import { variantOf } from '../wording/sources.ts';
import type { Assessment } from './use-assessment.ts';

const { assessment } = defineProps<{ assessment: Assessment; from: string; to: string }>();
defineEmits<{ take: [text: string]; warningsHidden: [hidden: boolean] }>();

const FITS = {
  good: 'This is how your term base would put it.',
  caution: 'It may fit your term base.',
  doubt: 'Your term base does not suggest this wording. It may still be right.',
};

provide(LINKS_OPEN, false);
const task = computed(() => assessment.task);
const verdict = computed(() => assessment.verdict);
const isEntry = computed(() => verdict.value?.tier === 'entry');
const isVariant = computed(() => variantOf(verdict.value) !== undefined);
const rival = computed(() => {
  const best = verdict.value?.best;
  return best && best.text.toLowerCase() !== verdict.value?.text.toLowerCase() ? best : undefined;
});
</script>

<template>
  <section class="assessment stack" aria-label="Assessment" tabindex="0" :aria-busy="assessment.stale">
    <p v-if="task.error" class="muted small">It cannot be assessed. {{ withoutFlags(task.error) }}</p>
    <ProgressBar v-else-if="task.progress" :progress="task.progress" />
    <template v-else-if="verdict">
      <div class="row small" role="status">
        <span v-if="assessment.stale" class="muted">Assessing…</span>
        <span v-else-if="isEntry" class="badge good">In your term base</span>
        <span v-else-if="isVariant" class="muted"
          >The translation of an entry that spells the term differently.</span
        >
        <template v-else>
          <ConfidenceMeter :confidence="verdict.confidence" :warnings="verdict.warnings" />
          <span v-if="verdict.warnings.length === 0" class="muted">{{
            FITS[verdictOf(verdict.confidence).tone]
          }}</span>
        </template>
      </div>
      <WarningList
        :warnings="verdict.warnings"
        :confidence="verdict.confidence"
        @hidden="$emit('warningsHidden', $event)"
      />
      <p v-for="limit in verdict.unchecked" :key="limit" class="muted small">{{ limit }}</p>
      <p v-if="rival" class="small">
        <span class="muted"
          >{{ rival.tier === 'entry' ? 'Your term base has' : 'Termwright would propose' }}
        </span>
        <button type="button" class="link serif" title="Use this wording" @click="$emit('take', rival.text)">
          <TermText :text="rival.text" :lang="to" />
        </button>
      </p>
      <EvidenceList :evidence="verdict.evidence" :from="from" :to="to" />
    </template>
    <p v-else class="muted small">
      Type a translation, or paste one from a colleague or a machine translator, to see how it fits your term
      base.
    </p>
  </section>
</template>

<style scoped>
.assessment {
  position: relative;
  min-height: 3.6rem;
  max-height: 24rem;
  padding: var(--space-2) var(--space-3);
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

/* It gives way in a low window, but not so far as to cut off the first warning. */
.assessment:has([aria-label='Warnings']) {
  min-height: 5.6rem;
}

.link {
  margin-inline-start: 0.3em;
}
</style>
