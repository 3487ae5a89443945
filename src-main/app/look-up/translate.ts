import { checkBatchSize } from '../../core/limits.ts';
import type { Batch } from '../../workers/look-up/translate.ts';
import type { CallOptions } from '../area.ts';
import type { Translation } from '../contract/look-up.ts';
import { directionOf } from './direction.ts';
import type { Engine, ActiveEngine } from './engine.ts';

/** More than the look-up thread gets through in one turn, and few enough to send again and again. */
const TERMS_OFFERED = 100;

export async function translate(engine: Engine, input: Batch, options: CallOptions): Promise<Translation[]> {
  checkBatchSize(input.terms.length);
  const direction = directionOf(input);
  const active = await engine.active();
  await active.threads.lookUp.run('requireLanguages', direction, options);
  if (!input.only && input.terms.length > 0) await active.trainer.ensure(direction, 'translations', options);
  return translateInTurns(active, { ...input, ...direction }, options);
}

/** Has one short turn with the look-up thread at a time, so that a look-up is always next in line. */
export async function translateInTurns(
  { threads }: ActiveEngine,
  batch: Batch,
  { signal, onProgress }: CallOptions = {},
): Promise<Translation[]> {
  const translations: Translation[] = [];
  while (translations.length < batch.terms.length) {
    onProgress?.({ stage: 'Translating', fraction: translations.length / batch.terms.length });
    const terms = batch.terms.slice(translations.length, translations.length + TERMS_OFFERED);
    translations.push(...(await threads.lookUp.run('translateSome', { ...batch, terms }, { signal })));
  }
  return translations;
}
