/** A dictionary that also judges the words it lacks, by their spelling. */
import type { DescribedPair } from '../matching/reference-index.ts';
import { Dictionary, type Senses, sharesOf, tallyOf, totalOf } from '../matching/terms/dictionary.ts';
import { Grams } from './spelling.ts';
import { endingsOf } from './term-shape.ts';

/** How many words with an ending count as much as the shorter ending behind it. */
const BACK_OFF = 2;

export class EverydayWords extends Dictionary {
  readonly grams: Grams;
  private readonly byEnding = new Map<string, Senses>();

  constructor(entries: readonly DescribedPair[]) {
    super(entries);
    for (const [word, senses] of this.senses) {
      const shares = sharesOf(senses);
      for (const ending of endingsOf(word)) {
        const tally = tallyOf(this.byEnding, ending);
        shares.forEach((share, kind) => (tally[kind] += share));
      }
    }
    this.grams = new Grams(this.senses.keys());
  }

  /** The chance of each part of speech. A word that it lacks is judged by its ending. */
  kindsOf(word: string): number[] {
    const own = this.senses.get(word);
    if (own) return sharesOf(own);
    return endingsOf(word).reduce(
      (rough, ending) => {
        const tally = this.byEnding.get(ending);
        return rough.map(
          (share, kind) => ((tally?.[kind] ?? 0) + BACK_OFF * share) / (totalOf(tally) + BACK_OFF),
        );
      },
      [0, 0, 0, 0],
    );
  }
}
