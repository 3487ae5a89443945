/**
 * Judges a whole translation where n-grams are too short-sighted: is each word in the right form for its
 * neighbours and its source, and are the right small words (of, de la, a comma) between the others?
 */

import { oneFor } from '../../../core/memoise.ts';
import { ChoiceExamples, type ChoiceModel, softmax } from '../../text/choice-model.ts';
import { hashEnding, hashText, mix, slotted } from '../../text/hash.ts';
import {
  contextVector,
  product,
  RivalExamples,
  type RivalModel,
  rivalVector,
} from '../../text/rival-model.ts';
import { commonest, increment } from '../../text/tally.ts';
import { isWord } from '../../text/tokens.ts';
import type { Corpus } from '../aligning/corpus.ts';
import { JOINS_RIGHT, joinsOfUnit, type Piece, wordOfUnit } from '../segmenting/pieces.ts';
import { countOf, type LexiconSide, unlinkedShare } from './lexicon.ts';
import { type Traits, traitsAt } from './traits.ts';
import { classOf, type WordClasses } from './word-classes.ts';
import { likeliestForms, type WordForms } from './word-forms.ts';

/** A small word is short and frequent, and translates nothing in this share of its occurrences. */
const SMALL = { letters: 4, count: 20, unlinked: 0.06 };
const MOST_GAPS = 23;
const MOST_RIVALS = 5;
/** Bounds the time and memory that a large corpus takes. */
const MOST_WORDS = 90_000;

const SHARES = new Float64Array(MOST_GAPS + 1);

export interface Grammar {
  /** The commonest runs of small words, by hash. */
  gaps: number[];
  /** The words of each. */
  gapWords: Spelled[][];
  gap: ChoiceModel;
  form: RivalModel;
  classes: WordClasses;
}

/** The log probabilities of a translation's small words, and of its words' forms. */
export interface Judgement {
  gaps: number;
  /** Of the words that follow another directly, that only come before one, and that stand alone. */
  forms: number;
  firstForms: number;
  loneForms: number;
}

export const UNJUDGED: Judgement = { gaps: 0, forms: 0, firstForms: 0, loneForms: 0 };

export type Spelled = Pick<Piece, 'text' | 'joins'>;

/** A target word, as hashes. */
export interface Shape extends Spelled {
  unit: number;
  /** As `unit`, but the same for all rare words. */
  word: number;
  /** Of one, two, four, three and six letters. */
  endings: number[];
  initial: number;
  opening: number;
  /** Its part of speech, gender and inflection, where a dictionary tells them. */
  wordClass: number;
  small: boolean;
  /** The other forms that it could have had. */
  rivals: Shape[];
  /** Of the form model, once it has been asked. */
  vector?: Float32Array;
  /** Likewise, for each role that it has played as another word's neighbour. */
  asNeighbour?: Float32Array[];
}

/** A word that is not small, in its place. */
export interface Slot {
  shape: Shape;
  /** The small words before it, and whether it is joined to the word before. */
  gap: number;
  gapWords: readonly Spelled[];
  anchor: number;
}

const EDGE: Slot = {
  shape: {
    text: '',
    joins: 0,
    unit: 0,
    word: 0,
    endings: [0, 0, 0, 0, 0],
    initial: 0,
    opening: 0,
    wordClass: 0,
    small: false,
    rivals: [],
  },
  gap: 0,
  gapWords: [],
  anchor: -1,
};

export function isSmall(text: string, side: LexiconSide): boolean {
  if (!isWord(text)) return true;
  const id = text.length <= SMALL.letters ? side.vocabulary.find(text) : -1;
  return countOf(side, id) >= SMALL.count && unlinkedShare(side, id) >= SMALL.unlinked;
}

export function shapeOf(
  text: string,
  joins: number,
  target: LexiconSide,
  classes: WordClasses,
  forms?: WordForms,
): Shape {
  const id = target.vocabulary.find(text);
  const [count, unit] = [countOf(target, id), mix(hashText(text), joins)];
  const small = isSmall(text, target);
  const others =
    forms && !small
      ? likeliestForms(
          forms,
          text,
          joins & JOINS_RIGHT,
          (other) => target.vocabulary.find(other) >= 0 || classes.has(other),
        )
      : [];
  return {
    text,
    joins,
    unit,
    word: count > 1 ? unit : /\d/.test(text) ? 1 : 2,
    endings: [1, 2, 4, 3, 6].map((letters) => mix(hashEnding(text, letters), joins)),
    initial: text.charCodeAt(0),
    opening: hashText(text.slice(0, 2)),
    wordClass: small ? 0 : classOf(classes, text),
    small,
    rivals: others.slice(0, MOST_RIVALS).map((form) => shapeOf(form.text, form.joins, target, classes)),
  };
}

export function slotsOf(shapes: readonly Shape[], anchors: readonly number[]): Slot[] {
  const slots: Slot[] = [];
  let [gap, start] = [0, 0];
  shapes.forEach((shape, at) => {
    if (shape.small) gap = mix(gap, shape.unit);
    else {
      slots.push({
        shape,
        gap,
        gapWords: start === at ? EDGE.gapWords : shapes.slice(start, at),
        anchor: anchors[at],
      });
      [gap, start] = [0, at + 1];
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
      shape.opening,
      shape.wordClass,
      before.shape.wordClass,
      mix(own.shortEnding, shape.endings[0]),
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
      mix(shape.wordClass, before.shape.wordClass),
      mix(shape.wordClass, shape.initial),
      mix(mix(shape.wordClass, before.shape.word), jump),
    ],
    100 * first,
  );
}

/** The features of a neighbour, the same whichever role it plays, but for `role`. */
function neighbourFeatures({ unit, endings, wordClass }: Shape, role: number): number[] {
  return [unit, ...endings, wordClass].map((value, place) => mix(mix(value, place), role));
}

/** What a word's form is weighed against: the same for the word and for its rivals. */
function formContext(
  slots: readonly Slot[],
  at: number,
  source: readonly Traits[],
): { neighbours: [Shape, role: number][]; features: number[] } {
  const { gap, anchor } = slots[at];
  const [before, after] = [at > 0 ? slots[at - 1] : EDGE, slots.at(at + 1) ?? EDGE];
  const [own, left, right] = [0, -1, 1].map((step) => traitsAt(source, anchor < 0 ? -1 : anchor + step));
  // The words that no small word parts from this one. Its head is at one end of them, in most languages.
  let [first, last] = [at, at];
  while (first > 0 && slots[first].gap === 0) first--;
  while (last + 1 < slots.length && slots[last + 1].gap === 0) last++;
  const [opening, closing] = [first, last].map((place) => (place === at ? EDGE : slots[place]));
  // Past a small word, a modifier may still go with the head of the whole term.
  const head = first > 0 && first < at ? slots[0] : EDGE;
  const sourceOf = (slot: Slot): number => traitsAt(source, slot.anchor).shortEnding;
  const place = (first === at ? 1 : 0) + (last === at ? 2 : 0) + (first === 0 ? 4 : 0);
  return {
    neighbours: [
      [opening.shape, 1],
      [closing.shape, 2],
      [before.shape, gap === 0 ? 3 : 4],
      [after.shape, after.gap === 0 ? 5 : 6],
    ],
    features: slotted([
      place,
      gap,
      after.gap,
      slots[first].gap,
      mix(gap, before.shape.unit),
      head.shape.unit,
      head.shape.endings[1],
      own.word,
      own.longEnding,
      mix(own.shortEnding, place),
      mix(own.shortEnding, place & 1),
      left.kind,
      right.kind,
      sourceOf(opening),
      sourceOf(closing),
      mix(source[source.length - 1].shortEnding, place),
    ]),
  };
}

function formFeatures({ unit, endings, wordClass }: Shape): number[] {
  return slotted([unit, ...endings, wordClass]);
}

/** All models share the edge's shape, so its vectors are kept apart. */
const edgeVectorsOf = oneFor((_: RivalModel): Float32Array[] => []);

/** The shares of a word's form and of its rivals, in that order, in SHARES. */
export function weighForms(
  form: RivalModel,
  slots: readonly Slot[],
  at: number,
  source: readonly Traits[],
): Float64Array {
  const { shape } = slots[at];
  const { neighbours, features } = formContext(slots, at, source);
  const context = contextVector(form, features);
  for (const [neighbour, role] of neighbours) {
    const known = neighbour === EDGE.shape ? edgeVectorsOf(form) : (neighbour.asNeighbour ??= []);
    const vector = (known[role] ??= contextVector(form, neighbourFeatures(neighbour, role)));
    for (let part = 0; part < context.length; part++) context[part] += vector[part];
  }
  [shape, ...shape.rivals].forEach(
    (rival, place) =>
      (SHARES[place] = product(context, (rival.vector ??= rivalVector(form, formFeatures(rival))))),
  );
  return softmax(SHARES, shape.rivals.length + 1);
}

/** The shares of the commonest gaps before a word, and last of all others, in SHARES. */
export function weighGaps(
  { gaps, gap }: Grammar,
  slots: readonly Slot[],
  at: number,
  source: readonly Traits[],
): Float64Array {
  const features = gapFeatures(slots, at, source);
  gap.predict(features, 0, features.length, gaps.length + 1, SHARES);
  return SHARES;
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
  classes: WordClasses,
): Grammar {
  const shapes = new Map<number, Shape>();
  const shapeOfUnit = (unit: number): Shape => {
    if (!shapes.has(unit))
      shapes.set(
        unit,
        shapeOf(target.vocabulary.words[wordOfUnit(unit)], joinsOfUnit(unit), target, classes, forms),
      );
    return shapes.get(unit) ?? EDGE.shape;
  };
  const all = corpus.units.reduce((sum, { length }) => sum + length, 0);
  const sentences = corpus.units.map((units, at) =>
    mix(at, 0) % all < MOST_WORDS ? slotsOf(units.map(shapeOfUnit), anchors[at]) : [],
  );
  const tally = new Map<number, number>();
  const spelled = new Map<number, readonly Spelled[]>();
  for (const { gap, gapWords } of sentences.flat()) {
    increment(tally, gap);
    spelled.set(gap, gapWords);
  }
  const gaps = commonest(tally, MOST_GAPS);

  const [forGap, forForm] = [new ChoiceExamples(), new RivalExamples()];
  sentences.forEach((slots, sentence) =>
    slots.forEach(({ shape, gap }, at) => {
      forGap.add(gapFeatures(slots, at, sources[sentence]), labelOf(gaps, gap), gaps.length + 1);
      if (shape.rivals.length === 0) return;
      const { neighbours, features } = formContext(slots, at, sources[sentence]);
      forForm.add(
        [...neighbours.flatMap((each) => neighbourFeatures(...each)), ...features],
        [shape, ...shape.rivals].map(formFeatures),
      );
    }),
  );
  return {
    gaps,
    gapWords: gaps.map((gap) => (spelled.get(gap) ?? []).map(({ text, joins }) => ({ text, joins }))),
    classes,
    gap: forGap.fit({ epochs: 3, rate: 0.12, bits: 19 }),
    form: forForm.fit({ epochs: 6, rate: 0.02, bits: 16 }),
  };
}

export function judgeGrammar(
  grammar: Grammar,
  shapes: readonly Shape[],
  anchors: readonly number[],
  source: readonly Traits[],
): Judgement {
  const slots = slotsOf(shapes, anchors);
  const { gaps, form } = grammar;
  const scores = { ...UNJUDGED };
  slots.forEach(({ shape, gap: before }, at) => {
    const label = labelOf(gaps, before);
    weighGaps(grammar, slots, at, source);
    // The last label is shared by all the rare runs.
    scores.gaps += Math.log(SHARES[label] + 1e-4) - (label === gaps.length ? 2 : 0);
    if (shape.rivals.length === 0) return;
    const kind = at > 0 && before === 0 ? 'forms' : slots[at + 1]?.gap === 0 ? 'firstForms' : 'loneForms';
    scores[kind] += Math.log(weighForms(form, slots, at, source)[0] + 0.01);
  });
  return scores;
}
