<script setup lang="ts">
import type { ImportPreview } from '../../src-main/core/exchange.ts';
import TermText from '../components/TermText.vue';
import { languageName } from '../wording/format.ts';

defineProps<{ preview: ImportPreview }>();
</script>

<template>
  <p v-if="preview.entries.length === 0" class="padded muted">
    No entries were found at the start of this file.
  </p>
  <table v-else class="table small">
    <thead>
      <tr>
        <th v-for="language in preview.languages" :key="language">{{ languageName(language) }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(entry, index) in preview.entries" :key="index">
        <td v-for="language in preview.languages" :key="language">
          <div
            v-for="(term, place) in entry.terms.filter((other) => other.language === language)"
            :key="place"
          >
            <TermText :text="term.text" :lang="language" />
            <span v-if="term.gender ?? term.partOfSpeech" class="badge">{{
              term.gender ?? term.partOfSpeech
            }}</span>
            <span v-if="term.status === 'deprecated'" class="badge danger">Do not use</span>
          </div>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
td {
  min-width: 10rem;
}

td .term {
  overflow-wrap: break-word;
}

.badge {
  margin-inline-start: var(--space-2);
}
</style>
