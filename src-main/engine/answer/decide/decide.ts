/** The third stage, and the only one that gives a proposal its tier, its place and its confidence. */
import type { Pair, Proposal, Tier } from '../../proposal.ts';
import { bareKey, fold } from '../../text/fold.ts';
import { append } from '../../text/tally.ts';
import { isReferenceTier, type Traits } from '../describe/traits.ts';
import type { Doubt, VariantMatch } from '../gather/variants.ts';
import { claimOf, type Estimate, MOST_CONFIDENCE } from './estimates.ts';
import { type Heard, withOpinion } from './second-opinion.ts';
import { type Pooled, pooled } from './third-language.ts';

/** These are set, not fitted: a term base holds too few respellings of its own terms to show them. */
const DOUBTED: Record<Doubt, number> = { case: 0.5, form: 0.5, typo: 0.75, accent: 0.75, word: 0.25 };
/** The term base may well word it otherwise than a reference does. */
const RESPELLED_REFERENCE = 0.75;
/** A past translation may be wrong however often it was made. */
const MOST_EXTRACTED = 0.95;

export interface Contenders {
  /** The term base's own translations of the term, preferred ones first. */
  entries?: readonly Pair[];
  variants: readonly VariantMatch[];
  /** The term's own list, then one for each third language. */
  lists: readonly Estimate[][];
  heard?: Heard;
  /** The translations that the user has rejected for this term. */
  rejected?: readonly string[];
  /** Whether the term base forbids a folded translation. An entry of the term itself stands all the same. */
  isForbidden?: (text: string) => boolean;
}

export interface Decision {
  /** Folded. */
  text: string;
  tier: Tier;
  confidence: number;
  /** Why it must not be proposed. Only a verdict on it shows it. */
  refusal?: 'rejected' | 'forbidden';
  entries?: Pair[];
  variant?: VariantMatch;
  /** Per list: its place in that list's pool. */
  places?: Pooled['places'];
}

function ofEntries(pairs: readonly Pair[]): Decision[] {
  const byText = new Map<string, Pair[]>();
  for (const pair of pairs) append(byText, fold(pair.target), pair);
  return [...byText].map(([text, entries]) => ({ text, tier: 'entry', confidence: 1, entries }));
}

function ofVariants(variants: readonly VariantMatch[]): Decision[] {
  const wordings = new Set(variants.map(({ entry }) => fold(entry.target))).size;
  return variants.map((variant) => ({
    text: fold(variant.entry.target),
    tier: 'variant',
    confidence:
      Math.min(
        variant.entry.reference ? RESPELLED_REFERENCE : MOST_CONFIDENCE,
        ...variant.doubts.map((doubt) => DOUBTED[doubt]),
      ) / wordings,
    variant,
  }));
}

/** Whether the entry may well be the wrong answer, in which case the right one is among the proposals. */
function mayYield({ variant }: Decision): boolean {
  return variant?.doubts.some((doubt) => doubt === 'form' || doubt === 'word') ?? false;
}

/** Either the entry itself inflected, or surer than the entry, and then for another form by its own analogy or a language model. */
function goesBefore(
  proposal: Decision,
  traits: Traits,
  { confidence, variant }: Decision,
  heard?: Heard,
): boolean {
  const isSound =
    traits.byOwnAnalogy || heard?.answers[0] === traits.text || !variant?.doubts.includes('form');
  return traits.isInflected || (isSound && proposal.confidence > confidence);
}

/**
 * In the order in which they are shown. The term base's own translations are certain. All others together share what
 * those leave of 100%.
 */
export function decide({
  entries = [],
  variants,
  lists,
  heard,
  rejected = [],
  isForbidden,
}: Contenders): Decision[] {
  const [seen, rejections] = [new Set<string>(), rejected.map(bareKey)];
  const admit = (decision: Decision): Decision[] => {
    const { text, tier } = decision;
    if (seen.size === seen.add(text).size) return [];
    if (rejections.length > 0 && rejections.includes(bareKey(text)))
      return [{ ...decision, confidence: 0, refusal: 'rejected' }];
    return [
      tier !== 'entry' && isForbidden?.(text)
        ? { ...decision, confidence: 0, refusal: 'forbidden' }
        : decision,
    ];
  };
  const own = ofEntries(entries).flatMap(admit);
  const respelled = ofVariants(variants).flatMap(admit);

  // The estimates assume that the term is new.
  const isNew = respelled.reduce((rest, each) => rest - (mayYield(each) ? 0 : each.confidence), 1);
  const estimates = heard?.answers.length ? withOpinion(pooled(lists), heard) : pooled(lists);
  const proposals = estimates.flatMap(({ traits, places, ...estimate }) => {
    const tier = isReferenceTier(traits) ? 'reference' : 'proposal';
    return admit({ text: traits.text, tier, confidence: isNew * claimOf(estimate), places });
  });
  const best = proposals.findIndex(({ refusal }) => !refusal);
  const traits = estimates.find((each) => each.places === proposals[best]?.places)?.traits;
  const leads =
    traits &&
    respelled.length > 0 &&
    respelled.every(mayYield) &&
    goesBefore(proposals[best], traits, respelled[0], heard);

  const ordered = [...proposals.splice(best, leads ? 1 : 0), ...respelled, ...proposals];
  let left = own.some(({ refusal }) => !refusal) ? 0 : 1;
  for (const decision of ordered) left -= decision.confidence = Math.min(decision.confidence, left);
  return [...own, ...ordered];
}

/** For a wording that is put before the user although no ranker has judged it. */
export function unranked(text: string): Proposal {
  return { text, tier: 'proposal', confidence: 0, warnings: [], evidence: [] };
}

/** A translation that was spotted in bilingual files. No generator has been asked about it. */
export function extracted(
  text: string,
  probability: number,
  rest: Pick<Proposal, 'warnings' | 'evidence'>,
): Proposal {
  return { text, tier: 'proposal', confidence: Math.min(MOST_EXTRACTED, probability), ...rest };
}

/** Puts an extracted translation among the proposals for its term, behind the entries. The others share what it leaves. */
export function withExtracted(proposals: readonly Proposal[], found: Proposal): Proposal[] {
  const same = proposals.find(({ text }) => fold(text) === fold(found.text));
  const others = proposals.filter((each) => each !== same);
  const held = proposals.filter(({ tier }) => tier === 'entry' || tier === 'variant');
  if (same && held.includes(same)) return [...proposals];
  const left = held.reduce((rest, { confidence }) => rest - confidence, 1);
  const confidence = Math.max(same?.confidence ?? 0, Math.max(0, left) * found.confidence);
  const scale = Math.min(1, Math.max(0, left - confidence) / Math.max(1e-9, left - (same?.confidence ?? 0)));
  const grave =
    same?.warnings.filter(({ kind }) => ['opposite', 'number', 'deprecated'].includes(kind)) ?? [];
  const evidence = [...found.evidence, ...(same?.evidence.filter(({ kind }) => kind !== 'memory') ?? [])];
  return [
    ...held,
    {
      ...found,
      ...(same && { tier: same.tier }),
      confidence,
      warnings: [...grave, ...found.warnings],
      evidence,
    },
    ...others
      .filter((each) => !held.includes(each))
      .map((each) => ({ ...each, confidence: scale * each.confidence })),
  ];
}
