import { onUnmounted, watch } from 'vue';
import { bridge } from '../bridge/index.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useLookUp } from './store.ts';

/** While the calling component is on screen, repeats the look-up whenever its answer may have changed. */
export function useKeepFresh(): void {
  const { refresh } = useLookUp();
  const pair = usePair();
  const termBase = useTermBase();
  watch(() => [pair.direction, termBase.id, termBase.revision], refresh, { immediate: true });
  onUnmounted(bridge.on('training', ({ state }) => state !== 'running' && void refresh()));
}
