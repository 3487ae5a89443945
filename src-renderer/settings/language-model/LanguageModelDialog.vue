<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { DEFAULT_SHARE, type Share } from '../../../src-main/core/language-model.ts';
import type { GrantedFile } from '../../../src-main/features/call.ts';
import type { InputOf } from '../../../src-main/features/index.ts';
import { bridge } from '../../bridge/index.ts';
import AppButton from '../../components/AppButton.vue';
import AppDialog from '../../components/AppDialog.vue';
import ErrorNotice from '../../components/ErrorNotice.vue';
import ProgressBar from '../../components/ProgressBar.vue';
import { useTask } from '../../components/use-task.ts';
import { useLanguageModel } from '../../stores/language-model.ts';
import { useNavigation } from '../../stores/navigation.ts';
import { usePair } from '../../stores/pair.ts';
import { useTermBase } from '../../stores/term-base.ts';
import AddressForm from './AddressForm.vue';
import DownloadNote from './DownloadNote.vue';
import OfferedModelRow from './OfferedModelRow.vue';
import ShareChoice from './ShareChoice.vue';
import TestResult from './TestResult.vue';
import { useAddress } from './use-address.ts';
import { actionFor, canGet, useModelOffer } from './use-model-offer.ts';
import { useModelTest } from './use-model-test.ts';

const OWN_FILE = 'own file';

const navigation = useNavigation();
const pair = usePair();
const termBase = useTermBase();
const model = useLanguageModel();
const offer = useModelOffer(() => pair.direction);
const task = useTask();
const test = useModelTest();

const place = ref(model.current?.kind === 'address' ? 'address' : 'inside');
const draft = ref(useAddress());
const inside = model.current?.kind === 'file' ? model.current : undefined;
const picked = ref(inside && (inside.id ?? OWN_FILE));
const chosen = computed({
  get: () => picked.value ?? offer.value?.models[0].id,
  set: (id) => (picked.value = id),
});
const offered = computed(() => offer.value?.models.find(({ id }) => id === chosen.value));
const file = shallowRef<GrantedFile>();
const fileName = computed(() => file.value?.name ?? (inside && !inside.id ? inside.name : undefined));
const share = ref<Share>(inside?.share ?? DEFAULT_SHARE.inside);

const atAddress = computed(() => ({
  address: draft.value.address,
  name: draft.value.name,
  key: draft.value.key,
}));
watch([atAddress, place], test.clear);

const ready = computed(() => {
  if (task.running) return false;
  if (place.value === 'address') return draft.value.complete;
  return offer.value && offered.value ? canGet(offer.value, offered.value) : Boolean(fileName.value);
});
const action = computed(() => {
  if (place.value === 'address') return 'Agree and turn on';
  return offered.value ? actionFor(offered.value) : 'Turn on';
});

/** Settings shows what has become of it. */
const back = (): void => navigation.openDialog('settings');

async function pick(): Promise<void> {
  const [granted] = await bridge.pickFiles('language-model');
  if (granted) [file.value, picked.value] = [granted, OWN_FILE];
}

async function save(): Promise<void> {
  if (!ready.value) return;
  if (place.value === 'inside' && offered.value) {
    void model.get(offered.value, share.value);
    return back();
  }
  const choice: InputOf<'setLanguageModel'> =
    place.value === 'address'
      ? { ...atAddress.value, share: draft.value.share }
      : { file: file.value?.token, copy: bridge.host === 'browser', share: share.value };
  if (await task.run(() => model.set(choice))) back();
}
</script>

<template>
  <AppDialog title="Language model" medium @close="back" @submit="place === 'inside' && save()">
    <fieldset>
      <legend>Where it runs</legend>
      <label class="choice"
        ><input v-model="place" type="radio" name="place" value="inside" :autofocus="place === 'inside'" />
        Inside Termwright</label
      >
      <label class="choice">
        <input v-model="place" type="radio" name="place" value="address" :autofocus="place === 'address'" />
        At an address
        <span class="muted small">Ollama, LM Studio, your company’s server or a paid service</span>
      </label>
    </fieldset>
    <template v-if="place === 'address'">
      <AddressForm v-model="draft" />
      <TestResult :test="test" />
    </template>
    <template v-else-if="offer">
      <fieldset class="models">
        <legend>Model</legend>
        <OfferedModelRow v-for="each in offer.models" :key="each.id" :offer="offer" :model="each">
          <input v-model="chosen" type="radio" name="model" :value="each.id" />
          <template #after>
            <button
              v-if="each.bytesToFetch < each.bytes && !model.download.running"
              type="button"
              class="link delete"
              :aria-label="`Delete the file of ${each.name}`"
              @click="task.run(() => model.deleteFile(each))"
            >
              Delete its file
            </button>
          </template>
        </OfferedModelRow>
        <div class="row">
          <label class="choice">
            <input v-model="chosen" type="radio" name="model" :value="OWN_FILE" />
            <strong>A file of your own</strong>
            <bdi class="muted">{{ fileName ?? 'A chat or translation model in the GGUF format' }}</bdi>
          </label>
          <AppButton class="push" small @click="pick">Choose a file…</AppButton>
        </div>
      </fieldset>
      <ShareChoice v-model="share" legend="What it may be shown" />
      <DownloadNote :offer="offer" :model="offered" />
    </template>
    <ErrorNotice :message="task.error" />
    <template #actions>
      <ProgressBar v-if="task.running" class="grow" :progress="null" />
      <p v-else class="grow muted truncate">
        For the term base <bdi>{{ termBase.info.name }}</bdi>
      </p>
      <AppButton
        v-if="place === 'address'"
        :disabled="!ready"
        title="Sends one example term, and nothing of yours"
        @click="test.run(atAddress)"
        >Test</AppButton
      >
      <AppButton @click="back">Cancel</AppButton>
      <!-- Enter in a field must not count as agreeing. -->
      <AppButton variant="primary" :disabled="!ready" @click="save">{{ action }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.models > div {
  padding-block: 0.15rem 0.3rem;
  border-bottom: 1px solid var(--line);
}

.models input {
  width: 0.9rem;
}

.models bdi {
  overflow-wrap: anywhere;
}

.delete {
  margin-inline-start: var(--space-2);
}
</style>
