/** Groups the forms by how much of a term's start and end they share. */
import type { Budget } from './budget.ts';
import { READING_STEPS, type FormIndex } from './form-index.ts';
import { forEachFrame } from './low-degree.ts';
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
  const file = (member: number): void => {
    if (index.forms[member] === term || budget.spent) return;
    forEachFrame(term, index.forms[member], (prefix, suffix) => {
      budget.spend(READING_STEPS + prefix + suffix);
      if (prefix + suffix === 0) return;
      const key = prefix * (term.length + 1) + suffix;
      const frame = frames.get(key);
      if (frame) frame.members.push(member);
      else frames.set(key, { prefix, suffix, members: [member] });
    });
  };
  const start = term.slice(
    0,
    leastShared(index, term.length, (length) => term.slice(-length), budget),
  );
  const end = term.slice(-leastShared(index, term.length, (length) => term.slice(0, length), budget));
  const [first, last] = [term[0], term[term.length - 1]];

  index.endingAlike(term).forEach(file);
  for (const member of index.substrings.suspects(EDGE + start)) {
    if (index.forms[member].startsWith(start) && !index.forms[member].endsWith(last)) file(member);
  }
  for (const member of index.substrings.suspects(end + EDGE)) {
    if (index.forms[member].endsWith(end) && !index.forms[member].startsWith(first)) file(member);
  }
  return [...frames.values()].sort((a, b) => b.prefix + b.suffix - a.prefix - a.suffix);
}
