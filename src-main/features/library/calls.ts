import { z } from 'zod';
import { calls, nothing } from '../call.ts';

export const libraryCalls = {
  ...calls('storage', () => import('./public-term-bases.ts'), { publicTermBases: nothing }),
  ...calls('main', () => import('./public-term-bases.ts'), {
    /** Downloads, checks and imports one of them. */
    importPublicTermBase: z.strictObject({ id: z.string().max(200) }),
  }),
};
