<script setup lang="ts">
/** An empty queue must not hide that terms wait under another pair of languages. */
import { computed, shallowRef } from 'vue';
import type { WaitingDirection } from '../../src-main/termbase/queue/directions.ts';
import { bridge } from '../bridge/index.ts';
import { usePair } from '../stores/pair.ts';
import { useSettings } from '../stores/settings.ts';
import { attempt } from '../stores/toasts.ts';
import { counted, languageName } from '../wording/format.ts';

const pair = usePair();
const settings = useSettings();
const all = shallowRef<WaitingDirection[]>([]);
const others = computed(() => all.value.filter(({ from, to }) => from !== pair.from || to !== pair.to));
void attempt(async () => (all.value = await bridge.call('queuedDirections', {})));
</script>

<template>
  <p v-for="{ from, to, total } in others" :key="`${from} ${to}`" class="notice">
    Another queue has {{ counted(total, 'term') }}:
    <button type="button" class="link" @click="settings.update({ languagePair: { from, to } })">
      switch to {{ languageName(from) }} → {{ languageName(to) }}
    </button>
  </p>
</template>
