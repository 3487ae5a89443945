<script setup lang="ts">
import { shallowRef, watch } from 'vue';
import { bridge } from '../bridge/index.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import TermText from '../components/TermText.vue';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { attempt } from '../stores/toasts.ts';
import { languageName, quoted } from '../wording/format.ts';

const emit = defineEmits<{ close: [] }>();
const pair = usePair();
const termBase = useTermBase();
const phrases = shallowRef<string[]>();

async function bringBack(phrase: string): Promise<void> {
  const { change } = await bridge.call('stopIgnoring', { ...pair.direction, phrases: [phrase] });
  termBase.announce(`${quoted(phrase)} may be listed again.`, change);
}

watch(
  () => termBase.revision,
  () => attempt(async () => (phrases.value = (await bridge.call('listIgnored', pair.direction)).phrases)),
  { immediate: true },
);
</script>

<template>
  <AppDialog title="Ignored phrases" @close="emit('close')" @submit="emit('close')">
    <p class="muted">
      With this term base, no scan of {{ languageName(pair.from) }} lists them.
      <template v-if="phrases?.length === 0"
        >There are none yet: press X on a phrase that is no term.</template
      >
    </p>
    <ul v-if="phrases?.length">
      <li v-for="phrase in phrases" :key="phrase" class="row">
        <TermText :text="phrase" :lang="pair.from" />
        <AppButton
          class="push"
          variant="quiet"
          small
          :aria-label="`Bring back ${phrase}`"
          @click="bringBack(phrase)"
          >Bring back</AppButton
        >
      </li>
    </ul>
    <template #actions><AppButton type="submit" autofocus>Close</AppButton></template>
  </AppDialog>
</template>
