/** Numbers words 0, 1, 2… in the order they are added. */
export class Vocabulary {
  readonly words: string[] = [];
  private readonly ids = new Map<string, number>();

  constructor(words: Iterable<string> = []) {
    for (const word of words) this.add(word);
  }

  get size(): number {
    return this.words.length;
  }

  /** The word's id, or -1. */
  find(word: string): number {
    return this.ids.get(word) ?? -1;
  }

  add(word: string): number {
    let id = this.ids.get(word);
    if (id === undefined) this.ids.set(word, (id = this.words.push(word) - 1));
    return id;
  }
}
