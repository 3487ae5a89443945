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

/** With this many forms, a search needs all of its budgets. */
const FORMS_FOR_WHOLE_BUDGET = 600_000;

/** `effort` is below 1 for a search that serves another one. `share` scales the budgets further, but less in a very large index. */
export function search(index: FormIndex, term: string, effort = 1, share = 1): Found {
  if (term === '') return { triples: [], frames: [] };
  index.substrings.refresh();
  const steps = effort * Math.min(1, Math.max(share, index.forms.length / FORMS_FOR_WHOLE_BUDGET));
  const frames = framesOf(index, term, new Budget(FRAME_STEPS * steps));
  const triples = new Triples(index, term, MOST_TRIPLES * effort);
  new CharacterSearch(index, term, triples, new Budget(CHARACTER_STEPS * steps)).run(frames);
  searchWords(index, term, triples, new Budget(WORD_STEPS * steps));
  return { triples: triples.found, frames };
}
