/** The distinct source terms, or forms, numbered and indexed for the search. */
import { HashIndex } from '../text/hash-index.ts';
import { append } from '../text/tally.ts';
import { Vocabulary } from '../text/vocabulary.ts';
import type { Budget } from './budget.ts';
import { PackedTexts } from './packed-texts.ts';
import { KEY_SYMBOLS, SubstringIndex } from './substring-index.ts';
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
  readonly packed = new PackedTexts();
  readonly substrings = new SubstringIndex(this.packed);
  private readonly byEnds = new Map<number, number[]>();
  /** A removed form keeps its id and its place in the indexes, in case it returns. */
  private readonly removed = new Set<number>();

  add(form: string): number {
    const { size } = this.vocabulary;
    const id = this.vocabulary.add(form);
    if (id < size) this.removed.delete(id);
    else {
      this.packed.add(form);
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
    const suspects = this.substrings.suspects(part);
    const found: number[] = [];
    // Only a part shorter than a bucket's key has a suspect twice.
    const seen = part.length < KEY_SYMBOLS ? new Set<number>() : undefined;
    for (let at = 0; at < suspects.length && found.length < most && budget.spend(READING_STEPS); at++) {
      const id = suspects[at];
      if (!this.packed.holds(id, part) || seen?.has(id)) continue;
      seen?.add(id);
      found.push(id);
    }
    return new Int32Array(found);
  }
}
