/** Three n-gram models of the target: its words, its endings (for agreement), and its words with what they translate. */
import { K } from '../../knobs.ts';
import { hashText, mix } from '../../text/hash.ts';
import { buildNgrams, type Ngrams } from '../../text/ngrams.ts';
import type { Corpus } from '../aligning/corpus.ts';
import { joinsOfUnit, wordOfUnit } from '../segmenting/pieces.ts';
import type { Lexicon } from './lexicon.ts';
import { endingOf } from './word-choice.ts';

/** A word this frequent stands for itself among the endings: these are the words that govern the others. */
const FREQUENT = K('classFrequent', 40);

export interface Fluency {
  words: Ngrams;
  endings: Ngrams;
  joint: Ngrams;
}

export function endingSymbol(text: string, joins: number, count: number): number {
  if (count >= FREQUENT) return mix(hashText(text), joins);
  if (/\d/.test(text)) return joins;
  return text.length < 4 ? mix(text.length, joins) : endingOf(text, joins);
}

/** `source` is the id of the word that the unit translates, or -1. */
export function jointSymbol(unit: number, source: number): number {
  return mix(unit, source);
}

export function learnFluency(corpus: Corpus, anchors: readonly number[][], { target }: Lexicon): Fluency {
  const endingOfUnit = (unit: number): number =>
    endingSymbol(
      target.vocabulary.words[wordOfUnit(unit)],
      joinsOfUnit(unit),
      target.counts[wordOfUnit(unit)],
    );
  const joint = corpus.units.map((units, sentence) =>
    units.map((unit, at) =>
      jointSymbol(
        unit,
        anchors[sentence][at] < 0 ? -1 : corpus.source.sentences[sentence][anchors[sentence][at]],
      ),
    ),
  );
  return {
    words: buildNgrams(corpus.units, K('wordOrder', 5)),
    endings: buildNgrams(
      corpus.units.map((units) => units.map(endingOfUnit)),
      K('endingOrder', 5),
    ),
    joint: buildNgrams(joint, K('jointOrder', 4)),
  };
}
