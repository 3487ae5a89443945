/** The entries that differ from a term in one run of whole words. */
import { isWordEdge } from '../text/cuts.ts';
import type { FormIndex } from './form-index.ts';
import type { Frame } from './frames.ts';

export interface Neighbour {
  form: number;
  /** The words that only the term has, and those that the entry has in their place. */
  own: string;
  other: string;
}

/** Farther neighbours share little more than a word like "of". */
const MOST_NEIGHBOURS = 40;

/** Widens the difference between two texts, from a frame's edges, until it is whole words on both sides. */
function differenceOf(term: string, form: string, frame: Frame): [own: string, other: string] {
  let { prefix, suffix } = frame;
  while (!isWordEdge(term, prefix) || !isWordEdge(form, prefix)) prefix--;
  while (!isWordEdge(term, term.length - suffix) || !isWordEdge(form, form.length - suffix)) suffix--;
  return [term.slice(prefix, term.length - suffix), form.slice(prefix, form.length - suffix)];
}

/** Closest first. */
export function neighboursOf(index: FormIndex, term: string, frames: readonly Frame[]): Neighbour[] {
  const neighbours = new Map<number, Neighbour>();
  let tries = 4 * MOST_NEIGHBOURS;
  for (const frame of frames) {
    for (const form of frame.members) {
      if (neighbours.size >= MOST_NEIGHBOURS || tries-- <= 0) return [...neighbours.values()];
      if (neighbours.has(form) || !index.has(form)) continue;
      const [own, other] = differenceOf(term, index.forms[form], frame);
      if (own !== term) neighbours.set(form, { form, own, other });
    }
  }
  return [...neighbours.values()];
}
