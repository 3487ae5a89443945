/** Lists the entries that are at odds with the rest of the term base, those that would do most harm first. */
import type { Direction } from '../../core/languages.ts';
import { DISAGREEMENT_NAMES, type DisagreementKind } from '../../core/findings.ts';
import type { Knowledge } from '../answer/knowledge.ts';
import type { Pair, Proposal, Span } from '../proposal.ts';
import { append } from '../text/tally.ts';
import { type Fault, harmIn } from './consistency-harm.ts';
import { Slips } from './consistency-slips.ts';
import { doubterFor } from './consistency-usable.ts';
import { compare, type Prediction } from './consistency-wording.ts';

const DISAGREEMENT_KINDS = Object.keys(DISAGREEMENT_NAMES);

/** An entry whose translation is not what the rest of the term base predicts. */
export interface Disagreement extends Pair {
  kind: DisagreementKind;
  message: string;
  /** The words at issue, where the fault lies in single words. */
  sourceMarks: Span[];
  targetMarks: Span[];
  /**
   * What the rest predicts, with the evidence for it. None of the evidence is the entry itself. For a number or an
   * opposite it may be the entry with that alone put right, and then has no evidence and a confidence of 0.
   */
  expected: Proposal;
  /** Set where `expected` is only a hint, and not a whole wording to put in the entry: it says why. */
  incomplete?: string;
  /** From 0 to 1: how firmly the rest speaks against the entry. It can be high where the wording of `expected` is in doubt. */
  suspicion: number;
}

/** Chosen on corrupted sets other than the one reported. Below it, most findings are the term base's own variety. */
const LEAST_SUSPICION = 0.8;
/** A number or an opposite that is less suspect than this is likelier another name for the thing, and comes after the slipped rows. */
const GRAVE = 0.45;

function placeOf({ kind, suspicion }: Disagreement): number {
  const isDoubtful = (kind === 'number' || kind === 'opposite') && suspicion < GRAVE;
  return isDoubtful ? DISAGREEMENT_KINDS.indexOf('slipped') + 0.5 : DISAGREEMENT_KINDS.indexOf(kind);
}

function asWhole(kind: DisagreementKind, message: string, expected: Proposal, suspicion: number): Fault {
  return { kind, message, sourceMarks: [], targetMarks: [], expected, suspicion };
}

/** By harm, and within a kind the most suspect first. Without `knowledge`, no opposite is known. */
export function findDisagreements(
  pairs: readonly Pair[],
  predictions: Iterable<Prediction>,
  knowledge?: Knowledge,
  direction?: Direction,
): Disagreement[] {
  const concepts = new Map<number, Pair[]>();
  for (const pair of pairs) append(concepts, pair.concept, pair);
  const [faults, slips, misfits] = [new Map<Pair, Fault>(), new Slips(), new Map<Pair, Proposal>()];
  for (const prediction of predictions) {
    const { pair, proposals } = prediction;
    const siblings = concepts.get(pair.concept) ?? [pair];
    const comparison = compare(
      prediction,
      siblings.map(({ target }) => target),
    );
    const { suspicion, lacking } = comparison;
    const fault = harmIn(prediction, comparison, siblings, knowledge, direction);
    if (fault) faults.set(pair, fault);
    else if (suspicion >= LEAST_SUSPICION)
      faults.set(
        pair,
        asWhole('wording', 'The other entries would word it otherwise.', proposals[0], suspicion),
      );
    // Where a synonym has the expected words, this translation is a choice.
    if (lacking.length > 0 && slips.note(prediction)) misfits.set(pair, proposals[0]);
  }
  for (const [pair, { owner, margin }] of slips.found()) {
    const message = `This looks like the translation of “${owner.source}”.`;
    faults.set(pair, asWhole('slipped', message, misfits.get(pair)!, margin));
  }
  const doubtAbout = doubterFor(pairs, knowledge);
  return [...faults]
    .map(([pair, fault]) => ({ ...pair, ...fault }))
    .map((found) => ({ ...found, incomplete: doubtAbout(found) }))
    .sort((a, b) => placeOf(a) - placeOf(b) || b.suspicion - a.suspicion);
}
