<script setup lang="ts">
import { computed } from 'vue';
import type { SegmentFinding } from '../../src-main/features/verify/calls.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import TermText from '../components/TermText.vue';
import { toneOf } from '../consistency/tone.ts';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useToasts } from '../stores/toasts.ts';
import { languageName, quoted } from '../wording/format.ts';
import { useVerification } from './store.ts';

const { finding } = defineProps<{ finding: SegmentFinding; from: string; to: string }>();
const emit = defineEmits<{ ruled: [] }>();
const navigation = useNavigation();
const verification = useVerification();
const verb = computed(() => (verification.isDismissed(finding) ? 'Bring back' : 'Dismiss'));

function toggle(findings: readonly SegmentFinding[]): void {
  emit('ruled');
  verification.toggle(findings);
}

async function openEntry(): Promise<void> {
  if (finding.concept !== undefined) await navigation.openConcept(finding.concept);
}

async function copy(): Promise<void> {
  await bridge.copyText(finding.expected);
  useToasts().show(`Copied ${quoted(finding.expected)}`);
}

useShortcuts('Verify', [
  {
    keys: 'D',
    label: 'Dismiss the finding, or bring it back',
    run: () => toggle([finding]),
  },
  {
    keys: 'A',
    label: 'The same for all about this term (never other numbers or opposites)',
    run: () => toggle(verification.alike),
  },
  { keys: ['E', 'Enter'], label: 'Open the entry', run: openEntry },
  { keys: 'Mod+C', label: 'Copy what is expected', when: () => finding.expected !== '', run: copy },
]);
</script>

<template>
  <div class="toolbar">
    <AppButton keys="D" @click="toggle([finding])">{{ verb }}</AppButton>
    <AppButton v-if="verification.alike.length > 1" keys="A" @click="toggle(verification.alike)"
      >{{ verb }} all {{ verification.alike.length }}
      {{ finding.concept === undefined ? 'repeats of this segment' : 'for this term' }}</AppButton
    >
    <AppButton v-if="finding.expected" keys="Mod+C" variant="quiet" @click="copy">Copy expected</AppButton>
    <AppButton v-if="finding.concept !== undefined" keys="E" variant="quiet" @click="openEntry"
      >Open entry</AppButton
    >
  </div>
  <div class="scroll padded stack" tabindex="0" role="region" aria-label="Segment">
    <h2>
      Segment {{ finding.segment }} <span class="muted small">{{ finding.where }}</span>
    </h2>
    <p class="notice" :class="toneOf(finding.kind)">{{ finding.message }}</p>
    <dl>
      <dt class="muted small">{{ languageName(from) }}</dt>
      <dd><TermText :text="finding.source" :lang="from" :marks="finding.sourceMarks" /></dd>
      <dt class="muted small">{{ languageName(to) }}</dt>
      <dd><TermText class="serif" :text="finding.target" :lang="to" :marks="finding.targetMarks" /></dd>
      <template v-if="finding.expected">
        <dt class="muted small">Expected</dt>
        <dd><TermText class="serif" :text="finding.expected" :lang="to" /></dd>
      </template>
    </dl>
    <p v-if="verification.isDismissed(finding)" class="muted small">
      You dismissed this finding. The report leaves it out.
    </p>
  </div>
</template>

<style scoped>
h2 span {
  font-weight: 400;
}

dl {
  display: grid;
  grid-template-columns: auto minmax(0, 48rem);
  align-items: baseline;
  gap: var(--space-3) var(--space-4);
}

dd {
  font-size: var(--text-lg);
}

dd .term {
  display: block;
}
</style>
