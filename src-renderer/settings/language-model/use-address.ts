import { computed, reactive, ref, shallowRef, watch } from 'vue';
import {
  DEFAULT_SHARE,
  type KeyPlace,
  type RequestPreview,
  type Share,
} from '../../../src-main/core/language-model.ts';
import { bridge } from '../../bridge/index.ts';
import { type Task, useTask } from '../../components/use-task.ts';
import { useLanguageModel } from '../../stores/language-model.ts';

/** A model at an address, as the user is filling it in. Nobody is contacted until a button is pressed. */
export interface AddressDraft {
  address: string;
  name: string;
  share: Share;
  /** Undefined leaves the key of this address as it is. */
  key: string | undefined;
  /** Where the key is that this address has already. */
  keptKey: KeyPlace | null;
  models: string[] | undefined;
  listing: Task;
  list: () => Promise<void>;
  /** Its `error` says what is wrong with the address. */
  previewing: Task;
  preview: RequestPreview | undefined;
  /** The preview on the screen is that of what would be saved. */
  complete: boolean;
}

export function useAddress(): AddressDraft {
  const model = useLanguageModel();
  const present = model.current?.kind === 'address' ? model.current : undefined;
  const address = ref(present?.address ?? '');
  const name = ref(present?.name ?? '');
  const share = ref<Share>(present?.share ?? DEFAULT_SHARE.address);
  const key = ref<string>();
  const models = shallowRef<string[]>();
  const preview = shallowRef<RequestPreview>();
  const [listing, previewing] = [useTask(), useTask()];
  const isPresent = computed(() => present !== undefined && preview.value?.address === present.address);

  watch(
    [address, name, share],
    async (_now, _before, onCleanup) => {
      let overtaken = false;
      onCleanup(() => (overtaken = true));
      const asked = { address: address.value, name: name.value || undefined, share: share.value };
      const shown = await previewing.run(async () =>
        asked.address ? bridge.call('previewLanguageModel', asked) : undefined,
      );
      if (!overtaken) preview.value = shown;
    },
    { immediate: true },
  );

  watch(address, () => {
    listing.cancel();
    listing.error = null;
    models.value = undefined;
  });

  // A key that was typed for one server must not follow the user to the next.
  let keyHost: string | undefined;
  const host = computed(() => preview.value && new URL(preview.value.address).host);
  watch(key, () => (keyHost = host.value));
  watch(host, () => keyHost && host.value !== keyHost && (key.value = undefined));

  async function list(): Promise<void> {
    const asked = { address: address.value, key: key.value };
    models.value = (await listing.run(({ signal }) => bridge.call('listLanguageModels', asked, { signal })))
      ?.models;
    if (models.value?.length === 1 && !name.value) name.value = models.value[0];
  }

  return reactive({
    ...{ address, name, share, key, models, listing, list, previewing, preview },
    keptKey: computed(() => (isPresent.value && key.value === undefined ? present!.key : null)),
    complete: computed(() => Boolean(preview.value && name.value && !previewing.running)),
  });
}
