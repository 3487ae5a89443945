<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import {
  gigabytes,
  type LanguageModelOffer,
  type OfferedModel,
} from '../../../src-main/core/language-model.ts';

/** The default slot takes the check box or radio button that chooses it. */
const { model, offer } = defineProps<{ model: OfferedModel; offer: LanguageModelOffer }>();

/** What the system, a CAT tool and Termwright itself take beside it. */
const OTHER_MEMORY_BYTES = 4e9;

const size = computed(() => {
  if (model.bytesToFetch === 0) return 'On this computer';
  const left = model.bytesToFetch < model.bytes * 0.95 ? `${gigabytes(model.bytesToFetch)} left of ` : '';
  return left + gigabytes(model.bytes);
});
const caution = computed(() => {
  if (!model.servesPair) return 'Not made for your pair of languages.';
  const tight = offer.memoryBytes < model.memoryBytes + OTHER_MEMORY_BYTES;
  return tight
    ? `This computer has ${gigabytes(offer.memoryBytes)} of memory, so it may slow your other programs.`
    : '';
});
</script>

<template>
  <div :class="{ choosable: $slots.default }">
    <component :is="$slots.default ? 'label' : 'p'" class="choice">
      <slot />
      <strong>{{ model.name }}</strong>
      <span class="muted">{{ model.covers }}</span>
      <span class="push muted small number">{{ size }}</span>
    </component>
    <p class="muted small detail">
      Needs about {{ gigabytes(model.memoryBytes) }} of memory. By {{ model.maker }}, {{ model.licence }}:
      free for commercial use.
      <a
        :href="model.termsOfUse"
        target="_blank"
        rel="noreferrer"
        :aria-label="`Terms of use of ${model.name}`"
        >Terms of use</a
      >
      <slot name="after" />
    </p>
    <p v-if="caution" class="small detail caution"><TriangleAlert /> {{ caution }}</p>
  </div>
</template>

<style scoped>
.choice {
  display: flex;
}

strong,
a,
.number {
  white-space: nowrap;
}

.choice :slotted(input) {
  width: 0.9rem;
}

.choosable .detail {
  padding-inline-start: 1.3rem;
}

.caution {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  color: var(--caution);
}
</style>
