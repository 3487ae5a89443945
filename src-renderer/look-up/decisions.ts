import type { GrammarSuggestion } from '../../src-main/features/decisions/calls.ts';
import type { Proposal } from '../../src-main/engine/proposal.ts';
import { cancellation } from '../../src-main/core/problem.ts';
import type { Placement } from '../../src-main/termbase/decisions/accept.ts';
import { bridge } from '../bridge/index.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { useToasts } from '../stores/toasts.ts';
import { leaveSample } from '../term-bases/switching.ts';
import { quoted } from '../wording/format.ts';
import type { Answer } from './store.ts';

export interface Acceptance extends GrammarSuggestion, Placement {
  target: string;
  proposal?: Proposal;
  /** The note of a translation that the client has yet to confirm. */
  awaiting?: string;
}

export async function accept({ term, from, to }: Answer, acceptance: Acceptance): Promise<void> {
  const termBase = useTermBase();
  // In languages that the sample lacks, this is no trial of it but the user's own work.
  const ownWork = termBase.info.sample && !usePair().held;
  if (ownWork && !(await leaveSample({ from, to }))) throw cancellation();
  const { target, change } = await bridge.call('accept', { source: term, from, to, ...acceptance });
  const where = termBase.info.sample && !ownWork ? ' in the sample, which is only for trying things out' : '';
  const done = acceptance.synonymOf ? `Added ${quoted(term)} as a synonym` : `Accepted ${quoted(target)}`;
  termBase.announce(
    change === null ? `${quoted(target)} is already in the term base.` : done + where,
    change,
  );
}

export async function reject({ term, from, to }: Answer, proposal: Proposal): Promise<void> {
  const { change } = await bridge.call('reject', { source: term, target: proposal.text, from, to, proposal });
  useTermBase().announce(`Rejected ${quoted(proposal.text)}`, change);
}

export async function takeBack({ term, from, to }: Answer, target: string): Promise<void> {
  const { change } = await bridge.call('takeBackRejection', { source: term, target, from, to });
  useTermBase().announce(`${quoted(target)} may be proposed again.`, change);
}

export async function copy(text: string): Promise<void> {
  await bridge.copyText(text);
  useToasts().show(`Copied ${quoted(text)}`);
}
