<script setup lang="ts">
import type { ComparedFact } from './entry-wording.ts';

defineProps<{ facts: readonly ComparedFact[] }>();
const TAGS = { added: 'ins', removed: 'del' };
</script>

<template>
  <dl>
    <template v-for="(fact, index) in facts" :key="index">
      <dt class="muted small truncate" :title="fact.name">{{ fact.name }}</dt>
      <dd>
        <span v-if="fact.change" class="visually-hidden">{{ fact.change }}: </span>
        <component :is="fact.change ? TAGS[fact.change] : 'span'">
          <bdi :lang="fact.language" :class="{ serif: fact.language }">{{ fact.value }}</bdi>
          <span v-if="fact.remark" class="small"> ({{ fact.remark }})</span>
        </component>
      </dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  position: relative;
  display: grid;
  grid-template-columns: 7.5rem minmax(0, 1fr);
  align-items: baseline;
  gap: 0.15rem var(--space-3);
}

dd {
  overflow-wrap: anywhere;
}

bdi {
  white-space: pre-line;
}

ins {
  background: var(--good-tint);
  color: var(--good);
  text-underline-offset: 0.2em;
}

del {
  background: var(--danger-tint);
  color: var(--danger);
}
</style>
