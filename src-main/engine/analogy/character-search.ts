/**
 * Finds every x : y :: z : t of degree 3 or less among the forms, within a budget.
 *
 * Such an analogy is t = a·b·c, y = a·b′·c, z = a′·b·c′ and x = a′·b′·c′. A frame fixes b and lists the y; the
 * substring index lists the z; and the count hash names the only x that could complete each pair.
 */
import type { Budget } from './budget.ts';
import { sharedPrefix, sharedSuffix, splitsSymbol } from '../text/cuts.ts';
import { READING_STEPS, type FormIndex } from './form-index.ts';
import type { Frame } from './frames.ts';
import { solveToDegreeTwo } from './low-degree.ts';
import { EDGE } from './substring-index.ts';
import { countHash } from './symbol-counts.ts';
import type { Triples } from './triples.ts';

/** Fetching four forms to compare them. */
const CHECK_STEPS = 4 * READING_STEPS;

/** Whether `after` is `before` with one `old` replaced. */
function isReplacement(before: string, old: string, replacement: string, after: string): boolean {
  if (after.length !== before.length - old.length + replacement.length) return false;
  const latest = Math.min(sharedPrefix(before, after), before.length - old.length);
  for (let at = Math.max(0, before.length - old.length - sharedSuffix(before, after)); at <= latest; at++) {
    if (before.startsWith(old, at) && after.startsWith(replacement, at) && !splitsSymbol(before, at))
      return true;
  }
  return false;
}

export class CharacterSearch {
  private readonly index: FormIndex;
  private readonly term: string;
  private readonly hash: number;
  private readonly triples: Triples;
  private readonly budget: Budget;

  constructor(index: FormIndex, term: string, triples: Triples, budget: Budget) {
    this.index = index;
    this.term = term;
    this.hash = countHash(term);
    this.triples = triples;
    this.budget = budget;
  }

  run(frames: readonly Frame[]): void {
    const { index, term, budget } = this;
    // No form holds the term from an offset up to `absentEnd[offset]`, so none holds anything longer.
    const absentEnd = new Int32Array(term.length + 1).fill(term.length + 1);
    for (const frame of frames) {
      const end = term.length - frame.suffix;
      if (this.done) return;
      if (end >= absentEnd[frame.prefix]) continue;
      const b = term.slice(frame.prefix, end);
      // Weeding out the suspects pays only where many y will go through them.
      const weeded = b !== '' && frame.members.length > READING_STEPS;
      const zs = b === '' ? undefined : weeded ? index.holding(b, budget) : index.substrings.suspects(b);
      if (zs?.length !== 0) this.searchFrame(frame, b, zs);
      else
        for (let start = frame.prefix; start >= 0 && absentEnd[start] > end; start--) absentEnd[start] = end;
    }
    this.searchSurroundings();
  }

  private get done(): boolean {
    return this.triples.full || this.budget.spent;
  }

  /** Each y goes through the z that may hold b, or the x that may hold b′ where those are fewer. */
  private searchFrame({ prefix, suffix, members }: Frame, b: string, zs: Int32Array | undefined): void {
    const { forms, counts, substrings } = this.index;
    for (const y of members) {
      if (this.done) return;
      const other = forms[y].slice(prefix, forms[y].length - suffix);
      const difference = (counts.hashes[y] - this.hash) | 0;
      const check = (x: number, z: number): boolean => {
        if (isReplacement(forms[z], b, other, forms[x])) this.record(x, y, z);
        return this.budget.spend(CHECK_STEPS + forms[y].length) && !this.triples.full;
      };
      const fromZ =
        zs && (other === '' || zs.length <= CHECK_STEPS || zs.length <= substrings.estimate(other));
      const starts = fromZ ? zs : substrings.suspects(other);
      if (fromZ) counts.forEachShifted(starts, difference, (z, x) => check(x, z));
      else counts.forEachShifted(starts, -difference, check);
      this.budget.spend(READING_STEPS + Math.min(starts.length, forms.length));
    }
  }

  /** With a and c empty any form could be y, so the search starts from the z that hold the whole term. */
  private searchSurroundings(): void {
    const { index, term, budget } = this;
    for (const z of index.holding(term, budget)) {
      const form = index.forms[z];
      // A z that starts or ends with the term belongs to a frame.
      for (
        let at = form.indexOf(term, 1);
        at > 0 && at + term.length < form.length;
        at = form.indexOf(term, at + 1)
      ) {
        if (this.done) return;
        this.searchBetween(form.slice(0, at), form.slice(at + term.length), z);
      }
    }
  }

  private searchBetween(before: string, after: string, z: number): void {
    const { index } = this;
    const [starting, ending] = [
      index.substrings.suspects(EDGE + before),
      index.substrings.suspects(after + EDGE),
    ];
    for (const x of starting.length < ending.length ? starting : ending) {
      if (!this.budget.spend(READING_STEPS)) return;
      const form = index.forms[x];
      if (form.length <= before.length + after.length || !form.startsWith(before) || !form.endsWith(after))
        continue;
      const y = index.idOf(form.slice(before.length, form.length - after.length));
      if (y >= 0) this.record(x, y, z);
    }
  }

  private record(x: number, y: number, z: number): void {
    if (!this.triples.wants(x, y, z)) return;
    const { forms } = this.index;
    const two = solveToDegreeTwo(forms[x], forms[y], forms[z]).some(({ text }) => text === this.term);
    this.triples.add({ x, y, z, degree: two ? 2 : 3 });
  }
}
