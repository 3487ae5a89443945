/** The pairs that analogies are drawn from. */
import type { Pair } from '../proposal.ts';
import { fold } from '../text/fold.ts';
import { LazyLists } from '../text/tally.ts';
import { FormIndex } from './form-index.ts';

/** A folded source and translation. Without a pair it is a part of entries, or was itself worked out. */
export interface Example {
  source: string;
  target: string;
  pair?: Pair;
  /** Below 1 where the translation is uncertain. */
  trust?: number;
}

export class Examples {
  readonly index = new FormIndex();
  /** By form. */
  private readonly pairs: Pair[][] = [];
  /** By form. Translations are folded when first needed, which a cold start does not wait for. */
  private readonly folded = new Map<number, Example[]>();
  private readonly formsByConcept = new LazyLists<number, number>();

  add(pair: Pair): void {
    const source = fold(pair.source);
    if (source === '') return;
    const form = this.index.add(source);
    if (form === this.pairs.length) this.pairs.push([pair]);
    else this.pairs[form].push(pair);
    this.folded.delete(form);
    this.formsByConcept.add(pair.concept, form);
  }

  removeConcept(concept: number): void {
    for (const form of this.formsByConcept.take(concept)) {
      this.pairs[form] = this.pairs[form].filter((pair) => pair.concept !== concept);
      this.folded.delete(form);
      if (this.pairs[form].length === 0) this.index.remove(form);
    }
  }

  /** In the order they were added. */
  pairsOf(form: number): readonly Pair[] {
    return form < 0 ? [] : this.pairs[form];
  }

  /** One for each distinct translation of a form. */
  of(form: number): readonly Example[] {
    let examples = this.folded.get(form);
    if (!examples) {
      const byTarget = new Map<string, Example>();
      const pairs = this.pairsOf(form);
      // The term base's wording wins over a reference's.
      const own = pairs.filter(({ reference }) => !reference);
      for (const pair of own.length > 0 ? own : pairs) {
        const target = fold(pair.target);
        if (target !== '' && !byTarget.has(target))
          byTarget.set(target, { source: this.index.forms[form], target, pair });
      }
      examples = [...byTarget.values()];
      this.folded.set(form, examples);
    }
    return examples;
  }
}
