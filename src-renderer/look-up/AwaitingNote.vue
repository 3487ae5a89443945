<script setup lang="ts">
import type { InputOf } from '../../src-main/features/index.ts';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import TermText from '../components/TermText.vue';
import { useTermBase } from '../stores/term-base.ts';
import { quoted } from '../wording/format.ts';

const { pair } = defineProps<{ note: string; pair: InputOf<'accept'> }>();

async function confirm(): Promise<void> {
  const { target, change } = await bridge.call('accept', pair);
  useTermBase().announce(`${quoted(target)} is confirmed.`, change);
}
</script>

<template>
  <p class="row">
    <span><strong>Awaiting the client:</strong> <TermText :text="note" lang="" /></span>
    <AppButton small @click="confirm">Mark as confirmed</AppButton>
  </p>
</template>
