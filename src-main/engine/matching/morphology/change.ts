/**
 * What turns a lemma into one of its forms. Two pairs with the same change form an analogy,
 * lemma : form :: lemma′ : form′, whose shared factor is the stem.
 */
import { sharedPrefix, sharedRun } from '../../text/cuts.ts';

/** How the lemma and the form begin, or how they end. */
export type Affixes = [lemma: string, form: string];

export interface Change {
  /** Whether the lemma's beginning stands at the end of the form, as a word of its own: "ruft an", "anrufen". */
  detached: boolean;
  start: Affixes;
  finish: Affixes;
}

/** A stem that does not open the form must be this long, or it is a coincidence. */
const SHORTEST_INNER_STEM = 2;

/** A form less its last word, and that word. */
export function detach(form: string): [rest: string, particle: string] | undefined {
  const space = form.lastIndexOf(' ');
  return space > 0 ? [form.slice(0, space), form.slice(space + 1)] : undefined;
}

export function changeOf(wholeLemma: string, wholeForm: string): Change {
  const [rest, particle] = detach(wholeForm) ?? ['', ''];
  const detached =
    particle !== '' &&
    wholeLemma.startsWith(particle) &&
    sharedPrefix(wholeLemma.slice(particle.length), rest) > 0;
  const [lemma, form] = detached ? [wholeLemma.slice(particle.length), rest] : [wholeLemma, wholeForm];

  // The form may insert something at or near its start: "ge|macht", "auf|ge|macht", "olisi |tehnyt".
  const shared = sharedPrefix(lemma, form);
  let stem = { inLemma: 0, inForm: 0, length: shared };
  for (let inLemma = 0; inLemma <= shared; inLemma++) {
    for (let inForm = inLemma + 1; inForm < form.length; inForm++) {
      const length = sharedRun(lemma, inLemma, form, inForm);
      const reaches = inLemma + length - stem.inLemma - stem.length;
      if (
        length >= SHORTEST_INNER_STEM &&
        reaches >= (stem.inForm === 0 && shared > 0 ? SHORTEST_INNER_STEM : 1)
      ) {
        stem = { inLemma, inForm, length };
      }
    }
  }
  return {
    detached,
    start: [lemma.slice(0, stem.inLemma), form.slice(0, stem.inForm)],
    finish: [lemma.slice(stem.inLemma + stem.length), form.slice(stem.inForm + stem.length)],
  };
}
