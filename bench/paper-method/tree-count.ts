/**
 * The index behind the paper's count-based search: a tree with one level for each symbol of the alphabet, which
 * branches on how often a form holds that symbol. Walking it with two cursors finds the pairs with given total counts.
 */
import { increment } from '../../src-main/engine/text/tally.ts';

interface Node {
  /** By count. */
  children: (Node | undefined)[];
  forms: string[];
}

export class TreeCount {
  /** Rarest first: the tree then stays narrow for longest, which was by far the faster order. */
  private readonly levels: Map<string, number>;
  private readonly root: Node = { children: [], forms: [] };
  private readonly counts: Map<string, Uint8Array>;

  constructor(forms: readonly string[]) {
    const frequencies = new Map<string, number>();
    for (const form of forms) for (const symbol of form) increment(frequencies, symbol);
    const alphabet = [...frequencies].sort((a, b) => a[1] - b[1]);
    this.levels = new Map(alphabet.map(([symbol], level) => [symbol, level]));
    this.counts = new Map(forms.map((form) => [form, this.countsOf(form)]));
    for (const [form, counts] of this.counts) {
      let node = this.root;
      for (const count of counts) node = node.children[count] ??= { children: [], forms: [] };
      node.forms.push(form);
    }
  }

  /** Takes every form as x in turn, and visits each y and z, in one order, whose counts are those of x and t. */
  forEachTriple(t: string, visit: (x: string, y: string, z: string) => void): void {
    if ([...t].some((symbol) => !this.levels.has(symbol))) return;
    const ofT = this.countsOf(t);
    for (const [x, ofX] of this.counts) {
      const walk = (a: Node, b: Node, level: number): void => {
        if (level === ofT.length) {
          for (const y of a.forms) for (const z of b.forms) if (a !== b || y <= z) visit(x, y, z);
          return;
        }
        const total = ofX[level] + ofT[level];
        const most = Math.min(a === b ? total >> 1 : total, a.children.length - 1);
        for (let count = Math.max(0, total - b.children.length + 1); count <= most; count++) {
          const first = a.children[count];
          const second = b.children[total - count];
          if (first && second) walk(first, second, level + 1);
        }
      };
      walk(this.root, this.root, 0);
    }
  }

  private countsOf(form: string): Uint8Array {
    const counts = new Uint8Array(this.levels.size);
    for (const symbol of form) counts[this.levels.get(symbol) ?? 0]++;
    return counts;
  }
}
