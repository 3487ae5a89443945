/** The source terms of a term base, found by their words. */
import type { Pair } from '../proposal.ts';
import { fold } from '../text/fold.ts';
import { LazyLists } from '../text/tally.ts';
import { tokenise } from '../text/tokens.ts';

export interface SourceTerm {
  /** Folded. */
  text: string;
  words: string[];
  /** Empty once they have all been removed. */
  pairs: Pair[];
}

export class TermsByWord {
  readonly byText = new Map<string, SourceTerm>();
  readonly byWord = new Map<string, SourceTerm[]>();
  private readonly byConcept = new LazyLists<number, SourceTerm>();

  add(pair: Pair): void {
    const text = fold(pair.source);
    let entry = this.byText.get(text);
    if (!entry) {
      entry = { text, words: tokenise(text).map((token) => token.text), pairs: [] };
      this.byText.set(text, entry);
      for (const word of entry.words) {
        const holders = this.byWord.get(word);
        if (!holders) this.byWord.set(word, [entry]);
        else if (holders.at(-1) !== entry) holders.push(entry);
      }
    }
    entry.pairs.push(pair);
    this.byConcept.add(pair.concept, entry);
  }

  removeConcept(concept: number): void {
    for (const entry of this.byConcept.take(concept))
      entry.pairs = entry.pairs.filter((pair) => pair.concept !== concept);
  }

  pairsOf(text: string): readonly Pair[] {
    return this.byText.get(text)?.pairs ?? [];
  }

  /** Whether both texts are entries, and have no concept or translation in common. */
  differ(a: string, b: string): boolean {
    const [first, second] = [this.pairsOf(a), this.pairsOf(b)];
    const alike = (one: Pair, other: Pair): boolean =>
      one.concept === other.concept || fold(one.target) === fold(other.target);
    return (
      first.length > 0 && second.length > 0 && !first.some((one) => second.some((other) => alike(one, other)))
    );
  }
}
