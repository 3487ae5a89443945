/** Goes through a text once: where the terms of the term base and the terminologies stand, and what else might be one. */
import { findUses, type KnownMatch, outermost } from '../matching/terms/uses.ts';
import type { ReferenceTerm } from '../matching/terms/term.ts';
import { Passage, type Stretch } from '../matching/terms/passage.ts';
import { Reader } from '../matching/terms/readings.ts';
import type { Consulted, Stock } from './stock.ts';
import { Termhood } from './termhood.ts';
import { wordTokens } from '../matching/terms/words.ts';

export class Survey {
  /** Terms are matched by the character in a script without spaces. */
  readonly passage: Passage;
  readonly known: KnownMatch[];
  readonly referred: KnownMatch<ReferenceTerm>[];
  /** New terms are made of whole words. It is the same passage where the text has spaces. */
  readonly words: Passage;
  readonly termhood: Termhood;

  constructor(text: string, own: Stock, consulted: Consulted, pulse: () => void = () => undefined) {
    const { terminologies } = consulted;
    const [passage, words] = [new Passage(text), wordTokens(text)];
    this.passage = passage;
    this.words = words.length === passage.tokens.length ? passage : new Passage(text, words);
    pulse();
    const known = findUses(passage, new Reader(own, own, consulted));
    this.known = outermost(known);
    pulse();
    this.referred = findUses(passage, new Reader(terminologies, own, consulted));
    pulse();
    const held = [...known, ...this.referred].map((use) => this.inWords(use));
    this.termhood = new Termhood(this.words, own, consulted, held);
  }

  /** From the tokens of `passage` to those of `words`. */
  inWords({ start, end }: Stretch): Stretch {
    return this.words === this.passage
      ? { start, end }
      : this.words.stretchOf(this.passage.spanOf({ start, end }));
  }
}
