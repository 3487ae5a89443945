/** Which translation, and which ending, the rest of the source term calls for. */
import { ChoiceExamples, type ChoiceModel } from '../../text/choice-model.ts';
import { hashEnding, mix, slotted } from '../../text/hash.ts';
import { commonest, increment } from '../../text/tally.ts';
import type { Corpus } from '../aligning/corpus.ts';
import { joinsOfUnit, wordOfUnit } from '../segmenting/pieces.ts';
import { traitsAt, type Traits } from './traits.ts';

const MOST_TRANSLATIONS = 12;
const MOST_ENDINGS = 31;
/** Bounds the time and memory that a large corpus takes. */
const MOST_EXAMPLES = 200_000;
/** Endings are few, and are learned from fewer examples than words are. */
const MOST_ENDING_EXAMPLES = 60_000;

/** A classifier's labels, commonest first, with how often each was seen. One more label stands for all others. */
interface Labels {
  values: number[];
  counts: number[];
}

export interface WordChoice {
  translations: Map<number, Labels>;
  translation: ChoiceModel;
  endings: Labels;
  ending: ChoiceModel;
}

export function endingOf(text: string, joins: number): number {
  return mix(hashEnding(text, 2), joins);
}

function labelsOf(tally: Map<number, number>, most: number): Labels {
  const values = commonest(tally, most);
  const counts = values.map((value) => tally.get(value) ?? 0);
  const rest =
    [...tally.values()].reduce((sum, count) => sum + count, 0) -
    counts.reduce((sum, count) => sum + count, 0);
  return { values, counts: [...counts, rest] };
}

function labelOf({ values }: Labels, value: number): number {
  const label = values.indexOf(value);
  return label < 0 ? values.length : label;
}

function surroundings(sentence: readonly Traits[], at: number): number[] {
  const [before, after] = [traitsAt(sentence, at - 1), traitsAt(sentence, at + 1)];
  const [twoBefore, twoAfter] = [traitsAt(sentence, at - 2), traitsAt(sentence, at + 2)];
  const last = sentence[sentence.length - 1];
  return [
    0,
    before.word,
    after.word,
    twoBefore.word,
    twoAfter.word,
    before.shortEnding,
    after.shortEnding,
    after.longEnding,
    mix(before.kind, after.kind),
    sentence[0].word,
    last.word,
  ];
}

function translationFeatures(sentence: readonly Traits[], at: number): number[] {
  const { word } = sentence[at];
  const features = slotted(surroundings(sentence, at), word);
  for (let other = Math.max(0, at - 8); other < Math.min(sentence.length, at + 9); other++) {
    if (other !== at) features.push(mix(sentence[other].word, word - 1));
  }
  return features;
}

function endingFeatures(sentence: readonly Traits[], at: number): number[] {
  const { word, kind, shortEnding, longEnding } = sentence[at];
  const [before, after] = [traitsAt(sentence, at - 1), traitsAt(sentence, at + 1)];
  return slotted([
    ...surroundings(sentence, at),
    word,
    kind,
    shortEnding,
    longEnding,
    mix(kind, before.kind),
    mix(kind, after.kind),
  ]);
}

/** `anchors` gives, per sentence and target word, the source word that it translates. */
export function learnWordChoice(
  corpus: Corpus,
  sentences: readonly Traits[][],
  anchors: readonly number[][],
): WordChoice {
  const words = corpus.target.vocabulary.words;
  const forEachLink = (
    visit: (sentence: number, anchor: number, unit: number, ending: number) => void,
  ): void =>
    corpus.units.forEach((units, sentence) =>
      units.forEach((unit, at) => {
        const anchor = anchors[sentence][at];
        if (anchor >= 0) visit(sentence, anchor, unit, endingOf(words[wordOfUnit(unit)], joinsOfUnit(unit)));
      }),
    );

  const tallies = corpus.source.vocabulary.words.map(() => new Map<number, number>());
  const endingTally = new Map<number, number>();
  let all = 0;
  forEachLink((sentence, anchor, unit, ending) => {
    increment(tallies[corpus.source.sentences[sentence][anchor]], unit);
    increment(endingTally, ending);
    all++;
  });
  const translations = new Map<number, Labels>();
  tallies.forEach((tally, word) => {
    const labels = labelsOf(tally, MOST_TRANSLATIONS);
    if (tally.size > 1 && labels.counts[0] > 1) translations.set(word, labels);
  });

  const endings = labelsOf(endingTally, MOST_ENDINGS);
  const [forTranslation, forEnding] = [new ChoiceExamples(), new ChoiceExamples()];
  forEachLink((sentence, anchor, unit, ending) => {
    if (mix(sentence, anchor) % all >= MOST_EXAMPLES) return;
    const labels = translations.get(corpus.source.sentences[sentence][anchor]);
    if (labels)
      forTranslation.add(
        translationFeatures(sentences[sentence], anchor),
        labelOf(labels, unit),
        labels.counts.length,
      );
    if (mix(sentence, anchor) % all < MOST_ENDING_EXAMPLES)
      forEnding.add(
        endingFeatures(sentences[sentence], anchor),
        labelOf(endings, ending),
        endings.counts.length,
      );
  });
  return {
    translations,
    translation: forTranslation.fit({ epochs: 3, rate: 0.15, bits: 20 }),
    endings,
    ending: forEnding.fit({ epochs: 2, rate: 0.1, bits: 18 }),
  };
}

/** How much likelier a label is in this context than in general, as a log ratio. */
type Preference = (value: number) => number;

function preferenceOf(model: ChoiceModel, labels: Labels | undefined, features: number[]): Preference {
  if (!labels) return () => 0;
  const total = labels.counts.reduce((sum, count) => sum + count, 1);
  const shares = model.probabilities(features, labels.counts.length);
  return (value) => {
    const label = labelOf(labels, value);
    return labels.counts[label] === 0
      ? 0
      : Math.log((shares[label] + 0.002) / (labels.counts[label] / total + 0.002));
  };
}

export function preferencesAt(
  choice: WordChoice,
  sentence: readonly Traits[],
  at: number,
  word: number,
): { unit: Preference; ending: Preference } {
  return {
    unit: preferenceOf(choice.translation, choice.translations.get(word), translationFeatures(sentence, at)),
    ending: preferenceOf(choice.ending, choice.endings, endingFeatures(sentence, at)),
  };
}
