/** Judges a translation from elsewhere, with the ranker that orders Termwright's own proposals. */
import type { Direction } from '../../core/languages.ts';
import { checkTerm } from '../../core/limits.ts';
import { Problem } from '../../core/problem.ts';
import { uncheckedIn } from '../../engine/languages/unchecked.ts';
import { tidy } from '../../engine/text/fold.ts';
import { attestProposals } from '../../termbase/memory/attest.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import type { Verdict } from './calls.ts';
import { readyDirection } from './kept-directions.ts';
import { type Asked, propose, requestFor } from './propose.ts';

export function judge(
  ctx: ReaderContext,
  input: Direction & Pick<Asked, 'opinion' | 'trust'> & { source: string; target: string },
): Verdict {
  const [term, text] = [tidy(input.source), tidy(input.target)];
  if (text === '') throw new Problem('bad-input', 'There is no translation to assess. Type or paste one.');
  [term, text].forEach((each) => checkTerm(each));
  const live = readyDirection(ctx, input);
  const asked = { term, top: 1, opinion: input.opinion, trust: input.trust };
  const verdict = live.translator.assess(term, text, requestFor(ctx, live, asked));
  return {
    ...attestProposals(live.memories, live, term, [verdict])[0],
    best: propose(ctx, live, asked).proposals.at(0) ?? null,
    unchecked: uncheckedIn(live),
  };
}
