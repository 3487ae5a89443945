<script setup lang="ts">
/** Imported fields that have no home of their own. One that is emptied is dropped on saving. */
import type { Field } from '../../src-main/core/entry.ts';

const fields = defineModel<Field[]>({ required: true });
</script>

<template>
  <label v-for="(field, index) in fields" :key="index" class="field">
    <span class="truncate">{{ field.name }}</span>
    <textarea v-model="field.value" rows="1" dir="auto" />
  </label>
</template>
