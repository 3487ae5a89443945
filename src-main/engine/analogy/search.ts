/** Step 1 of analogical learning (Langlais et al. 2009, section 2.2): the triples that form an analogy with a term. */
import { Budget } from './budget.ts';
import { CharacterSearch } from './character-search.ts';
import type { FormIndex } from './form-index.ts';
import { framesOf, type Frame } from './frames.ts';
import { Triples, type Triple } from './triples.ts';
import { searchWords } from './word-search.ts';

/** A step is one probe of the hash, a few nanoseconds. Terms of ordinary length stay far below these. */
const FRAME_STEPS = 3_000_000;
const CHARACTER_STEPS = 1_000_000;
const WORD_STEPS = 300_000;
/** More triples than this only repeat what the first ones said. */
const MOST_TRIPLES = 1000;

export interface Found {
  triples: Triple[];
  frames: Frame[];
}

/** `effort` scales the budgets: below 1 for a search that serves another one. */
export function search(index: FormIndex, term: string, effort = 1): Found {
  if (term === '') return { triples: [], frames: [] };
  index.substrings.refresh();
  const frames = framesOf(index, term, new Budget(FRAME_STEPS * effort));
  const triples = new Triples(index, term, MOST_TRIPLES * effort);
  new CharacterSearch(index, term, triples, new Budget(CHARACTER_STEPS * effort)).run(frames);
  searchWords(index, term, triples, new Budget(WORD_STEPS * effort));
  return { triples: triples.found, frames };
}
