<script setup lang="ts">
import { bridge, isQuickLookUp } from './bridge/index.ts';
import AppButton from './components/AppButton.vue';
import EmptyState from './components/EmptyState.vue';
import { openDialogs } from './components/open-dialogs.ts';
import ToastList from './components/ToastList.vue';
import { useTask } from './components/use-task.ts';
import MainWindow from './frame/MainWindow.vue';
import QuickLookUp from './look-up/QuickLookUp.vue';
import { useTermBase } from './stores/term-base.ts';

const termBase = useTermBase();
const opening = useTask();

function open(call: 'currentTermBase' | 'openSample'): void {
  void opening.run(async () => termBase.adopt(await bridge.call(call, {})));
}

open('currentTermBase');
</script>

<template>
  <template v-if="termBase.id > 0">
    <QuickLookUp v-if="isQuickLookUp" />
    <MainWindow v-else />
  </template>
  <main v-else-if="opening.error">
    <EmptyState title="The term base could not be opened">
      <p role="alert">{{ opening.error }}</p>
      <template #actions>
        <AppButton variant="primary" @click="open('currentTermBase')">Try again</AppButton>
        <AppButton @click="open('openSample')">Open the sample</AppButton>
      </template>
    </EmptyState>
  </main>
  <ToastList v-if="openDialogs.length === 0" />
</template>
