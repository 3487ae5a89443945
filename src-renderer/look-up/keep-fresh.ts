import { onUnmounted, watch } from 'vue';
import { bridge } from '../bridge/index.ts';
import { useLanguageModel } from '../stores/language-model.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useLookUp } from './store.ts';

/** While the calling component is on screen, repeats the look-up whenever its answer may have changed. */
export function useKeepFresh(): void {
  const lookUp = useLookUp();
  const { refresh } = lookUp;
  const pair = usePair();
  const termBase = useTermBase();
  const languageModel = useLanguageModel();
  const setting = (): string => `${languageModel.current?.name} ${languageModel.current?.share}`;
  watch(setting, refresh);
  watch(() => [pair.direction, termBase.id, termBase.revision], refresh, { immediate: true });
  onUnmounted(
    bridge.on('trial', () => {
      if (lookUp.answer?.languageModel?.state !== 'answered') return;
      lookUp.holdRows();
      void refresh();
    }),
  );
  onUnmounted(bridge.on('training', ({ state }) => state !== 'running' && void refresh()));
}
