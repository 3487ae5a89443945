<script setup lang="ts">
import { onUnmounted, shallowRef } from 'vue';
import type { KeptExport } from '../../src-main/core/exchange.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import { attempt } from '../stores/toasts.ts';

/** A file that was held comes free without any event to say so. */
const REFRESH_MS = 2000;

const kept = shallowRef<KeptExport[]>([]);

async function refresh(): Promise<void> {
  kept.value = await bridge.call('listKeptExports', {}).catch(() => kept.value);
}

function stop(id: string): void {
  void attempt(async () => void (kept.value = await bridge.call('stopKeepingExport', { id })));
}

void refresh();
const timer = setInterval(() => kept.value.length > 0 && void refresh(), REFRESH_MS);
onUnmounted(() => clearInterval(timer));
</script>

<template>
  <ul v-if="kept.length > 0" class="small" aria-label="Files kept up to date">
    <li v-for="{ id, path, hindrance } in kept" :key="id" class="notice" :class="{ caution: hindrance }">
      <span>
        {{ hindrance ? 'Not up to date:' : 'Kept up to date:' }} <bdi>{{ path }}</bdi>
        <template v-if="hindrance"><br />{{ hindrance }}</template>
      </span>
      <AppButton small :aria-label="`Stop updating ${path}`" @click="stop(id)">Stop</AppButton>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  gap: var(--space-1);
}

li {
  display: grid;
  grid-template-columns: 1fr auto;
  align-items: center;
  gap: var(--space-2);
}
</style>
