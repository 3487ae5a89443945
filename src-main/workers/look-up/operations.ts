import type { Direction } from '../../app/contract/look-up.ts';
import type { QualityReport } from '../../app/contract/quality.ts';
import { checkTerm } from '../../core/limits.ts';
import { solve } from '../../engine/analogy/solver.ts';
import type { Segment } from '../../engine/proposal.ts';
import type { ModelStatus } from './lexicon.ts';
import { suggestGrammar } from './grammar.ts';
import { heldOutQuality } from './held-out-quality.ts';
import { lookUp } from './look-up.ts';
import type { LookUpJob } from './reader.ts';
import { requireLanguages } from './silence.ts';
import { translateSome } from './translate.ts';

export const lookUpOperations = {
  lookUp,
  suggestGrammar,
  translateSome,

  modelStatus({ reader }: LookUpJob, direction: Direction): ModelStatus {
    return reader.lexicon(direction).status;
  },

  prepare({ reader, checkpoint }: LookUpJob, direction: Direction): ModelStatus {
    const lexicon = reader.lexicon(direction);
    checkpoint();
    lexicon.prepare();
    reader.search.indexOf(direction.from);
    return lexicon.status;
  },

  requireLanguages({ reader }: LookUpJob, direction: Direction): void {
    requireLanguages(reader.lexicon(direction));
  },

  heldOutQuality({ reader }: LookUpJob, direction: Direction): Omit<QualityReport, 'activity'> {
    const { pairs, model } = reader.lexicon(direction);
    return { pairs: pairs.length, heldOut: heldOutQuality(model?.heldOut ?? []) };
  },

  minedPairs({ reader }: LookUpJob, direction: Direction): Segment[] {
    return reader.lexicon(direction).model?.mined ?? [];
  },

  solve(
    _: LookUpJob,
    input: { x: string; y: string; z: string; top: number },
  ): { text: string; degree: number }[] {
    const [x, y, z] = [input.x, input.y, input.z].map((text) => text.normalize('NFC'));
    // The empty string is a fair member of an equation.
    [x, y, z].filter(Boolean).forEach(checkTerm);
    return solve(x, y, z, { top: input.top }).map(({ text, degree }) => ({ text, degree }));
  },
};

export type LookUpOperations = typeof lookUpOperations;
