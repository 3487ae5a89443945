/** The current term base's language model. Only a list, a test and a download contact anyone. */
import { z } from 'zod';
import { SHARES } from '../../core/language-model.ts';
import { calls, fileToken, language, nothing, steps } from '../call.ts';

const id = z.string().max(100);
const share = z.enum(SHARES);
const name = z.string().trim().min(1).max(300);
const address = z.string().max(2000);
const atAddress = { address, key: z.string().max(8000), keyFromEnvironment: z.boolean() };

export const languageModelCalls = {
  ...calls('main', () => import('./set-up.ts'), {
    languageModel: nothing,
    /** One of `address`, `file` and `off`. With none of them, it changes the model that is set. */
    setLanguageModel: z
      .strictObject({ ...atAddress, name, share, file: fileToken, copy: z.boolean(), off: z.boolean() })
      .partial(),
    listLanguageModels: z.strictObject(atAddress).partial(),
    /** The request for an example term. Nothing is sent. */
    previewLanguageModel: z.strictObject({ address, name, share }).partial(),
    /** Has an English example term translated into `to`. Without an address, by the model that is set. */
    testLanguageModel: z.strictObject({ ...atAddress, name, to: language }).partial(),
  }),
  ...calls('main', () => import('./offer.ts'), {
    /** The models that run inside the app, with their sizes and licences. */
    languageModelOffer: z.strictObject({ from: language, to: language }).partial(),
    /** Downloads one of them, and sets it. */
    getLanguageModel: z.strictObject({ id, share }).partial(),
    deleteLanguageModel: z.strictObject({ id }),
  }),
};

export const languageModelSteps = steps('storage', () => import('./folders.ts'), 'languageModelFolders');
