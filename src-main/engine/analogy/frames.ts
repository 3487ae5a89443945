/** Groups the forms by how much of a term's start and end they share. */
import type { Budget } from './budget.ts';
import type { FormIndex } from './form-index.ts';
import { forEachFrame } from './low-degree.ts';
import { EDGE } from './substring-index.ts';

/** The forms a·b′·c that differ from the term a·b·c in the middle only, for one length of a and of c. */
export interface Frame {
  prefix: number;
  suffix: number;
  members: number[];
}

/** The frames that share anything with the term, closest first. */
export function framesOf(index: FormIndex, term: string, budget: Budget): Frame[] {
  const frames = new Map<number, Frame>();
  let member = 0;
  const file = (prefix: number, suffix: number): void => {
    if (prefix + suffix === 0) return;
    const key = prefix * (term.length + 1) + suffix;
    const frame = frames.get(key);
    if (frame) frame.members.push(member);
    else frames.set(key, { prefix, suffix, members: [member] });
    budget.spend(1 + ((prefix + suffix) >> 1));
  };
  const own = index.idOf(term);
  const first = term.charCodeAt(0);
  const starting = index.holding(EDGE + term[0], budget);
  const ending = index.holding(term[term.length - 1] + EDGE, budget);
  for (member of starting) {
    if (member !== own && !budget.spent) forEachFrame(term, index.forms[member], file);
  }
  for (member of ending) {
    const form = index.forms[member];
    if (form.charCodeAt(0) !== first && !budget.spent) forEachFrame(term, form, file);
  }
  return [...frames.values()].sort((a, b) => b.prefix + b.suffix - a.prefix - a.suffix);
}
