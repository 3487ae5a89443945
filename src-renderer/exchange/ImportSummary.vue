<script setup lang="ts">
import { computed } from 'vue';
import type { ImportReport } from '../../src-main/core/exchange.ts';
import { counted, formatNumber, languageName, withoutFlags } from '../wording/format.ts';
import ChangeList from './ChangeList.vue';

const { report } = defineProps<{ report: ImportReport }>();

const headline = computed(() => {
  const added = [
    report.concepts > 0 && counted(report.concepts, 'entry', 'entries'),
    report.terms > 0 && counted(report.terms, 'term'),
    report.segments > 0 && counted(report.segments, 'segment'),
    report.inflections > 0 && counted(report.inflections, 'inflected form'),
  ].filter((part) => part !== false);
  const done = [
    added.length > 0 && `Added ${new Intl.ListFormat('en-GB').format(added)}.`,
    report.changed && `Changed ${counted(report.changed, 'entry', 'entries')}.`,
    report.withdrawn && `Withdrew ${counted(report.withdrawn, 'entry', 'entries')}.`,
  ];
  return done.filter(Boolean).join(' ') || 'Nothing new was added.';
});

const languages = computed(() =>
  Object.entries(report.languages)
    .filter(([, terms]) => terms > 0)
    .map(([tag, terms]) => `${languageName(tag)} ${formatNumber(terms)}`)
    .join(' · '),
);

const lists = computed(() =>
  [
    { title: 'Skipped', total: report.skippedCount, items: report.skipped, open: true },
    { title: 'Merged with an entry already there', total: report.merged, items: report.merges, open: false },
  ].filter(({ total }) => total > 0),
);
</script>

<template>
  <div role="status">
    <p class="headline serif">{{ headline }}</p>
    <p class="muted">{{ languages }}</p>
  </div>
  <p v-for="warning in report.warnings" :key="warning" class="notice caution">{{ withoutFlags(warning) }}</p>
  <ChangeList :report="report" />
  <details v-for="{ title, total, items, open } in lists" :key="title" :open="open">
    <summary>{{ title }}: {{ formatNumber(total) }}</summary>
    <div class="scroll" tabindex="0" role="group" :aria-label="title">
      <table class="table small">
        <thead>
          <tr>
            <th>Where</th>
            <th>Why</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ where, reason }, place) in items" :key="place">
            <td>{{ where }}</td>
            <td>{{ withoutFlags(reason) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="total > items.length" class="muted small">
      The first {{ formatNumber(items.length) }} are listed.
    </p>
  </details>
  <p v-if="report.credit" class="muted small">{{ report.credit }}</p>
</template>

<style scoped>
.headline {
  font-size: var(--text-lg);
}

summary {
  font-weight: 600;
  cursor: pointer;
}

.scroll {
  max-height: 12rem;
}

td {
  overflow-wrap: break-word;
}
</style>
