/** A translation as the grammar models see it: its words as hashes, each with the small words before it. */
import { hashEnding, hashText, mix } from '../../text/hash.ts';
import type { Vector } from '../../text/factorisation-model.ts';
import { isWord } from '../../text/tokens.ts';
import { JOINS_RIGHT, type Piece } from '../segmenting/pieces.ts';
import { countOf, type LexiconSide, unlinkedShare } from '../tables/lexicon.ts';
import { classOf, type WordClasses } from '../tables/word-classes.ts';
import { likeliestForms, type WordForms } from '../tables/word-forms.ts';

/** A small word is short and frequent, and translates nothing in this share of its occurrences. */
const SMALL = { letters: 4, count: 20, unlinked: 0.06 };
export const MOST_RIVALS = 5;
const ENDING_LETTERS = [1, 2, 4, 3, 6];

export type Spelled = Pick<Piece, 'text' | 'joins'>;

/** A target word, as hashes. */
export interface Shape extends Spelled {
  unit: number;
  /** As `unit`, but the same for all rare words. */
  word: number;
  /** One for each of ENDING_LETTERS. */
  endings: number[];
  initial: number;
  opening: number;
  /** Its part of speech, gender and inflection, where a dictionary tells them. */
  wordClass: number;
  small: boolean;
  /** The other forms that it could have had. */
  rivals: Shape[];
  /** Of the form model, once it has been asked. */
  vector: Vector | undefined;
  /** Likewise, for each role that it has played as another word's neighbour. */
  asNeighbour: Vector[] | undefined;
}

/** A word that is not small, in its place. */
export interface Slot {
  shape: Shape;
  /** The small words before it, and whether it is joined to the word before. */
  gap: number;
  gapWords: readonly Spelled[];
  anchor: number;
}

/** Stands before the first word and after the last. */
export const EDGE: Slot = {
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
    vector: undefined,
    asNeighbour: undefined,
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
  const count = countOf(target, id);
  const unit = mix(hashText(text), joins);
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
    endings: ENDING_LETTERS.map((letters) => mix(hashEnding(text, letters), joins)),
    initial: text.charCodeAt(0),
    opening: hashText(text, 0, 2),
    wordClass: small ? 0 : classOf(classes, text),
    small,
    rivals: others.slice(0, MOST_RIVALS).map((form) => shapeOf(form.text, form.joins, target, classes)),
    vector: undefined,
    asNeighbour: undefined,
  };
}

export function slotsOf(shapes: readonly Shape[], anchors: readonly number[]): Slot[] {
  const slots: Slot[] = [];
  let gap = 0;
  let start = 0;
  shapes.forEach((shape, at) => {
    if (shape.small) gap = mix(gap, shape.unit);
    else {
      slots.push({
        shape,
        gap,
        gapWords: start === at ? EDGE.gapWords : shapes.slice(start, at),
        anchor: anchors[at],
      });
      gap = 0;
      start = at + 1;
    }
  });
  return slots;
}
