/**
 * Spells a word that the term base lacks (-ectomy → -ectomie, Latin → Cyrillic). Four models vote on what each
 * letter writes: joint n-grams read from the left and from the right, a classifier over the letters around it,
 * and n-grams of the target spelling alone.
 */
import { buildCharacterModel, codePointsOf, scoreCharacters } from '../../text/character-model.ts';
import { ChoiceExamples, MOST_LABELS, type ChoiceModel } from '../../text/choice-model.ts';
import { mix } from '../../text/hash.ts';
import { buildNgrams, END, type Ngrams } from '../../text/ngrams.ts';
import { commonest, highest, increment } from '../../text/tally.ts';
import { alignLetters } from './letter-alignment.ts';

/** From fewer respelled words it would invent nonsense, where copying the word with a warning is honest. */
const LEAST_PAIRS = 40;
/** About two syllables. */
const ORDER = 6;
/** The joint models know the longer stretches already. */
const TARGET_ORDER = 4;
const BEAM = 12;
/** A draft that would fall this many nats behind the best is not made. */
const MARGIN = 17;
/** Outputs that the classifier finds less likely than this are not tried. */
const LEAST_SHARE = 0.001;
/** The votes of the four models, chosen on development sets. The decoder refits them for each term base. */
const VOTES = [0.35, 0.35, 0.4, 0.15];
/** The stretches of letters around a letter that the classifier sees. */
// prettier-ignore
const WINDOWS = [[0, 0], [-1, 0], [0, 1], [-1, 1], [-2, 0], [0, 2], [-1, 2], [-2, 1], [0, 3], [-3, 0], [-2, 2], [0, 4], [-1, 3], [2, 2], [-2, -2], [2, 3]];

export interface Speller {
  /** Per source letter: what it can write. */
  outputs: Map<number, string[]>;
  fromLeft: Ngrams;
  fromRight: Ngrams;
  context: ChoiceModel;
  target: Ngrams;
}

export interface Spelling {
  text: string;
  /** The log probabilities under the four models. */
  votes: number[];
  score: number;
}

function contextOf(letters: readonly number[], at: number): number[] {
  const features: number[] = [];
  for (let window = 0; window < WINDOWS.length; window++) {
    let hash = mix(window, letters[at]);
    for (let place = at + WINDOWS[window][0], last = at + WINDOWS[window][1]; place <= last; place++)
      hash = mix(hash, place >= 0 && place < letters.length ? letters[place] : 0);
    features.push(hash);
  }
  const last = letters.length - 1;
  // A word's ending tells its kind (a Latin name, an enzyme, a woman's name), which decides letters far from it.
  features.push(mix(mix(features[0], letters[last]), letters[Math.max(0, last - 1)]));
  features.push(mix(mix(features[2], letters[last]), Math.min(last - at, 5)));
  return features;
}

const symbolOf = (letter: number, label: number): number => letter * MOST_LABELS + label;

export function learnSpeller(pairs: readonly [string, string][], pulse: () => void): Speller | undefined {
  const spelled = alignLetters(pairs, pulse);
  if (spelled.length < LEAST_PAIRS) return undefined;
  const tallies = new Map<number, Map<string, number>>();
  for (const { letters, outputs } of spelled) {
    letters.forEach((letter, at) => {
      const tally = tallies.get(letter) ?? new Map<string, number>();
      tallies.set(letter, tally);
      increment(tally, outputs[at]);
    });
  }
  const outputs = new Map<number, string[]>();
  for (const [letter, tally] of tallies) {
    // An output that is this rare among thousands is a misalignment.
    const least = Math.min(4, Math.max(...tally.values()) / 2000);
    outputs.set(
      letter,
      commonest(tally, MOST_LABELS - 1).filter((output) => (tally.get(output) ?? 0) >= least),
    );
  }

  const examples = new ChoiceExamples();
  const sequences = spelled.map(({ letters, outputs: written }) =>
    letters.map((letter, at) => {
      const choices = outputs.get(letter) ?? [];
      const label = choices.indexOf(written[at]);
      if (label >= 0) examples.add(contextOf(letters, at), label, choices.length);
      return symbolOf(letter, label < 0 ? MOST_LABELS - 1 : label);
    }),
  );
  pulse();
  return {
    outputs,
    fromLeft: buildNgrams(sequences, ORDER),
    fromRight: buildNgrams(
      sequences.map((sequence) => sequence.toReversed()),
      ORDER,
    ),
    context: examples.fit({ epochs: 2, rate: 0.12, bits: 20 }),
    target: buildCharacterModel(new Set(pairs.map(([, target]) => target)), TARGET_ORDER),
  };
}

interface Draft {
  previous: Draft | undefined;
  symbol: number;
  output: string;
  state: number;
  joint: number;
  context: number;
  score: number;
}

const scoreOf = ({ score }: { score: number }): number => score;

function draftsOf({ outputs, fromLeft, context }: Speller, letters: readonly number[]): Draft[] {
  let beam: Draft[] = [
    { previous: undefined, symbol: 0, output: '', state: fromLeft.start, joint: 0, context: 0, score: 0 },
  ];
  letters.forEach((letter, at) => {
    // A letter that was never seen is kept as it is.
    const choices = outputs.get(letter) ?? [String.fromCodePoint(letter)];
    const shares = context.probabilities(contextOf(letters, at), choices.length);
    const next: Draft[] = [];
    let best = -Infinity;
    choices.forEach((output, label) => {
      if (shares[label] < LEAST_SHARE) return;
      const symbol = symbolOf(letter, label);
      const share = Math.log(shares[label]);
      for (const previous of beam) {
        if (previous.score + 2 * share < beam[0].score - MARGIN) break;
        const joint = previous.joint + fromLeft.step(previous.state, symbol);
        const fit = previous.context + share;
        if (joint + fit < best - MARGIN) continue;
        best = Math.max(best, joint + fit);
        next.push({
          previous,
          symbol,
          output,
          state: fromLeft.state,
          joint,
          context: fit,
          score: joint + fit,
        });
      }
    });
    beam = highest(next, scoreOf, BEAM);
  });
  return beam;
}

/** Best first. */
export function spell(speller: Speller, word: string): Spelling[] {
  const spellings = new Map<string, Spelling>();
  for (const draft of draftsOf(speller, codePointsOf(word))) {
    const reversed: number[] = [];
    let text = '';
    for (let step = draft; step.previous; step = step.previous) {
      reversed.push(step.symbol);
      text = step.output + text;
    }
    const fromLeft = draft.joint + speller.fromLeft.step(draft.state, END);
    const votes = [
      fromLeft,
      speller.fromRight.score(reversed),
      draft.context,
      scoreCharacters(speller.target, text),
    ];
    const score = votes.reduce((sum, vote, at) => sum + vote * VOTES[at], 0);
    if (text !== '' && score > (spellings.get(text)?.score ?? -Infinity))
      spellings.set(text, { text, votes, score });
  }
  return highest(spellings.values(), scoreOf);
}
