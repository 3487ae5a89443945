/**
 * Judges a whole translation where n-grams are too short-sighted: is each word in the right form for its
 * neighbours and its source, and are the right small words (of, de la, a comma) between the others?
 */
import type { Scheduler } from '../../scheduler.ts';
import { mix } from '../../text/hash.ts';
import type { FactorisationModel } from '../../text/factorisation-model.ts';
import type { Corpus } from '../aligning/corpus.ts';
import { joinsOfUnit, wordOfUnit } from '../segmenting/pieces.ts';
import type { LexiconSide } from '../tables/lexicon.ts';
import type { Traits } from '../tables/traits.ts';
import type { WordClasses } from '../tables/word-classes.ts';
import type { WordForms } from '../tables/word-forms.ts';
import { fitForms, formExamples, weighForms } from './forms.ts';
import { type GapModel, labelOf, learnGaps, weighGaps } from './gaps.ts';
import { type Shape, shapeOf, slotsOf } from './shapes.ts';

/** Bounds the time and memory that a large corpus takes. */
const MOST_WORDS = 90_000;

export interface Grammar extends GapModel {
  form: FactorisationModel;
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

/** Returns a function that waits for the grammar. */
export function startGrammar(
  corpus: Corpus,
  sources: readonly Traits[][],
  anchors: readonly number[][],
  target: LexiconSide,
  forms: WordForms,
  classes: WordClasses,
  scheduler: Scheduler,
): () => Grammar {
  const shapes = new Map<number, Shape>();
  const shapeOfUnit = (unit: number): Shape => {
    if (!shapes.has(unit))
      shapes.set(
        unit,
        shapeOf(target.vocabulary.words[wordOfUnit(unit)], joinsOfUnit(unit), target, classes, forms),
      );
    return shapes.get(unit)!;
  };
  const all = corpus.units.reduce((sum, { length }) => sum + length, 0);
  const sentences = corpus.units.map((units, at) =>
    mix(at, 0) % all < MOST_WORDS ? slotsOf(units.map(shapeOfUnit), anchors[at]) : [],
  );
  const form = scheduler.start(fitForms, formExamples(sentences, sources));
  const gaps = learnGaps(sentences, sources);
  return () => ({ ...gaps, classes, form: form() });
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
    // The last label is shared by all the rare runs.
    scores.gaps +=
      Math.log(weighGaps(grammar, slots, at, source)[label] + 1e-4) - (label === gaps.length ? 2 : 0);
    if (shape.rivals.length === 0) return;
    const kind = at > 0 && before === 0 ? 'forms' : slots[at + 1]?.gap === 0 ? 'firstForms' : 'loneForms';
    scores[kind] += Math.log(weighForms(form, slots, at, source)[0] + 0.01);
  });
  return scores;
}
