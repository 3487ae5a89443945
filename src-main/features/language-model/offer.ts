/** One step from the offer of a model to a term base that uses it. */
import { totalmem } from 'node:os';
import {
  DEFAULT_SHARE,
  type LanguageModelOffer,
  type LanguageModelStatus,
  type Share,
} from '../../core/language-model.ts';
import { type Direction, directionOf } from '../../core/languages.ts';
import type { MainContext } from '../call.ts';
import { homeAddressesOf, MODELS, modelsAddress, publishedModel, servesPair } from './inside/catalogue.ts';
import { bytesToFetch, deleteDownload, downloadModel, modelPath, storageProblem } from './inside/download.ts';
import { modelOfTermBase } from './language-model.ts';

export function languageModelOffer(
  { lease }: MainContext,
  { from, to }: Partial<Direction>,
): LanguageModelOffer {
  const direction = from && to ? directionOf({ from, to }) : undefined;
  const models = MODELS.map((model) => {
    const { id, name, maker, covers, licence, bytes, memoryBytes } = model;
    return {
      ...{ id, name, maker, covers, licence, bytes, memoryBytes },
      ...homeAddressesOf(model),
      servesPair: servesPair(model, direction),
      bytesToFetch: bytesToFetch(lease.modelHost.folder, model),
    };
  });
  return {
    host: modelsAddress()?.host ?? null,
    memoryBytes: totalmem(),
    models: models.sort((a, b) => Number(b.servesPair) - Number(a.servesPair)),
  };
}

export async function getLanguageModel(
  { lease, signal, onProgress }: MainContext,
  { id, share = DEFAULT_SHARE.inside }: { id?: string; share?: Share },
): Promise<LanguageModelStatus> {
  const model = publishedModel(id);
  const ofTermBase = await modelOfTermBase(lease);
  const { folder } = lease.modelHost;
  const ended = new AbortController();
  lease.onEnd(() => ended.abort());
  const either = AbortSignal.any([ended.signal, ...(signal ? [signal] : [])]);
  await downloadModel(folder, model, { fetch: lease.fetch, signal: either, onProgress });
  return ofTermBase.set({
    kind: 'file',
    id: model.id,
    name: model.name,
    path: modelPath(folder, model),
    share,
  });
}

/** Other term bases that use it say that it is gone. */
export async function deleteLanguageModel(
  { lease }: MainContext,
  { id }: { id: string },
): Promise<LanguageModelStatus> {
  const model = publishedModel(id);
  const ofTermBase = await modelOfTermBase(lease);
  const setting = ofTermBase.current()?.setting;
  if (setting?.kind === 'file' && setting.id === id) ofTermBase.set(undefined);
  try {
    deleteDownload(lease.modelHost.folder, model);
  } catch (error) {
    throw storageProblem(lease.modelHost.folder, error);
  }
  return ofTermBase.status();
}
