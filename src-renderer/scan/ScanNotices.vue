<script setup lang="ts">
import { computed } from 'vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import { ENCODINGS } from '../wording/encodings.ts';
import { withoutFlags } from '../wording/format.ts';
import { useScan } from './store.ts';

const scan = useScan();
const messages = computed(() => [scan.task.error ?? [], scan.result?.warnings ?? []].flat());

/** The files, where a message offers to choose its encoding or one has been chosen. */
const doubtful = computed(() => {
  const { source } = scan;
  if (!source || 'text' in source) return null;
  return source.encoding || messages.value.some((message) => message.includes('--encoding')) ? source : null;
});
</script>

<template>
  <div v-if="messages.length > 0 || doubtful" class="toolbar notices">
    <ErrorNotice v-if="scan.task.error" :message="scan.task.error" />
    <p v-for="warning in scan.result?.warnings" :key="warning" class="notice caution">
      {{ withoutFlags(warning) }}
    </p>
    <label v-if="doubtful" class="field">
      <span>Encoding</span>
      <select
        :value="doubtful.encoding ?? ''"
        @change="
          scan.reread({
            files: doubtful.files,
            encoding: ($event.target as HTMLSelectElement).value || undefined,
          })
        "
      >
        <option value="">Automatic</option>
        <option v-for="(label, name) in ENCODINGS" :key="name" :value="name">{{ label }}</option>
      </select>
    </label>
  </div>
</template>

<style scoped>
.notices > :not(label) {
  flex: 1;
}
</style>
