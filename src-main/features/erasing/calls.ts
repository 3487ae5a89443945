import { z } from 'zod';
import { calls, nothing } from '../call.ts';

/** A recent or a former term base. Without it, the current one. */
const termBase = z.strictObject({ termBase: z.string().max(64).optional() });
const reference = z.strictObject({ id: z.string().max(300) });

/** None of these can be undone, and none asks: the front end does, with what the previews tell. */
export const erasingCalls = calls('storage', () => import('./erasing.ts'), {
  previewErasingHistory: nothing,
  /** With `backups`, one new backup takes the place of all the others. */
  eraseHistory: z.strictObject({ backups: z.boolean().default(false) }),
  previewErasingReference: reference,
  /** Also one that has been removed, for as long as undo could bring it back. */
  eraseReference: reference,
  previewErasingFromProfile: termBase,
  /** All that the profile holds about a term base. Its file stays. A window that has it open turns to the sample. */
  eraseFromProfile: termBase,
});
