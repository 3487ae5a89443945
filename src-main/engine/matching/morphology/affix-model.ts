/**
 * Predicts a label from one end of a word, by the examples that share that end: the longer the shared end, the more
 * an example counts (Witten–Bell interpolation over a trie). Groups are separate models that share the storage.
 */
import { PairIndex, withRoom } from '../../text/pair-index.ts';

export class AffixModel {
  private readonly end: 'start' | 'finish';
  private readonly depth: number;
  /** Numbers the nodes by (parent, symbol); a group's root is (-1, group). */
  private readonly nodes = new PairIndex();
  /** Numbers the counts by (node, label). */
  private readonly cells = new PairIndex();
  private counts: Int32Array = new Int32Array(16);
  private examples: Int32Array = new Int32Array(16);
  private labels: Int32Array = new Int32Array(16);

  constructor(end: 'start' | 'finish', depth: number) {
    this.end = end;
    this.depth = depth;
  }

  add(word: string, label: number, group = 0): void {
    let node = this.nodes.add(-1, group);
    for (let length = 0; ; length++) {
      const cell = this.cells.add(node, label);
      this.counts = withRoom(this.counts, cell);
      this.examples = withRoom(this.examples, node);
      this.labels = withRoom(this.labels, node);
      if (this.counts[cell]++ === 0) this.labels[node]++;
      this.examples[node]++;
      if (length === this.depth || length > word.length) return;
      node = this.nodes.add(node, this.symbolAt(word, length));
    }
  }

  /** `prior` is what the label gets without any example. */
  probability(word: string, label: number, prior: number, group = 0): number {
    let probability = prior;
    let node = this.nodes.find(-1, group);
    for (let length = 0; node >= 0; length++) {
      const cell = this.cells.find(node, label);
      const labels = this.labels[node];
      probability =
        ((cell < 0 ? 0 : this.counts[cell]) + labels * probability) / (this.examples[node] + labels);
      node = length > word.length ? -1 : this.nodes.find(node, this.symbolAt(word, length));
    }
    return probability;
  }

  /** Past the word's other end comes 0, so that a whole word is a context of its own. */
  private symbolAt(word: string, distance: number): number {
    return word.charCodeAt(this.end === 'start' ? distance : word.length - 1 - distance) || 0;
  }
}
