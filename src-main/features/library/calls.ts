/** The references that a term base consults, and the public term bases that can be imported. */
import { z } from 'zod';
import { calls, canonical, direction, directionAlone, nothing, steps } from '../call.ts';
import { exchangeCalls } from '../exchange/calls.ts';

const id = z.string().max(300);

export const libraryCalls = {
  ...calls('storage', () => import('./references.ts'), {
    /** In the order in which they are consulted. */
    listReferences: nothing,
    /** The published references for a pair, with their sizes and terms of use. It contacts nobody. */
    libraryOffer: directionAlone,
    removeReference: z.strictObject({ id }),
    switchReference: z.strictObject({ id, enabled: z.boolean() }),
    /** `place` counts from 0. */
    moveReference: z.strictObject({ id, place: z.int().min(0) }),
  }),
  ...calls('storage', () => import('./add-reference.ts'), {
    /** Any importable file, a publisher's files, or another term base. A file of sentences is a memory, even without `kind`. */
    addReference: z.strictObject({
      sources: exchangeCalls.importFiles.input.shape.sources,
      kind: z.literal('memory').optional(),
    }),
    /** The same for one of `recentTermBases`. */
    consultTermBase: z.strictObject({ id }),
  }),
  ...calls('main', () => import('./get-references.ts'), {
    /** Downloads, installs and attaches published references. Without `ids`, all that serve the pair. */
    getReferences: z.strictObject({ ...direction, ids: z.array(id).optional() }).transform(canonical),
  }),
  ...calls('storage', () => import('./public-term-bases.ts'), { publicTermBases: nothing }),
  ...calls('main', () => import('./public-term-bases.ts'), {
    /** Downloads, checks and imports one of them. */
    importPublicTermBase: z.strictObject({ id: z.string().max(200) }),
  }),
};

export const librarySteps = {
  ...steps('storage', () => import('./references.ts'), 'planReferences', 'attachPublished'),
  ...steps('storage', () => import('./downloads.ts'), 'keepDownload'),
  ...steps('training', () => import('./install.ts'), 'installPublished'),
  ...steps('storage', () => import('./public-term-bases.ts'), 'findPublicTermBase'),
};
