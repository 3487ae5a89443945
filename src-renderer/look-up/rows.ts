import type { KnownEntry, LookUpResult } from '../../src-main/features/look-up/calls.ts';
import type { EntryTerm } from '../../src-main/core/entry.ts';
import type { Pair, Proposal } from '../../src-main/engine/proposal.ts';
import { verdictOf } from '../wording/confidence.ts';
import { counted } from '../wording/format.ts';
import { holdersOf, isReferenceEntry } from '../wording/sources.ts';

/** A line of the result list. `text` is the translation; `key` names the line across repeated look-ups. */
export type Row = { key: string; text: string } & (
  | { kind: 'known'; entry: KnownEntry; term: EntryTerm }
  // Without an entry, it is a proposal that some other entry forbids.
  | { kind: 'forbidden'; entry?: KnownEntry; term?: EntryTerm }
  // `leading` is for the entries of terminologies, which come before all that is worked out.
  | { kind: 'proposal'; proposal: Proposal; leading: boolean }
  | { kind: 'more'; first: string }
  | { kind: 'rejected' }
  | { kind: 'near'; pair: Pair }
);

const GROUP_TITLES: Record<Row['kind'], string> = {
  known: 'In your term base',
  forbidden: 'Do not use',
  proposal: 'Proposals',
  more: 'Proposals',
  near: 'Similar entries',
  rejected: 'Rejected',
};

export function groupOf(row: Row): string {
  return row.kind === 'proposal' && row.leading ? 'In your references' : GROUP_TITLES[row.kind];
}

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

/** Right less than one time in fifty: mostly garbled, and they would push the similar entries out of sight. */
const REMOTE = 0.02;
/** Where nothing is likely, even remote proposals give a translator something to start from. */
const SHOWN_IN_DOUBT = 3;

function proposalRows({ proposals, known }: LookUpResult, unfolded: boolean): Row[] {
  const firstOther = proposals.findIndex((proposal) => !isReferenceEntry(proposal));
  const entries = firstOther < 0 ? proposals.length : firstOther;
  const rows = proposals.map((proposal, place): Row => ({
    key: `proposal ${proposal.text}`,
    text: proposal.text,
    kind: 'proposal',
    proposal,
    leading: place < entries,
  }));
  const settled = known.some(({ translations, inflection }) => translations.length > 0 && !inflection);
  const likely = entries > 0 || verdictOf(proposals.at(0)?.confidence ?? 0).tone === 'good';
  const plausible =
    proposals.findLastIndex((proposal) => proposal.confidence >= REMOTE || holdersOf(proposal).length > 0) +
    1;
  const shown = settled ? entries : Math.max(plausible, likely ? 1 : SHOWN_IN_DOUBT);
  if (unfolded || shown >= rows.length) return rows;
  const text = `Show ${counted(rows.length - shown, settled ? 'other proposal' : 'less likely proposal')}`;
  return [...rows.slice(0, shown), { key: 'more', text, kind: 'more', first: rows[shown].key }];
}

export function rowsOf(result: LookUpResult, unfolded: boolean): Row[] {
  const { known, near, rejected, withheld } = result;
  return [
    ...entryRows(known, 'known'),
    ...entryRows(known, 'forbidden'),
    ...withheld.map((text): Row => ({ key: `withheld ${text}`, text, kind: 'forbidden' })),
    ...proposalRows(result, unfolded),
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
