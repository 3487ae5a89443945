<script setup lang="ts">
import { computed, ref } from 'vue';
import { KEY_VARIABLE, type KeyPlace } from '../../../src-main/core/language-model.ts';
import { bridge } from '../../bridge/index.ts';
import AppButton from '../../components/AppButton.vue';
import ErrorNotice from '../../components/ErrorNotice.vue';
import RequestPreview from './RequestPreview.vue';
import ShareChoice from './ShareChoice.vue';
import type { AddressDraft } from './use-address.ts';

const draft = defineModel<AddressDraft>({ required: true });

const USUAL_ADDRESSES = {
  Ollama: 'http://localhost:11434/v1',
  'LM Studio': 'http://localhost:1234/v1',
  'llama-server': 'http://localhost:8080/v1',
};
const KEPT: Record<KeyPlace, string> = {
  'key-store': 'Kept in the system’s key store',
  memory: 'Kept only until Termwright closes',
  environment: `Taken from ${KEY_VARIABLE}, where that is set`,
};

/** Half an address is no mistake yet. */
const typing = ref(false);
const withKey = computed(
  () => Boolean(draft.value.key) || ![null, 'environment'].includes(draft.value.keptKey),
);

function typeKey({ target }: Event): void {
  draft.value.key = (target as HTMLInputElement).value || undefined;
}
</script>

<template>
  <div>
    <label class="field">
      <span>Address, from the service or from whoever runs the server</span>
      <input
        v-model.trim="draft.address"
        placeholder="https://example.com/v1"
        maxlength="2000"
        spellcheck="false"
        autocomplete="off"
        @focus="typing = true"
        @blur="typing = false"
      />
    </label>
    <p class="row muted small usual">
      Or the usual one of
      <button
        v-for="(address, server) in USUAL_ADDRESSES"
        :key="server"
        type="button"
        class="link"
        @click="draft.address = address"
      >
        {{ server }}
      </button>
    </p>
  </div>
  <ErrorNotice :message="typing ? null : draft.previewing.error" />
  <div class="line">
    <label class="field">
      <span>Key, if it needs one</span>
      <input
        type="password"
        autocomplete="off"
        maxlength="8000"
        :value="draft.key"
        :placeholder="draft.keptKey ? KEPT[draft.keptKey] : ''"
        @input="typeKey"
      />
    </label>
    <AppButton v-if="draft.keptKey" @click="draft.key = ''">Remove the key</AppButton>
  </div>
  <p v-if="draft.key" class="muted small hint">
    {{
      bridge.host === 'desktop'
        ? 'It is kept in the system’s key store'
        : 'In a browser it is kept only until Termwright closes'
    }}, and goes to this address alone.
  </p>
  <div class="line">
    <label class="field">
      <span>Model</span>
      <select v-if="draft.models?.length" v-model="draft.name">
        <option value="" disabled>Choose one of {{ draft.models.length }}</option>
        <option v-for="name in new Set([draft.name, ...draft.models].filter(Boolean))" :key="name">
          {{ name }}
        </option>
      </select>
      <input v-else v-model.trim="draft.name" maxlength="300" spellcheck="false" autocomplete="off" />
    </label>
    <AppButton v-if="draft.models?.length" @click="draft.models = undefined">Type a name</AppButton>
    <AppButton v-else-if="draft.listing.running" @click="draft.listing.cancel">Stop listing</AppButton>
    <AppButton v-else :disabled="!draft.preview" @click="draft.list">List its models</AppButton>
  </div>
  <ErrorNotice
    :message="
      draft.models?.length === 0
        ? 'That server lists no models. Load one there, or type its name.'
        : draft.listing.error
    "
  />
  <ShareChoice v-model="draft.share" legend="What it may be sent" />
  <RequestPreview v-if="draft.preview" :preview="draft.preview" :with-key="withKey" />
</template>

<style scoped>
.line {
  display: flex;
  align-items: end;
  gap: var(--space-2);
}

.line .field {
  flex: 1;
}

.usual {
  margin-top: 0.15rem;
}

.hint {
  margin-top: calc(0.15rem - var(--space-3));
}
</style>
