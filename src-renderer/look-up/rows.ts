import type { KnownEntry, LookUpResult } from '../../src-main/app/contract/look-up.ts';
import type { EntryTerm } from '../../src-main/core/entry.ts';
import type { Pair, Proposal } from '../../src-main/engine/proposal.ts';

/** A line of the result list. `text` is the translation; `key` names the line across repeated look-ups. */
export type Row = { key: string; text: string } & (
  | { kind: 'known'; entry: KnownEntry; term: EntryTerm }
  // Without an entry, it is a proposal that some other entry forbids.
  | { kind: 'forbidden'; entry?: KnownEntry; term?: EntryTerm }
  | { kind: 'proposal'; proposal: Proposal }
  | { kind: 'rejected' }
  | { kind: 'near'; pair: Pair }
);

export const GROUP_TITLES: Record<Row['kind'], string> = {
  known: 'In your term base',
  forbidden: 'Do not use',
  proposal: 'Proposals',
  near: 'Similar entries',
  rejected: 'Rejected',
};

function entryRows(entries: KnownEntry[], kind: 'known' | 'forbidden'): Row[] {
  return entries.flatMap((entry) =>
    (kind === 'known' ? entry.translations : entry.doNotUse).map((term, place) => ({
      key: `${kind} ${entry.concept} ${place}`,
      text: term.text,
      kind,
      entry,
      term,
    })),
  );
}

export function rowsOf({ known, proposals, near, rejected, withheld }: LookUpResult): Row[] {
  return [
    ...entryRows(known, 'known'),
    ...entryRows(known, 'forbidden'),
    ...withheld.map((text): Row => ({ key: `withheld ${text}`, text, kind: 'forbidden' })),
    ...proposals.map((proposal): Row => ({
      key: `proposal ${proposal.text}`,
      text: proposal.text,
      kind: 'proposal',
      proposal,
    })),
    ...rejected.map((text): Row => ({ key: `rejected ${text}`, text, kind: 'rejected' })),
    ...near.map((pair): Row => ({
      key: `near ${pair.concept} ${pair.source} ${pair.target}`,
      text: pair.target,
      kind: 'near',
      pair,
    })),
  ];
}

/** Whether a row offers a translation of the very term looked up. Only such a row is ever chosen unasked. */
export function isAnswer(row: Row): boolean {
  return row.kind === 'known' || row.kind === 'proposal';
}
