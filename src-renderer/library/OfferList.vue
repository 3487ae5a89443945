<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { megabytes } from '../../src-main/core/library.ts';
import ErrorNotice from '../components/ErrorNotice.vue';
import type { Offer } from './use-offer.ts';

const { offer } = defineProps<{ offer: Offer }>();

function toggle(id: string): void {
  const { declined } = offer;
  if (!declined.delete(id)) declined.add(id);
}
</script>

<template>
  <ErrorNotice :message="offer.error" />
  <p v-if="!offer.served" class="muted">
    No published reference has both of these languages. A file of your own can serve as one.
  </p>
  <template v-else-if="offer.references.length > 0">
    <ul aria-label="Published references">
      <li v-for="each in offer.references" :key="each.id">
        <label class="choice">
          <input
            type="checkbox"
            :checked="offer.chosen.includes(each)"
            :disabled="!offer.host && each.bytesToFetch > 0"
            @change="toggle(each.id)"
          />
          <strong>{{ each.name }}</strong>
          <span class="muted">{{ each.covers }}</span>
          <span class="push muted small number">{{
            each.bytesToFetch > 0 ? megabytes(each.bytesToFetch) : 'On this computer'
          }}</span>
        </label>
        <p class="muted small">
          {{ each.credit }}.
          <template v-if="!each.credit.includes(each.licence)">{{ each.licence }}. </template>
          <a
            :href="each.termsOfUse"
            target="_blank"
            rel="noreferrer"
            :aria-label="`Terms of use of ${each.name}`"
            >Terms of use</a
          >
        </p>
        <p v-if="each.caution" class="small caution"><TriangleAlert /> {{ each.caution }}</p>
      </li>
    </ul>
    <p v-if="!offer.host" class="muted small">
      Downloads are switched off on this computer. The same files can be added from a disk, under References.
    </p>
    <p v-else-if="offer.bytes > 0" class="muted small">
      This fetches {{ megabytes(offer.bytes) }} from {{ offer.host }}, once for all your term bases. None of
      your terms are sent.
    </p>
  </template>
</template>

<style scoped>
li {
  padding-block: 0.15rem 0.3rem;
  border-bottom: 1px solid var(--line);
}

.choice {
  display: flex;
}

.choice input {
  width: 0.9rem;
}

li p {
  padding-inline-start: 1.3rem;
}

a {
  white-space: nowrap;
}

.caution {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  color: var(--caution);
}
</style>
