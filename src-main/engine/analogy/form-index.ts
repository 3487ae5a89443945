/** The distinct source terms, or forms, numbered and indexed for the search. */
import type { Budget } from './budget.ts';
import { CountTable } from './count-table.ts';
import { SubstringIndex } from './substring-index.ts';
import { countHash } from './symbol-counts.ts';

export class FormIndex {
  readonly forms: string[] = [];
  readonly counts = new CountTable();
  readonly substrings = new SubstringIndex();
  private readonly ids = new Map<string, number>();
  /** A removed form keeps its id and its place in the indexes, in case it returns. */
  private readonly removed = new Set<number>();

  add(form: string): number {
    const known = this.ids.get(form);
    if (known !== undefined) {
      this.removed.delete(known);
      return known;
    }
    this.ids.set(form, this.forms.length);
    this.counts.add(countHash(form));
    this.substrings.add(form);
    return this.forms.push(form) - 1;
  }

  remove(id: number): void {
    this.removed.add(id);
  }

  has(id: number): boolean {
    return !this.removed.has(id);
  }

  /** -1 for a form that was never added. */
  idOf(form: string): number {
    return this.ids.get(form) ?? -1;
  }

  /** The forms that hold a non-empty string, once for each time they hold it. */
  holding(part: string, budget: Budget): number[] {
    return this.substrings.find(part, budget).map((position) => this.substrings.ownerOf(position));
  }
}
