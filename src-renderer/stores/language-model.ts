import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { LanguageModelSummary, OfferedModel, Share } from '../../src-main/core/language-model.ts';
import type { InputOf } from '../../src-main/features/index.ts';
import { bridge } from '../bridge/index.ts';
import { useTask } from '../components/use-task.ts';
import { useNavigation } from './navigation.ts';
import { useTermBase } from './term-base.ts';
import { attempt, useToasts } from './toasts.ts';

/** The current term base's language model, and its download, which goes on while the user works. */
export const useLanguageModel = defineStore('language-model', () => {
  const termBase = useTermBase();
  const toasts = useToasts();
  const current = shallowRef<LanguageModelSummary | null>(null);
  const download = useTask();
  /** Goes up when a model's file may have come or gone. */
  const files = ref(0);

  async function load(): Promise<void> {
    current.value = (await bridge.call('languageModel', {})).languageModel;
  }
  bridge.on('languageModel', ({ languageModel }) => (current.value = languageModel));
  watch(
    () => termBase.id,
    () => attempt(load),
    { immediate: true },
  );

  async function set(choice: InputOf<'setLanguageModel'>): Promise<true> {
    // A download that ended later would undo this.
    download.cancel();
    download.error = null;
    current.value = (await bridge.call('setLanguageModel', choice)).languageModel;
    return true;
  }

  async function get({ id, name }: OfferedModel, share?: Share): Promise<void> {
    let cancelledByUser = false;
    const status = await download.run((options) =>
      bridge
        .call('getLanguageModel', { id, share }, options)
        .finally(() => (cancelledByUser = options.signal.aborted)),
    );
    files.value++;
    if (status) {
      current.value = status.languageModel;
      toasts.show(`${name} now helps with your look-ups.`);
    } else if (!download.error && !cancelledByUser)
      toasts.fail(
        `The download of ${name} has stopped, since its term base was closed. Resume it in Settings.`,
      );
    // Settings shows the failure itself.
    else if (download.error && useNavigation().dialog !== 'settings')
      toasts.fail(`${download.error} Resume it in Settings.`);
  }

  async function deleteFile({ id }: OfferedModel): Promise<void> {
    await bridge.call('deleteLanguageModel', { id }).finally(() => files.value++);
  }

  return { current, download, files, load, set, get, deleteFile };
});
