/** One look-up, with all that the window shows around its proposals. */
import type { Direction, LookUpResult, ModelState } from '../../app/contract/look-up.ts';
import { checkTerm } from '../../core/limits.ts';
import { structureOf } from '../../engine/morphology/structure.ts';
import { tidy } from '../../engine/text/fold.ts';
import type { Standing } from '../training/stamp.ts';
import type { ModelStatus } from './lexicon.ts';
import { isPhrase, propose } from './propose.ts';
import type { LookUpJob } from './reader.ts';
import { explainSilence } from './silence.ts';

const NEAR_MATCHES = 8;

const MODEL_STATES: Record<Standing, ModelState> = {
  empty: 'none',
  missing: 'none',
  outgrown: 'stale',
  tainted: 'stale',
  behind: 'stale',
  current: 'fresh',
};

export function lookUp(
  { reader, checkpoint }: LookUpJob,
  input: Direction & { term: string; top: number },
): { result: Omit<LookUpResult, 'training'>; status: ModelStatus } {
  const started = performance.now();
  const term = tidy(input.term);
  checkTerm(term);
  const lexicon = reader.lexicon(input);
  checkpoint();
  const answer = propose(lexicon, { term, top: input.top, checkpoint });
  const { entries, known, rejected, withheld } = answer;
  const shown = new Set(entries.flatMap((entry) => entry.translations.map(({ text }) => text)));
  const proposals = answer.proposals.filter(({ text }) => !shown.has(text));
  checkpoint();
  const near = reader.search
    .near(input.from, input.to, term, NEAR_MATCHES + entries.length)
    .filter((pair) => !entries.some((entry) => entry.concept === pair.concept))
    .slice(0, NEAR_MATCHES);
  const { status } = lexicon;
  const result = {
    term,
    known: entries,
    proposals,
    rejected,
    withheld,
    near,
    compound: known ? null : structureOf(term, proposals, (part) => lexicon.translator.glossOf(part)),
    closestSegment: (isPhrase(term) && lexicon.segments?.closest(term)) || null,
    silence: shown.size + proposals.length > 0 ? null : explainSilence(lexicon, term, rejected),
    model: MODEL_STATES[status.standing],
    ms: performance.now() - started,
  };
  return { result, status };
}
