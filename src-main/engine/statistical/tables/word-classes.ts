/** The part of speech and gender of target words, from a dictionary. A word that it lacks goes by its ending. */
import { fold } from '../../text/fold.ts';
import { hashText, mix } from '../../text/hash.ts';
import { commonest, increment } from '../../text/tally.ts';

const LONGEST_ENDING = 6;
/** An ending tells the class where this many words have it, and this share of them agree. */
const TELLING = { words: 4, share: 0.6 };
/** So many letters may follow a dictionary's form of a word. */
const LONGEST_INFLECTION = 2;

/** A hash of each class: by word, and by "-" and an ending. */
export type WordClasses = Map<string, number>;

export function classesOf(
  entries: readonly { target: string; partOfSpeech?: string; gender?: string }[],
): WordClasses {
  const tallies = new Map<string, Map<number, number>>();
  const count = (key: string, value: number): void => {
    const tally = tallies.get(key) ?? new Map<number, number>();
    tallies.set(key, tally);
    increment(tally, value);
  };
  for (const { target, partOfSpeech, gender } of entries) {
    if (partOfSpeech && !target.includes(' ') && (gender || partOfSpeech !== 'noun'))
      count(fold(target), hashText(`${partOfSpeech} ${partOfSpeech === 'noun' ? gender : ''}`));
  }
  const classes: WordClasses = new Map([...tallies].map(([word, tally]) => [word, commonest(tally, 1)[0]]));
  tallies.clear();
  for (const [word, value] of classes)
    for (let letters = 1; letters <= Math.min(LONGEST_ENDING, word.length - 2); letters++)
      count(`-${word.slice(-letters)}`, value);
  for (const [ending, tally] of tallies) {
    const [[best], all] = [commonest(tally, 1), [...tally.values()].reduce((sum, each) => sum + each)];
    if (all >= TELLING.words && (tally.get(best) ?? 0) >= TELLING.share * all) classes.set(ending, best);
  }
  return classes;
}

/** The class, together with the letters by which the word differs from its dictionary form. 0 where nothing tells. */
export function classOf(classes: WordClasses, word: string): number {
  if (classes.size === 0) return 0;
  const cuts = Array.from({ length: LONGEST_INFLECTION + 1 }, (_, cut) => word.length - cut).filter(
    (end) => end >= 3,
  );
  const keysOf = (letters: number): [string, number][] =>
    cuts.map((end) => [
      letters ? `-${word.slice(Math.max(0, end - letters), end)}` : word.slice(0, end),
      end,
    ]);
  for (const letters of [0, 6, 5, 4, 3, 2]) {
    for (const [key, end] of keysOf(letters).slice(0, letters ? 2 : undefined)) {
      const found = classes.get(key);
      if (found !== undefined) return mix(found, hashText(word.slice(end)));
    }
  }
  return 0;
}
