<script setup lang="ts">
import {
  DISAGREEMENT_NAMES,
  type DisagreementKind,
  FAULT_NAMES,
  type FaultKind,
} from '../../src-main/core/findings.ts';
import { toneOf } from './tone.ts';

const NAMES = { ...DISAGREEMENT_NAMES, ...FAULT_NAMES };

defineProps<{ kind: DisagreementKind | FaultKind }>();
</script>

<template>
  <span class="badge" :class="toneOf(kind)">{{ NAMES[kind] }}</span>
</template>
