<script setup lang="ts">
import type { Progress } from '../../src-main/core/progress.ts';
import { percent } from '../wording/format.ts';
import AppButton from './AppButton.vue';

defineProps<{ progress: Progress | null; cancellable?: boolean }>();
defineEmits<{ cancel: [] }>();
</script>

<template>
  <div class="progress">
    <span class="truncate">{{ progress?.stage ?? 'Working' }}</span>
    <progress v-if="progress?.fraction == null" :aria-label="progress?.stage ?? 'Working'" />
    <template v-else>
      <progress :value="progress.fraction" :aria-label="progress.stage" />
      <span class="figure number muted">{{ percent(progress.fraction) }}</span>
    </template>
    <AppButton v-if="cancellable" small @click="$emit('cancel')">Cancel</AppButton>
  </div>
</template>

<style scoped>
.progress {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  min-width: 0;
}

progress {
  flex: 1 0 5rem;
  width: 5rem;
  height: 4px;
  overflow: hidden;
  border: 0;
  border-radius: 2px;
  appearance: none;
  background: var(--line);
}

progress::-webkit-progress-bar {
  background: none;
}

progress::-webkit-progress-value {
  background: var(--accent);
  transition: width 0.2s;
}

progress:indeterminate {
  background: linear-gradient(var(--accent) 0 0) 0 / 30% no-repeat var(--line);
  animation: sweep 1.2s ease-in-out infinite alternate;
}

.figure {
  min-width: 2.3em;
  text-align: end;
}

@keyframes sweep {
  to {
    background-position: 100%;
  }
}
</style>
