<script setup lang="ts">
import type { CompoundPart } from '../../src-main/features/look-up/calls.ts';
import TermText from '../components/TermText.vue';
import EntryLink from '../evidence/EntryLink.vue';

defineProps<{ parts: CompoundPart[]; from: string; to: string }>();
</script>

<template>
  <ul>
    <li v-for="(part, place) in parts" :key="place">
      <div class="part">
        <TermText :text="part.text" :lang="from" />
        <template v-for="(pair, index) in part.translations" :key="index">
          <span class="muted">{{ index === 0 ? ' → ' : ', ' }}</span>
          <EntryLink :concept="pair.concept"
            ><TermText :text="pair.target" :lang="to" class="serif"
          /></EntryLink>
          <span v-if="pair.reference" class="muted small"> ({{ pair.reference }})</span>
        </template>
        <span v-if="part.translations.length + part.parts.length === 0" class="none muted small"
          >no entry has this</span
        >
      </div>
      <CompoundTree v-if="part.parts.length > 0" :parts="part.parts" :from="from" :to="to" class="branches" />
    </li>
  </ul>
</template>

<style scoped>
.part {
  line-height: 1.7;
}

.none {
  margin-inline-start: var(--space-2);
}

.branches {
  margin-inline-start: 0.4rem;
}

.branches > li {
  position: relative;
  padding-inline-start: 1.2rem;
}

.branches > li::before,
.branches > li:not(:last-child)::after {
  position: absolute;
  inset: 0 auto 0 0;
  border-left: 1px solid var(--line-strong);
  content: '';
}

.branches > li::before {
  width: 0.8rem;
  height: 0.9rem;
  border-bottom: 1px solid var(--line-strong);
}
</style>
