<script setup lang="ts">
import { computed, ref } from 'vue';
import { requireLanguage } from '../../src-main/core/languages.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { messageOf } from '../stores/toasts.ts';
import { languageName } from '../wording/format.ts';
import AppButton from './AppButton.vue';
import AppDialog from './AppDialog.vue';
import ErrorNotice from './ErrorNotice.vue';

/** `none` is the caption of the empty choice, where there is one. `offered` adds to the languages of the term base and its references. */
const { modelValue, offered = [] } = defineProps<{
  modelValue: string;
  label: string;
  none?: string;
  offered?: string[];
}>();
const emit = defineEmits<{ 'update:modelValue': [language: string] }>();

const OTHER = '*';
const termBase = useTermBase();
const pair = usePair();
const languages = computed(() =>
  [
    ...new Set([
      modelValue,
      pair.from,
      pair.to,
      ...offered,
      ...termBase.languages,
      ...termBase.referenceLanguages,
    ]),
  ]
    .filter((tag) => tag !== '')
    .map((tag) => ({ tag, name: languageName(tag) }))
    .sort((a, b) => a.name.localeCompare(b.name)),
);

const other = ref<{ name: string; error: string | null } | null>(null);

function onChange({ target }: Event): void {
  const select = target as HTMLSelectElement;
  if (select.value !== OTHER) return emit('update:modelValue', select.value);
  select.value = modelValue;
  other.value = { name: '', error: null };
}

function chooseOther(name: string): void {
  try {
    emit('update:modelValue', requireLanguage(name));
    other.value = null;
  } catch (error) {
    other.value = { name, error: messageOf(error) };
  }
}
</script>

<template>
  <select :value="modelValue" :aria-label="label" :title="languageName(modelValue)" @change="onChange">
    <option v-if="none" value="">{{ none }}</option>
    <option v-for="{ tag, name } in languages" :key="tag" :value="tag">{{ name }}</option>
    <option :value="OTHER">Another language…</option>
  </select>
  <Teleport v-if="other" to="body">
    <AppDialog title="Another language" @close="other = null" @submit="chooseOther(other.name)">
      <label class="field">
        <span>Its name or code, such as German, suomi or pt-BR</span>
        <input v-model="other.name" autofocus required />
      </label>
      <ErrorNotice :message="other.error" />
      <template #actions>
        <AppButton @click="other = null">Cancel</AppButton>
        <AppButton variant="primary" type="submit">Choose</AppButton>
      </template>
    </AppDialog>
  </Teleport>
</template>
