/** Groups the forms by how much of a term's start and end they share. */
import type { Budget } from './budget.ts';
import { splitsSymbol } from './cuts.ts';
import { READING_STEPS, type FormIndex } from './form-index.ts';
import { forEachSlide } from './low-degree.ts';
import { unitsOf } from './packed-texts.ts';
import { EDGE } from './substring-index.ts';

/** The forms a·b′·c that differ from the term a·b·c in the middle only, for one length of a and of c. */
export interface Frame {
  prefix: number;
  suffix: number;
  members: number[];
}

/**
 * How much of one end of the term a form must share if it shares nothing of the other: either half, or so much
 * that some form holds the rest. `rest` gives the other end of the term, at a length.
 */
function leastShared(
  index: FormIndex,
  length: number,
  rest: (length: number) => string,
  budget: Budget,
): number {
  let low = 1;
  let high = Math.ceil(length / 2);
  for (let middle = high - 1; low < high; middle = (low + high) >> 1) {
    if (index.holding(rest(length - middle), budget, 1).length > 0) high = middle;
    else low = middle + 1;
  }
  return high;
}

/** Closest first. Frames that no z could complete are left out unless they share half the term. */
export function framesOf(index: FormIndex, term: string, budget: Budget): Frame[] {
  const frames = new Map<number, Frame>();
  const { packed, substrings } = index;
  const units = unitsOf(term);
  let member = -1;
  const note = (prefix: number, suffix: number): void => {
    budget.spend(READING_STEPS + prefix + suffix);
    if (prefix + suffix === 0) return;
    const key = prefix * (term.length + 1) + suffix;
    const frame = frames.get(key);
    if (frame) frame.members.push(member);
    else frames.set(key, { prefix, suffix, members: [member] });
  };
  const file = (form: number, start: number, end: number): void => {
    const length = packed.lengthOf(form);
    if (budget.spent || (start === length && length === term.length)) return;
    member = form;
    const prefix = start > 0 && splitsSymbol(term, start) ? start - 1 : start;
    const suffix = end > 0 && splitsSymbol(term, term.length - end) ? end - 1 : end;
    forEachSlide(term, prefix, suffix, Math.min(length, term.length), note);
  };
  const start = term.slice(
    0,
    leastShared(index, term.length, (length) => term.slice(-length), budget),
  );
  const end = term.slice(-leastShared(index, term.length, (length) => term.slice(0, length), budget));

  for (const form of index.endingAlike(term))
    file(form, packed.sharedStart(form, units), packed.sharedEnd(form, units));
  const starting = substrings.suspects(EDGE + start);
  for (let at = 0; at < starting.length; at++) {
    const shared = packed.sharedStart(starting[at], units);
    if (shared >= start.length && packed.sharedEnd(starting[at], units) === 0) file(starting[at], shared, 0);
  }
  const ending = substrings.suspects(end + EDGE);
  for (let at = 0; at < ending.length; at++) {
    const shared = packed.sharedEnd(ending[at], units);
    if (shared >= end.length && packed.sharedStart(ending[at], units) === 0) file(ending[at], 0, shared);
  }
  return [...frames.values()].sort((a, b) => b.prefix + b.suffix - a.prefix - a.suffix);
}
