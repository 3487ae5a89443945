<script setup lang="ts">
import type { ExportPreview } from '../../src-main/core/exchange.ts';

defineProps<{ preview: ExportPreview }>();
</script>

<template>
  <table class="table small">
    <thead v-if="preview.headingRows > 0">
      <tr v-for="(row, index) in preview.rows.slice(0, preview.headingRows)" :key="index">
        <component :is="heading ? 'th' : 'td'" v-for="(heading, place) in row" :key="place" dir="auto">{{
          heading
        }}</component>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, index) in preview.rows.slice(preview.headingRows)" :key="index">
        <td v-for="(cell, place) in row" :key="place">
          <div class="cell" dir="auto" :title="cell">{{ cell }}</div>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
thead {
  position: sticky;
  top: 0;
  background: var(--surface-sunken);
  white-space: nowrap;
}

.cell {
  max-width: 20rem;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
