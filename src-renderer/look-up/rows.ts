import { GUESS, POSSIBLE } from '../../src-main/core/confidence.ts';
import type { EntryTerm } from '../../src-main/core/entry.ts';
import type { Pair, Proposal } from '../../src-main/engine/proposal.ts';
import type { Sense } from '../../src-main/engine/senses/sense.ts';
import type { KnownEntry, LookUpResult } from '../../src-main/features/look-up/calls.ts';
import { verdictOf } from '../wording/confidence.ts';
import { counted } from '../wording/format.ts';
import { holdersOf, variantOf } from '../wording/sources.ts';
import { proposalOfSense } from './sense-draft.ts';

/** Entries, which come before all that is worked out, and their translation in the form of the term. */
const TIER_TITLES = {
  variant: 'Your entry, spelled differently',
  'reference variant': 'A reference’s entry, spelled differently',
  inflected: 'Inflected like your term',
  reference: 'In your references',
  'worked out': 'Proposals',
  sense: 'What it may stand for',
};
type Tier = keyof typeof TIER_TITLES;

/** A line of the result list. `text` is the translation; `key` names the line across repeated look-ups. */
export type Row = { key: string; text: string } & (
  | { kind: 'known'; entry: KnownEntry; term: EntryTerm }
  // Without an entry, it is a proposal that some other entry forbids.
  | { kind: 'forbidden'; entry?: KnownEntry; term?: EntryTerm }
  // With a sense, it translates what an abbreviation stands for.
  | { kind: 'proposal'; proposal: Proposal; tier: Tier; sense?: Sense }
  | { kind: 'more'; first: string }
  | { kind: 'rejected' }
  | { kind: 'near'; pair: Pair }
);

const GROUP_TITLES: Record<Exclude<Row['kind'], 'proposal'>, string> = {
  known: 'In your term base',
  forbidden: 'Do not use',
  more: TIER_TITLES['worked out'],
  near: 'Similar entries',
  rejected: 'Rejected',
};

export function groupOf(row: Row): string {
  return row.kind === 'proposal' ? TIER_TITLES[row.tier] : GROUP_TITLES[row.kind];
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

/** The order is the ranker's: once one proposal is merely worked out, so are those after it. */
function tiersOf(proposals: readonly Proposal[]): Tier[] {
  const tiers: Tier[] = [];
  for (const proposal of proposals) {
    const variant = variantOf(proposal);
    if (variant) tiers.push(variant.reference ? 'reference variant' : 'variant');
    else if (tiers.includes('worked out') || tiers.includes('inflected')) tiers.push('worked out');
    else if (proposal.tier === 'reference') tiers.push('reference');
    else tiers.push(proposal.evidence.some(({ kind }) => kind === 'inflection') ? 'inflected' : 'worked out');
  }
  return tiers;
}

/** A reference has it, or it is a language model's answer that only the term base's wording holds back. */
function isVouchedFor(proposal: Proposal): boolean {
  return holdersOf(proposal).length > 0 || proposal.warnings.some(({ kind }) => kind === 'wording');
}

/** Whether all that there is to propose are guesses, which are not put forward unasked. */
export function hasOnlyGuesses({ known, proposals }: LookUpResult): boolean {
  return (
    proposals.length > 0 &&
    !known.some(({ translations, inflection }) => translations.length > 0 && !inflection) &&
    proposals.every((each) => each.tier === 'proposal' && each.confidence < GUESS && !isVouchedFor(each))
  );
}

function proposalRows(result: LookUpResult, unfolded: boolean): Row[] {
  const { proposals, known } = result;
  const tiers = tiersOf(proposals);
  const entries = tiers.filter((tier) => tier !== 'worked out').length;
  const rows = proposals.map((proposal, place): Row => ({
    key: `proposal ${proposal.text.toLowerCase()}`,
    text: proposal.text,
    kind: 'proposal',
    proposal,
    tier: tiers[place],
  }));
  if (!unfolded && hasOnlyGuesses(result))
    return [
      {
        key: 'more',
        text: `Show ${counted(rows.length, 'guess', 'guesses')}`,
        kind: 'more',
        first: rows[0].key,
      },
    ];
  const settled =
    known.some(({ translations, inflection }) => translations.length > 0 && !inflection) ||
    (tiers[0] === 'variant' && proposals[0].warnings.length === 0);
  const likely = tiers.includes('reference') || verdictOf(proposals.at(0)?.confidence ?? 0).tone === 'good';
  const plausible =
    proposals.findLastIndex((proposal) => proposal.confidence >= REMOTE || isVouchedFor(proposal)) + 1;
  const shown = settled ? entries : Math.max(entries, plausible, likely ? 1 : SHOWN_IN_DOUBT);
  if (unfolded || shown >= rows.length) return rows;
  const text = `Show ${counted(rows.length - shown, settled ? 'other proposal' : 'less likely proposal')}`;
  return [...rows.slice(0, shown), { key: 'more', text, kind: 'more', first: rows[shown].key }];
}

function senseRows({ senses }: LookUpResult): Row[] {
  return senses.flatMap((sense): Row[] => {
    const proposal = sense.kind === 'abbreviation' && sense.concept === undefined && proposalOfSense(sense);
    if (!proposal) return [];
    return [
      {
        key: `sense ${sense.meaning}`,
        text: proposal.text,
        kind: 'proposal',
        proposal,
        tier: 'sense',
        sense,
      },
    ];
  });
}

export function rowsOf(result: LookUpResult, unfolded: boolean): Row[] {
  const { known, proposals, rejected, withheld } = result;
  const near = result.near.filter(
    ({ concept }) => !proposals.some((each) => variantOf(each)?.concept === concept),
  );
  const [senses, own] = [senseRows(result), proposalRows(result, unfolded)];
  // Where there is no choice of sense, a good translation of the abbreviation itself is what is wanted.
  const isPlain = senses.length === 1 && (proposals.at(0)?.confidence ?? 0) >= POSSIBLE;
  return [
    ...entryRows(known, 'known'),
    ...entryRows(known, 'forbidden'),
    ...withheld.map((text): Row => ({ key: `withheld ${text}`, text, kind: 'forbidden' })),
    ...(isPlain ? [...own, ...senses] : [...senses, ...own]),
    ...rejected.map((text): Row => ({ key: `rejected ${text}`, text, kind: 'rejected' })),
    ...near.map((pair): Row => ({
      key: `near ${pair.concept} ${pair.source} ${pair.target}`,
      text: pair.target,
      kind: 'near',
      pair,
    })),
  ];
}

/** The same, with the rows that have the `held` keys first and in that order, wherever they would be. */
export function rowsAfter(held: readonly string[], result: LookUpResult, unfolded: boolean): Row[] {
  const rows = rowsOf(result, unfolded);
  if (held.length === 0) return rows;
  const all = [...rows, ...rowsOf(result, true)];
  return [
    ...held.flatMap((key) => all.find((row) => row.key === key) ?? []),
    ...rows.filter(({ key }) => !held.includes(key)),
  ];
}

/** Whether a row offers a translation of the very term looked up. Only such a row is ever chosen unasked. */
export function isAnswer(row: Row): boolean {
  return row.kind === 'known' || row.kind === 'proposal';
}

/** Whether it translates a full form that the text does not give. Its confidence says nothing of what is meant. */
export function isOpenSense(row: Row | undefined): boolean {
  return row?.kind === 'proposal' && row.sense !== undefined && row.sense.context !== 'given';
}
