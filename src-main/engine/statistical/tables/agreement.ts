/** Mends a translation by the grammar models: the forms of its words, and the small words between them. */
import { isWord } from '../../text/tokens.ts';
import { joinPieces, JOINS_LEFT } from '../segmenting/pieces.ts';
import {
  type Grammar,
  type Shape,
  type Slot,
  slotsOf,
  type Spelled,
  weighForms,
  weighGaps,
} from './grammar.ts';
import type { Traits } from './traits.ts';

/** A rival must be this many times likelier than what it replaces. */
const CLEARLY = 1.5;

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

/** A few wordings of the same words. Which word is the head is not known, so the first is tried, and the last. */
export function mendings(
  grammar: Grammar,
  shapes: readonly Shape[],
  anchors: readonly number[],
  source: readonly Traits[],
): Set<string> {
  const ending = shapes.slice(shapes.findLastIndex(({ small }) => !small) + 1);
  const found = new Set<string>();
  const note = (slots: readonly Slot[]): void =>
    void found.add(joinPieces([...slots.flatMap(({ gapWords, shape }) => [...gapWords, shape]), ...ending]));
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
    note(slots);
    for (const at of slots.keys()) mendGap(grammar, slots, at, source);
    note(slots);
  }
  return found;
}
