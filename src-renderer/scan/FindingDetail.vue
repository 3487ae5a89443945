<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { differencesInWords } from '../../src-main/core/differences.ts';
import AppButton from '../components/AppButton.vue';
import TermText from '../components/TermText.vue';
import EntryLink from '../evidence/EntryLink.vue';
import { useShortcuts } from '../keyboard/shortcuts.ts';
import AwaitingNote from '../look-up/AwaitingNote.vue';
import { useNavigation } from '../stores/navigation.ts';
import { usePair } from '../stores/pair.ts';
import { formatNumber } from '../wording/format.ts';
import { listed } from '../wording/sources.ts';
import { type Finding, isKnown } from './marks.ts';
import { useScan } from './store.ts';

const { finding } = defineProps<{ finding: Finding }>();
const navigation = useNavigation();
const pair = usePair();
const scan = useScan();

useShortcuts('Term in the document', [
  { keys: 'ArrowRight', label: 'Next use', run: () => scan.stepUse(1) },
  { keys: 'ArrowLeft', label: 'Use before', run: () => scan.stepUse(-1) },
  { keys: 'Enter', label: 'Look it up', run: () => navigation.lookUp(finding.term, finding.context) },
]);
</script>

<template>
  <section class="toolbar scan-detail" aria-label="Chosen term">
    <div class="about">
      <template v-if="isKnown(finding)">
        <EntryLink :concept="finding.concepts[0]"
          ><strong><TermText :text="finding.term" :lang="pair.from" /></strong
        ></EntryLink>
        <template v-if="finding.translations.length > 0">
          <span class="muted"> → </span>
          <TermText class="serif" :text="finding.translations.join('; ')" :lang="pair.to" />
        </template>
        <p v-if="finding.deprecated" class="small">
          <span class="badge danger">Do not use</span>
          <template v-if="finding.instead.length > 0">
            Your term base prefers
            <TermText :text="finding.instead.join('; ')" :lang="pair.from" />.</template
          >
        </p>
        <p v-if="finding.inflected.length > 0" class="small muted">
          Found inflected as <TermText :text="finding.inflected.join(', ')" :lang="pair.from" />
        </p>
        <p v-for="{ text, differences } in finding.variants" :key="text" class="small muted">
          Found as <TermText :text="text" :lang="pair.from" />, which differs in
          {{ differencesInWords(differences) }}
        </p>
        <AwaitingNote
          v-if="finding.awaiting"
          class="small"
          :note="finding.awaiting.note"
          :pair="{ ...pair.direction, source: finding.term, target: finding.awaiting.translation }"
        />
      </template>
      <template v-else>
        <strong><TermText :text="finding.term" :lang="pair.from" /></strong>
        <template v-if="finding.references">
          <span class="muted"> → </span>
          <TermText class="serif" :text="finding.translations?.join('; ') ?? ''" :lang="pair.to" />
          <p class="small muted">
            In {{ listed(finding.references)
            }}<template v-if="finding.heldAs">
              as <TermText :text="finding.heldAs" :lang="pair.from" /></template
            >, and not in your term base
          </p>
        </template>
        <p v-else class="small muted">
          {{ finding.likely ? 'Looks like' : 'May be' }} a term, and is not in your term base
        </p>
      </template>
      <p v-if="finding.fullForm ?? finding.abbreviation" class="small muted">
        {{ finding.fullForm ? 'The text says that it stands for' : 'The text abbreviates it as' }}
        <TermText :text="finding.fullForm ?? finding.abbreviation ?? ''" :lang="pair.from" />
      </p>
      <p v-if="finding.files" class="small muted truncate">Used in {{ listed(finding.files) }}</p>
    </div>
    <div v-if="finding.count > 1" class="uses">
      <AppButton variant="quiet" small data-stepper aria-label="Use before" @click="scan.stepUse(-1)"
        ><ChevronLeft
      /></AppButton>
      <span class="number small muted"
        >{{ formatNumber(scan.use + 1) }} of {{ formatNumber(finding.count) }}</span
      >
      <AppButton variant="quiet" small data-stepper aria-label="Next use" @click="scan.stepUse(1)"
        ><ChevronRight
      /></AppButton>
    </div>
    <AppButton keys="Enter" @click="navigation.lookUp(finding.term, finding.context)">Look up</AppButton>
  </section>
</template>

<style scoped>
.uses {
  display: flex;
  flex: none;
  align-items: center;
}
</style>
