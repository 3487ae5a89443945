/** Which small words (of, de la, a comma) belong before a word. */
import { ChoiceExamples, type ChoiceModel } from '../../text/choice-model.ts';
import { mix, slotted } from '../../text/hash.ts';
import { commonest, increment } from '../../text/tally.ts';
import { type Traits, traitsAt } from '../tables/traits.ts';
import { EDGE, type Slot, type Spelled } from './shapes.ts';

const MOST_GAPS = 23;
const SHARES = new Float64Array(MOST_GAPS + 1);

export interface GapModel {
  /** The commonest runs of small words, by hash. */
  gaps: number[];
  /** The words of each. */
  gapWords: Spelled[][];
  gap: ChoiceModel;
}

function gapFeatures(slots: readonly Slot[], at: number, source: readonly Traits[]): number[] {
  const { shape, anchor } = slots[at];
  const { endings } = shape;
  const before = at > 0 ? slots[at - 1] : EDGE;
  const after = at + 1 < slots.length ? slots[at + 1] : EDGE;
  const own = traitsAt(source, anchor);
  const left = traitsAt(source, anchor - 1);
  const right = traitsAt(source, anchor < 0 ? -1 : anchor + 1);
  const jump = anchor < 0 || before.anchor < 0 ? 9 : Math.max(-3, Math.min(3, anchor - before.anchor));
  const between = jump === 9 || Math.abs(jump) < 2 ? 0 : traitsAt(source, anchor - Math.sign(jump)).kind;
  const first = at === 0 ? 1 : 0;
  return slotted(
    [
      jump,
      shape.word,
      endings[0],
      endings[1],
      endings[2],
      endings[3],
      endings[4],
      shape.initial,
      shape.opening,
      shape.wordClass,
      before.shape.wordClass,
      mix(own.shortEnding, endings[0]),
      before.shape.word,
      before.shape.endings[2],
      mix(before.shape.word, shape.word === 2 ? 1 : 0),
      mix(before.shape.endings[1], endings[1]),
      mix(before.gap, jump),
      mix(after.gap, after.shape.endings[0]),
      mix(own.longEnding, jump),
      mix(left.kind, jump),
      mix(right.kind, jump),
      mix(between, jump),
      mix(shape.wordClass, before.shape.wordClass),
      mix(shape.wordClass, shape.initial),
      mix(mix(shape.wordClass, before.shape.word), jump),
    ],
    100 * first,
  );
}

/** The shares of the commonest gaps before a word, and last of all others. The next call overwrites them. */
export function weighGaps(
  { gaps, gap }: GapModel,
  slots: readonly Slot[],
  at: number,
  source: readonly Traits[],
): Float64Array {
  const features = gapFeatures(slots, at, source);
  gap.predict(features, 0, features.length, gaps.length + 1, SHARES);
  return SHARES;
}

export function labelOf(gaps: readonly number[], gap: number): number {
  const label = gaps.indexOf(gap);
  return label < 0 ? gaps.length : label;
}

export function learnGaps(sentences: readonly Slot[][], sources: readonly Traits[][]): GapModel {
  const tally = new Map<number, number>();
  const spelled = new Map<number, readonly Spelled[]>();
  for (const slots of sentences)
    for (const { gap, gapWords } of slots) {
      increment(tally, gap);
      spelled.set(gap, gapWords);
    }
  const gaps = commonest(tally, MOST_GAPS);
  const examples = new ChoiceExamples();
  sentences.forEach((slots, sentence) =>
    slots.forEach(({ gap }, at) =>
      examples.add(gapFeatures(slots, at, sources[sentence]), labelOf(gaps, gap), gaps.length + 1),
    ),
  );
  return {
    gaps,
    gapWords: gaps.map((gap) => (spelled.get(gap) ?? []).map(({ text, joins }) => ({ text, joins }))),
    gap: examples.fit({ epochs: 3, rate: 0.12, bits: 19 }),
  };
}
