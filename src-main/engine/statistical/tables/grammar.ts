/**
 * Judges a whole translation where n-grams are too short-sighted: is each word in the right form for its
 * neighbours and its source, and are the right small words (of, de la, a comma) between the others?
 */

import { ChoiceExamples, softmax, type ChoiceModel } from '../../text/choice-model.ts';
import { hashEnding, hashText, mix, slotted } from '../../text/hash.ts';
import { RivalExamples, rivalScore } from '../../text/rival-model.ts';
import { commonest, increment } from '../../text/tally.ts';
import { isWord } from '../../text/tokens.ts';
import type { Corpus } from '../aligning/corpus.ts';
import { JOINS_RIGHT, joinsOfUnit, wordOfUnit } from '../segmenting/pieces.ts';
import { countOf, unlinkedShare, type LexiconSide } from './lexicon.ts';
import { traitsAt, type Traits } from './traits.ts';
import { otherForms, type WordForms } from './word-forms.ts';

/** A small word is short and frequent, and translates nothing in this share of its occurrences. */
const SMALL = { letters: 4, count: 20, unlinked: 0.06 };
const MOST_GAPS = 23;
const MOST_RIVALS = 4;
/** Bounds the time and memory that a large corpus takes. */
const MOST_WORDS = 90_000;

const SHARES = new Float64Array(MOST_GAPS + 1);

export interface Grammar {
  /** The commonest runs of small words, by hash. */
  gaps: number[];
  gap: ChoiceModel;
  form: Float32Array;
}

/** The log probabilities of a translation's small words, and of its words' forms. */
export interface Judgement {
  gaps: number;
  forms: number;
}

/** A target word, as hashes. */
export interface Shape {
  unit: number;
  /** As `unit`, but the same for all rare words. */
  word: number;
  endings: [number, number, number];
  initial: number;
  small: boolean;
  /** The other forms that it could have had. */
  rivals: Shape[];
}

/** A word that is not small, in its place. */
interface Slot {
  shape: Shape;
  /** The small words before it, and whether it is joined to the word before. */
  gap: number;
  anchor: number;
}

const EDGE: Slot = {
  shape: { unit: 0, word: 0, endings: [0, 0, 0], initial: 0, small: false, rivals: [] },
  gap: 0,
  anchor: -1,
};

export function isSmall(text: string, side: LexiconSide): boolean {
  if (!isWord(text)) return true;
  const id = text.length <= SMALL.letters ? side.vocabulary.find(text) : -1;
  return countOf(side, id) >= SMALL.count && unlinkedShare(side, id) >= SMALL.unlinked;
}

export function shapeOf(text: string, joins: number, target: LexiconSide, forms?: WordForms): Shape {
  const id = target.vocabulary.find(text);
  const [count, unit] = [countOf(target, id), mix(hashText(text), joins)];
  const small = isSmall(text, target);
  const others = forms && !small ? otherForms(forms, text, joins & JOINS_RIGHT) : [];
  return {
    unit,
    word: count > 1 ? unit : /\d/.test(text) ? 1 : 2,
    endings: [
      mix(hashEnding(text, 1), joins),
      mix(hashEnding(text, 2), joins),
      mix(hashEnding(text, 4), joins),
    ],
    initial: text.charCodeAt(0),
    small,
    rivals: others.slice(0, MOST_RIVALS).map((form) => shapeOf(form.text, form.joins, target)),
  };
}

function slotsOf(shapes: readonly Shape[], anchors: readonly number[]): Slot[] {
  const slots: Slot[] = [];
  let gap = 0;
  shapes.forEach((shape, at) => {
    if (shape.small) gap = mix(gap, shape.unit);
    else {
      slots.push({ shape, gap, anchor: anchors[at] });
      gap = 0;
    }
  });
  return slots;
}

function gapFeatures(slots: readonly Slot[], at: number, source: readonly Traits[]): number[] {
  const { shape, anchor } = slots[at];
  const [before, after] = [at > 0 ? slots[at - 1] : EDGE, slots.at(at + 1) ?? EDGE];
  const [own, left, right] = [0, -1, 1].map((step) => traitsAt(source, anchor < 0 ? -1 : anchor + step));
  const jump = anchor < 0 || before.anchor < 0 ? 9 : Math.max(-3, Math.min(3, anchor - before.anchor));
  const between = jump === 9 || Math.abs(jump) < 2 ? 0 : traitsAt(source, anchor - Math.sign(jump)).kind;
  const first = at === 0 ? 1 : 0;
  return slotted(
    [
      jump,
      shape.word,
      ...shape.endings,
      shape.initial,
      before.shape.word,
      before.shape.endings[2],
      mix(before.shape.word, shape.word === 2 ? 1 : 0),
      mix(before.shape.endings[1], shape.endings[1]),
      mix(before.gap, jump),
      mix(after.gap, after.shape.endings[0]),
      mix(own.longEnding, jump),
      mix(left.kind, jump),
      mix(right.kind, jump),
      mix(between, jump),
    ],
    100 * first,
  );
}

/** What a word's ending is weighed against: the same for the word and for its rivals. */
function formContext(slots: readonly Slot[], at: number, source: readonly Traits[]): number[] {
  const { gap, anchor } = slots[at];
  const [before, after, head, tail] = [
    at > 0 ? slots[at - 1] : EDGE,
    slots.at(at + 1) ?? EDGE,
    at > 0 ? slots[0] : EDGE,
    slots[slots.length - 1],
  ];
  const [own, left, right] = [0, -1, 1].map((step) => traitsAt(source, anchor < 0 ? -1 : anchor + step));
  const sameGap = (value: number): number => mix(value, gap);
  const twoBefore = at > 1 ? slots[at - 2] : EDGE;
  return slotted([
    sameGap(before.shape.endings[1]),
    mix(after.shape.endings[1], after.gap),
    sameGap(at === 0 ? 1 : 0),
    sameGap(before.shape.word),
    sameGap(before.shape.endings[2]),
    mix(after.shape.word, after.gap),
    mix(after.shape.endings[2], after.gap),
    sameGap(head.shape.word),
    sameGap(head.shape.endings[1]),
    mix(sameGap(twoBefore.shape.endings[1]), before.gap),
    mix(before.gap, gap),
    tail === slots[at] ? 0 : tail.shape.endings[1],
    own.shortEnding,
    own.longEnding,
    left.kind,
    right.kind,
    mix(source[source.length - 1].shortEnding, at === 0 ? 1 : 0),
  ]);
}

function formFeatures({ word, endings }: Shape, context: readonly number[]): number[] {
  const features = [
    mix(word, -1),
    mix(endings[2], -2),
    mix(endings[0], context[0]),
    mix(endings[0], context[1]),
    mix(endings[0], context[3]),
    mix(endings[0], context[12]),
    mix(endings[2], context[0]),
    mix(endings[2], context[2]),
  ];
  for (const value of context) features.push(mix(endings[1], value));
  return features;
}

function labelOf(gaps: readonly number[], gap: number): number {
  const label = gaps.indexOf(gap);
  return label < 0 ? gaps.length : label;
}

export function learnGrammar(
  corpus: Corpus,
  sources: readonly Traits[][],
  anchors: readonly number[][],
  target: LexiconSide,
  forms: WordForms,
): Grammar {
  const shapes = new Map<number, Shape>();
  const shapeOfUnit = (unit: number): Shape => {
    if (!shapes.has(unit))
      shapes.set(unit, shapeOf(target.vocabulary.words[wordOfUnit(unit)], joinsOfUnit(unit), target, forms));
    return shapes.get(unit) ?? EDGE.shape;
  };
  const all = corpus.units.reduce((sum, { length }) => sum + length, 0);
  const sentences = corpus.units.map((units, at) =>
    mix(at, 0) % all < MOST_WORDS ? slotsOf(units.map(shapeOfUnit), anchors[at]) : [],
  );
  const tally = new Map<number, number>();
  for (const slots of sentences) for (const { gap } of slots) increment(tally, gap);
  const gaps = commonest(tally, MOST_GAPS);

  const [forGap, forForm] = [new ChoiceExamples(), new RivalExamples()];
  sentences.forEach((slots, sentence) =>
    slots.forEach(({ shape, gap }, at) => {
      forGap.add(gapFeatures(slots, at, sources[sentence]), labelOf(gaps, gap), gaps.length + 1);
      if (shape.rivals.length === 0) return;
      const context = formContext(slots, at, sources[sentence]);
      forForm.add([shape, ...shape.rivals].map((rival) => formFeatures(rival, context)));
    }),
  );
  return {
    gaps,
    gap: forGap.fit({ epochs: 3, rate: 0.12, bits: 19 }),
    form: forForm.fit({ epochs: 2, rate: 0.08, bits: 19 }),
  };
}

export function judgeGrammar(
  { gaps, gap, form }: Grammar,
  shapes: readonly Shape[],
  anchors: readonly number[],
  source: readonly Traits[],
): Judgement {
  const slots = slotsOf(shapes, anchors);
  const scores = { gaps: 0, forms: 0 };
  slots.forEach(({ shape, gap: before }, at) => {
    const features = gapFeatures(slots, at, source);
    const label = labelOf(gaps, before);
    gap.predict(features, 0, features.length, gaps.length + 1, SHARES);
    // The last label is shared by all the rare runs.
    scores.gaps += Math.log(SHARES[label] + 1e-4) - (label === gaps.length ? 2 : 0);
    if (shape.rivals.length === 0) return;
    const context = formContext(slots, at, source);
    SHARES[0] = rivalScore(form, formFeatures(shape, context));
    shape.rivals.forEach(
      (rival, place) => (SHARES[place + 1] = rivalScore(form, formFeatures(rival, context))),
    );
    scores.forms += Math.log(softmax(SHARES, shape.rivals.length + 1)[0] + 1e-3);
  });
  return scores;
}
