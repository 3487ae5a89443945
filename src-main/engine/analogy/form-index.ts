/** The distinct source terms, or forms, numbered and indexed for the search. */
import { HashIndex } from '../text/hash-index.ts';
import { append } from '../text/tally.ts';
import { Vocabulary } from '../text/vocabulary.ts';
import type { Budget } from './budget.ts';
import { SubstringIndex } from './substring-index.ts';
import { countHash } from './symbol-counts.ts';

/** The search's unit of work is one probe of the count hash. Reading a form costs about this many. */
export const READING_STEPS = 12;

function endsOf(form: string): number {
  return (form.charCodeAt(0) << 16) | form.charCodeAt(form.length - 1);
}

export class FormIndex {
  private readonly vocabulary = new Vocabulary();
  readonly forms: readonly string[] = this.vocabulary.words;
  /** By the count hash, which anagrams share. */
  readonly counts = new HashIndex();
  readonly substrings = new SubstringIndex(this.forms);
  private readonly byEnds = new Map<number, number[]>();
  /** A removed form keeps its id and its place in the indexes, in case it returns. */
  private readonly removed = new Set<number>();

  add(form: string): number {
    const { size } = this.vocabulary;
    const id = this.vocabulary.add(form);
    if (id < size) this.removed.delete(id);
    else {
      this.counts.add(countHash(form));
      append(this.byEnds, endsOf(form), id);
    }
    return id;
  }

  remove(id: number): void {
    this.removed.add(id);
  }

  has(id: number): boolean {
    return !this.removed.has(id);
  }

  /** -1 for a form that was never added. */
  idOf(form: string): number {
    return this.vocabulary.find(form);
  }

  /** The forms that have the same first and last symbol as a text. */
  endingAlike(text: string): readonly number[] {
    return this.byEnds.get(endsOf(text)) ?? [];
  }

  /** Up to `most` forms that hold a non-empty string; fewer once the budget is spent. */
  holding(part: string, budget: Budget, most = Infinity): Int32Array {
    const found = new Set<number>();
    for (const id of this.substrings.suspects(part)) {
      if (found.size >= most || !budget.spend(READING_STEPS)) break;
      if (this.forms[id].includes(part)) found.add(id);
    }
    return Int32Array.from(found);
  }
}
