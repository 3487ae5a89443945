<script setup lang="ts">
import { useId, useTemplateRef, watch } from 'vue';
import { useSettings } from '../stores/settings.ts';
import { drawPlot } from './draw-plot.ts';
import type { Figure } from './figure.ts';

const { figure } = defineProps<{ figure: Figure }>();
const settings = useSettings();
const canvas = useTemplateRef('canvas');
const id = useId();

watch(
  // The settings hold the theme and the text size.
  () => [canvas.value, figure, settings.dark, JSON.stringify(settings.values)],
  (_now, _before, onCleanup) => {
    const drawing = canvas.value && figure.plot && drawPlot(canvas.value, figure.plot);
    onCleanup(() => drawing?.destroy());
  },
  { flush: 'post' },
);
</script>

<template>
  <section :aria-labelledby="`${id}-title`">
    <h3 :id="`${id}-title`">{{ figure.title }}</h3>
    <p :id="`${id}-finding`" class="muted">{{ figure.finding }}</p>
    <div :class="{ plot: figure.plot }">
      <canvas
        v-if="figure.plot"
        ref="canvas"
        role="img"
        :aria-label="`Chart: ${figure.title}`"
        :aria-describedby="`${id}-finding`"
      />
    </div>
    <details v-if="figure.table.rows.length > 0" class="small">
      <summary class="muted">Show the figures</summary>
      <table class="table number" :aria-labelledby="`${id}-title`">
        <thead>
          <tr>
            <th v-for="column in figure.table.columns" :key="column" scope="col">{{ column }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="row in figure.table.rows" :key="row[0]">
            <td v-for="(cell, index) in row" :key="index">{{ cell }}</td>
          </tr>
        </tbody>
      </table>
    </details>
  </section>
</template>

<style scoped>
/* Charts side by side line up, however long their texts are. */
section {
  display: grid;
  grid-row: span 4;
  grid-template-columns: minmax(0, 1fr);
  grid-template-rows: subgrid;
  gap: var(--space-1);
  padding-bottom: var(--space-4);
}

.plot {
  position: relative;
  height: 14rem;
  margin-top: var(--space-2);
  font-size: var(--text-xs);
}

summary {
  width: fit-content;
  min-height: 24px;
  cursor: pointer;
}

.table :is(th, td):not(:first-child) {
  text-align: end;
}
</style>
