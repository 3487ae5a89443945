import { type ShallowRef, shallowRef, watch } from 'vue';
import type { LanguageModelOffer, OfferedModel } from '../../../src-main/core/language-model.ts';
import type { Direction } from '../../../src-main/core/languages.ts';
import { bridge } from '../../bridge/index.ts';
import { useTask } from '../../components/use-task.ts';
import { useLanguageModel } from '../../stores/language-model.ts';

/** The models that run inside the app, the best for the pair first. */
export function useModelOffer(direction: () => Direction): ShallowRef<LanguageModelOffer | undefined> {
  const model = useLanguageModel();
  const task = useTask();
  const offer = shallowRef<LanguageModelOffer>();
  watch(
    [() => direction().from, () => direction().to, () => model.files],
    async ([from, to]) => {
      offer.value =
        (await task.run(({ signal }) => bridge.call('languageModelOffer', { from, to }, { signal }))) ??
        offer.value;
    },
    { immediate: true },
  );
  return offer;
}

export function canGet({ host }: LanguageModelOffer, { bytesToFetch }: OfferedModel): boolean {
  return host !== null || bytesToFetch === 0;
}

export function actionFor({ bytes, bytesToFetch }: OfferedModel): string {
  if (bytesToFetch === 0) return 'Turn on';
  return bytesToFetch < bytes ? 'Resume the download' : 'Download and turn on';
}
