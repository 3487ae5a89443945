import { searchKey } from '../text/fold.ts';
import { commonPrefixLength } from '../text/similarity.ts';
import { increment } from '../text/tally.ts';
import { isWord, tokenise } from '../text/tokens.ts';
import { BEGINNING, hasMarker, lettersOf, OPEN } from './markers.ts';

/** One side of a set of entries. Its words are in order, so that those with one marker lie together. */
export class MarkerIndex {
  readonly words: string[];
  /** The words of each entry. */
  readonly entries: number[][];
  /** The entries with each word. */
  private readonly holders: number[][];
  /** Running totals of their numbers. */
  private readonly before = [0];
  /** Each word with its accents. */
  private readonly spellings: Map<string, string>;

  /** The texts are folded. */
  constructor(texts: readonly string[]) {
    const tokens = texts.map((text) => tokenise(text).map((token) => token.text));
    const written = [...new Set(tokens.flat())].filter(isWord);
    const plain = written.map(searchKey);
    this.words = [...new Set(plain)].sort();
    this.spellings = new Map(plain.map((word, at) => [word, written[at]] as const).reverse());
    const places = new Map(this.words.map((word, id) => [word, id]));
    const ids = new Map(written.map((word, at) => [word, places.get(plain[at])]));
    this.entries = tokens.map((words) => words.map((word) => ids.get(word)).filter((id) => id !== undefined));
    this.holders = this.words.map(() => []);
    this.entries.forEach((words, entry) => {
      for (const word of words) if (this.holders[word].at(-1) !== entry) this.holders[word].push(entry);
    });
    this.holders.forEach(({ length }, word) => this.before.push(this.before[word] + length));
  }

  private firstFrom(word: string): number {
    let [low, high] = [0, this.words.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.words[middle] < word) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private rangeOf(marker: string): [first: number, end: number] {
    const letters = lettersOf(marker);
    return [this.firstFrom(letters), this.firstFrom(letters + (letters === marker ? '\0' : '\uffff'))];
  }

  /** An entry counts once for each different word of it that has the marker. */
  usesOf(marker: string): number {
    const [first, end] = this.rangeOf(marker);
    return this.before[end] - this.before[first];
  }

  holdersOf(marker: string): number[] {
    return [...new Set(this.holders.slice(...this.rangeOf(marker)).flat())];
  }

  /** How many different words have the marker. */
  wordsWith(marker: string): number {
    const [first, end] = this.rangeOf(marker);
    return end - first;
  }

  /** The commonest word that has the marker, as it is spelled. */
  commonestWith(marker: string): string {
    const [first, end] = this.rangeOf(marker);
    let best = first;
    for (let word = first; word < end; word++)
      if (this.holders[word].length > this.holders[best].length) best = word;
    return this.spellings.get(this.words[best])!;
  }

  holds(entry: number, markers: readonly string[]): boolean {
    return this.entries[entry].some((word) => markers.some((marker) => hasMarker(this.words[word], marker)));
  }

  wordsOf(entry: number): string[] {
    return this.entries[entry].map((word) => this.words[word]);
  }

  /** The markers that these entries use at least `least` times, each with that number. */
  *tally(entries: readonly number[], least: number): Iterable<[marker: string, uses: number]> {
    const counts = new Map<number, number>();
    for (const entry of entries)
      this.entries[entry].forEach((word, at, all) => all.indexOf(word) < at || increment(counts, word));
    const ids = Int32Array.from(counts.keys()).sort();
    // By length: the uses of the beginnings of the present word, which are complete once the next begins otherwise.
    const uses = new Array<number>(BEGINNING.most + 1).fill(0);
    for (let at = 0; at < ids.length; at++) {
      const [word, count] = [this.words[ids[at]], counts.get(ids[at])!];
      if (count >= least) yield [word, count];
      const shared = commonPrefixLength(word, this.words[ids[at + 1]] ?? '');
      for (let letters = Math.min(word.length, BEGINNING.most); letters >= BEGINNING.least; letters--) {
        uses[letters] += count;
        if (letters <= shared) continue;
        if (uses[letters] >= least) yield [word.slice(0, letters) + OPEN, uses[letters]];
        uses[letters] = 0;
      }
    }
  }
}
