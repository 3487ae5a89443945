<script setup lang="ts">
defineProps<{ message: string | null }>();
</script>

<template>
  <p v-if="message" class="notice danger" role="alert">{{ message }}</p>
</template>
