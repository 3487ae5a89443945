/** A trained model, and the bytes that it is stored as. */
import { Problem } from '../core/problem.ts';
import type { Knowledge } from './knowledge.ts';
import type { EndingChange } from './library/inflections.ts';
import type { Library } from './library/library.ts';
import { packInParts, unpack } from './model-bytes.ts';
import type { Alternations } from './morphology/morphology.ts';
import type { HeldOutResult, Pair } from './proposal.ts';
import type { Ranker } from './ranking/ranker.ts';
import type { MinedPair } from './statistical/sub-terms.ts';
import { hashText } from './text/hash.ts';
import type { Casing } from './text/letter-case.ts';
import { PairIndex } from './text/pair-index.ts';

export type { MinedPair };

/** Raise it with any change to what is stored, to a feature or to a hash: older models are then learned anew. */
export const MODEL_VERSION = 5;

export interface Model {
  /** How many pairs it was learned from, and which. */
  pairs: number;
  fingerprints: PairIndex;
  knowledge: Knowledge;
  casing: Casing;
  /** The decoder's weights, per system. */
  decoders: number[][];
  ranker: Ranker;
  heldOut: HeldOutResult[];
  mined: MinedPair[];
  alternations: Alternations;
  inflections: EndingChange[];
}

export function fingerprintsOf(pairs: readonly Pair[]): PairIndex {
  const fingerprints = new PairIndex(pairs.length);
  for (const { source, target } of pairs) fingerprints.add(hashText(source), hashText(target));
  return fingerprints;
}

export function withLibrary<Each extends Model>(model: Each, library: Library | undefined): Each {
  return { ...model, knowledge: { ...model.knowledge, library } };
}

export function wasLearned({ fingerprints }: Model, { source, target }: Pair): boolean {
  return fingerprints.find(hashText(source), hashText(target)) >= 0;
}

/** Without its library, which is stored once for all term bases. */
export function modelInParts(model: Model): Uint8Array[] {
  return packInParts(withLibrary(model, undefined), MODEL_VERSION);
}

export function encodeModel(model: Model): Uint8Array {
  return Buffer.concat(modelInParts(model));
}

export function decodeModel(bytes: Uint8Array): Model {
  const model = unpack(bytes, MODEL_VERSION);
  if (model === undefined)
    throw new Problem(
      'storage',
      'The stored model is damaged or from another version. Train again to rebuild it.',
    );
  return model as Model;
}
