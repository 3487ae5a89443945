/** Mends a translation by the grammar models: the forms of its words, and the small words between them. */
import { isWord } from '../../text/tokens.ts';
import { joinPieces, JOINS_LEFT } from '../segmenting/pieces.ts';
import type { Traits } from '../tables/traits.ts';
import { weighForms } from './forms.ts';
import { weighGaps } from './gaps.ts';
import type { Grammar } from './grammar.ts';
import { type Shape, type Slot, slotsOf, type Spelled } from './shapes.ts';

/** A rival must be this many times likelier than what it replaces. */
const CLEARLY = 1.5;

/** A form or a run of small words that is less likely than this is no alternative. */
const LEAST_SHARE = 0.02;

/** Punctuation carries meaning, and is neither added nor taken away. */
function isPlain(gap: readonly Spelled[]): boolean {
  return gap.every(({ text }) => isWord(text) || text === "'");
}

function mendForm({ form }: Grammar, slot: Slot, among: readonly Slot[], source: readonly Traits[]): void {
  const { rivals, joins } = slot.shape;
  if (rivals.length === 0) return;
  const shares = weighForms(form, among, among.indexOf(slot), source);
  let most = CLEARLY * shares[0];
  rivals.forEach((rival, place) => {
    if (rival.joins === joins && shares[place + 1] > most) [slot.shape, most] = [rival, shares[place + 1]];
  });
}

function mendGap(grammar: Grammar, slots: Slot[], at: number, source: readonly Traits[]): void {
  const { gaps, gapWords } = grammar;
  const slot = slots[at];
  if (!isPlain(slot.gapWords) || slots[at - 1]?.shape.joins || slot.shape.joins & JOINS_LEFT) return;
  const shares = weighGaps(grammar, slots, at, source);
  let most = CLEARLY * (shares[gaps.indexOf(slot.gap)] ?? shares[gaps.length]);
  gaps.forEach((gap, label) => {
    if (shares[label] > most && isPlain(gapWords[label]))
      [slot.gap, slot.gapWords, most] = [gap, gapWords[label], shares[label]];
  });
}

/** `shapes` give the small words after the last slot. */
function textOf(slots: readonly Slot[], shapes: readonly Shape[]): string {
  const pieces: Spelled[] = [];
  for (const { gapWords, shape } of slots) pieces.push(...gapWords, shape);
  pieces.push(...shapes.slice(shapes.findLastIndex(({ small }) => !small) + 1));
  return joinPieces(pieces);
}

/** A few wordings of the same words. Which word is the head is not known, so the first is tried, and the last. */
export function mendings(
  grammar: Grammar,
  shapes: readonly Shape[],
  anchors: readonly number[],
  source: readonly Traits[],
): Set<string> {
  const found = new Set<string>();
  const withGapsMended = new Set<string>();
  for (const [backwards, fromSource] of [
    [false, false],
    [false, true],
    [true, false],
    [true, true],
  ]) {
    const slots = slotsOf(shapes, anchors);
    const [head, ...rest] = backwards ? slots.toReversed() : slots;
    if (!head) break;
    if (fromSource) {
      // On its own, the head takes its number from the source word, and not from words that agree with a wrong one.
      const before = head.shape;
      mendForm(grammar, head, [head], source);
      if (head.shape === before) continue;
    }
    for (const slot of rest) mendForm(grammar, slot, slots, source);
    const text = textOf(slots, shapes);
    if (withGapsMended.has(text)) continue;
    withGapsMended.add(text);
    for (const at of slots.keys()) mendGap(grammar, slots, at, source);
    found.add(text).add(textOf(slots, shapes));
  }
  return found;
}

export interface Alternative {
  /** The log probability of the one choice that sets it apart. */
  odds: number;
  /** With the other words made to follow. */
  text: () => string;
}

/** The wordings that one other choice leads to: another form of one word, or other small words in one place. */
export function alternatives(
  grammar: Grammar,
  shapes: readonly Shape[],
  anchors: readonly number[],
  source: readonly Traits[],
): Alternative[] {
  const slots = slotsOf(shapes, anchors);
  const changed = (at: number, change: Partial<Slot>): Slot[] =>
    slots.map((slot, place) => ({ ...slot, ...(place === at && change) }));
  const isFree = (gap: readonly Spelled[]): boolean =>
    isPlain(gap) || (gap.length === 1 && gap[0].text === '-');
  const found: Alternative[] = [];
  slots.forEach((slot, at) => {
    const { rivals, joins } = slot.shape;
    // On its own, since neighbours that agree with this form would rule out every other.
    const alone = rivals.length > 0 ? weighForms(grammar.form, [slot], 0, source).slice() : [];
    const among = rivals.length > 0 ? weighForms(grammar.form, slots, at, source) : [];
    rivals.forEach((shape, place) => {
      const share = Math.max(alone[place + 1] / 2, among[place + 1]);
      if (shape.joins !== joins || share < LEAST_SHARE) return;
      const text = (): string => {
        const others = changed(at, { shape });
        for (const other of others) if (other !== others[at]) mendForm(grammar, other, others, source);
        if (slot.gap !== 0) mendGap(grammar, others, at, source);
        return textOf(others, shapes);
      };
      found.push({ odds: Math.log(share), text });
    });

    if (at === 0 || !isFree(slot.gapWords) || slots[at - 1].shape.joins || joins & JOINS_LEFT) return;
    const shares = weighGaps(grammar, slots, at, source);
    grammar.gaps.forEach((gap, label) => {
      const gapWords = grammar.gapWords[label];
      if (gap === slot.gap || shares[label] < LEAST_SHARE || !isFree(gapWords)) return;
      const text = (): string => {
        const others = changed(at, { gap, gapWords });
        mendForm(grammar, others[at], others, source);
        return textOf(others, shapes);
      };
      found.push({ odds: Math.log(shares[label]), text });
    });
  });
  return found;
}
