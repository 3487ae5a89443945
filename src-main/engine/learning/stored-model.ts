/** A model as the bytes that it is stored as. */
import { Problem } from '../../core/problem.ts';
import { type Model, withLibrary } from '../answer/model.ts';
import { packInParts, unpack } from './model-bytes.ts';

/** Raise it with any change to what is stored, to a feature or to a hash: older models are then learned anew. */
export const MODEL_VERSION = 9;

/** Without its library, which is stored once for all term bases. */
export function modelInParts(model: Model): Uint8Array[] {
  return packInParts(withLibrary(model, undefined), MODEL_VERSION);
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
