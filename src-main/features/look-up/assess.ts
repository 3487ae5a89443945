/** Judges a translation from elsewhere, with the ranker that orders Termwright's own proposals. */
import type { Direction } from '../../core/languages.ts';
import { checkTerm } from '../../core/limits.ts';
import { Problem } from '../../core/problem.ts';
import type { Proposal, Warning } from '../../engine/proposal.ts';
import { harmsIn, notToBeUsed, warningsFor } from '../../engine/answer/explain/warnings.ts';
import { given } from '../../engine/answer/gather/suggestions.ts';
import { fold, tidy } from '../../engine/text/fold.ts';
import type { ReaderJob } from '../../threads/reader.ts';
import type { Verdict } from './calls.ts';
import { readyDirection } from './kept-directions.ts';
import { propose, translateIn } from './propose.ts';

/** More than the ranker ever has. */
const ALL = 1000;

export function judge(job: ReaderJob, input: Direction & { source: string; target: string }): Verdict {
  const [term, text] = [tidy(input.source), tidy(input.target)];
  if (text === '') throw new Problem('bad-input', 'There is no translation to assess. Type or paste one.');
  [term, text].forEach((each) => checkTerm(each));
  const live = readyDirection(job, input);
  const isGiven = (other: string): boolean => fold(other) === fold(text);
  const among = (proposals: readonly Proposal[]): Proposal | undefined =>
    proposals.find((proposal) => isGiven(proposal.text));

  const { proposals, rejected } = propose(job, live, { term, top: ALL });
  const options = { top: ALL, known: [], checkpoint: job.checkpoint };
  const { confidence, warnings, evidence } = among(proposals) ??
    among(translateIn(live, term, options, [given(text)])) ?? {
      confidence: 0,
      warnings: warningsFor(term, text),
      evidence: [],
    };

  const isOwn = evidence.at(0)?.kind === 'entry';
  const refusal = rejected.some(isGiven)
    ? `You have rejected “${text}” for this term.`
    : !isOwn && live.forbidden.has(fold(text))
      ? notToBeUsed(text).message
      : undefined;
  const refused: Warning[] = refusal ? [{ kind: 'deprecated', text, message: refusal }] : [];
  // An entry is offered without warnings, but it may be the very mistake that is asked about.
  const isHeld = evidence.some(({ kind }) => kind === 'entry' || kind === 'reference' || kind === 'variant');
  const harms = isHeld ? harmsIn(term, text, live.model?.knowledge) : [];
  const all = [...refused, ...harms, ...warnings];
  return {
    text,
    confidence: refusal ? 0 : confidence,
    warnings: all.filter(({ message }, at) => all.findIndex((other) => other.message === message) === at),
    evidence,
    best: proposals.at(0) ?? null,
  };
}
