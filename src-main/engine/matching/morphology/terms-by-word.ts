/** The source terms of a term base, found by their words. It holds hashes, since a cold start waits for it. */
import type { Pair } from '../../proposal.ts';
import { fold } from '../../text/fold.ts';
import { HashIndex } from '../../text/hash-index.ts';
import { hashText } from '../../text/hash.ts';
import { LazyLists } from '../../text/tally.ts';
import { tokenise } from '../../text/tokens.ts';

export class TermsByWord {
  /** Folded and distinct. A term stays when its pairs have all been removed. */
  readonly texts: string[] = [];
  /** Its ids are places among the pairs. */
  private readonly byText = new HashIndex();
  private readonly pairs: Pair[] = [];
  private readonly textOfPair: string[] = [];
  /** Its ids are places among the holders: one for each word of each term. */
  private readonly byWord = new HashIndex();
  private readonly holders: string[] = [];
  /** Of the words that have been asked for, and that some term holds. */
  private readonly gathered = new Map<string, string[]>();
  private readonly removed = new Set<number>();
  private readonly byConcept = new LazyLists<number, number>();

  add(pair: Pair): void {
    const text = fold(pair.source);
    const hash = hashText(text);
    if (!this.byText.some(hash, (id) => this.textOfPair[id] === text)) {
      this.texts.push(text);
      if (this.gathered.size > 0) this.gathered.clear();
      for (const word of tokenise(text)) {
        this.byWord.add(hashText(word.text));
        this.holders.push(text);
      }
    }
    this.byText.add(hash);
    this.textOfPair.push(text);
    this.byConcept.add(pair.concept, this.pairs.push(pair) - 1);
  }

  removeConcept(concept: number): void {
    for (const id of this.byConcept.take(concept)) this.removed.add(id);
  }

  /** The folded terms that have a folded word. */
  holding(word: string): readonly string[] {
    let texts = this.gathered.get(word);
    if (!texts) {
      const suspects = new Set(this.byWord.idsOf(hashText(word)).map((id) => this.holders[id]));
      texts = [...suspects].filter((text) => text.includes(word));
      if (texts.length > 0) this.gathered.set(word, texts);
    }
    return texts;
  }

  hasWord(word: string): boolean {
    return this.byWord.some(hashText(word), (id) => this.holders[id].includes(word));
  }

  pairsOf(text: string): readonly Pair[] {
    return this.byText
      .idsOf(hashText(text))
      .filter((id) => this.textOfPair[id] === text && !this.removed.has(id))
      .map((id) => this.pairs[id]);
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
