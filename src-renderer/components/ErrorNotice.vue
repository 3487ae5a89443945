<script setup lang="ts">
import { withoutFlags } from '../wording/format.ts';

defineProps<{ message: string | null }>();
</script>

<template>
  <p v-if="message" class="notice danger" role="alert">{{ withoutFlags(message) }}</p>
</template>
