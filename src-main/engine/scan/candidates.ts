/** Lists the phrases of a text that look like terms and are not in the term base. */
import type { Passage, Stretch } from './passage.ts';
import { forEachPhrase, type Phrase } from './phrases.ts';
import { Termhood } from './termhood.ts';

/** Log odds under which a phrase is not worth a glance. One that recurs is given more of a chance. */
const LEAST_RECURRING = -7;
const LEAST_SINGLE = -2.5;
/** Above these odds, about one in three, a candidate is worth showing unasked. */
const LIKELY = -0.7;
/** Beyond this, frequency speaks for ordinary words as much as for terms. */
const ENOUGH_USES = 5;
/** More than anyone reviews from one document. */
const MOST_CANDIDATES = 2000;

interface Scored extends Phrase {
  score: number;
}

/** Best first. No two candidates share a token, so "artery stenosis" is not listed for "renal artery stenosis". */
export function findCandidates(
  passage: Passage,
  terms: readonly string[],
  known: readonly Stretch[],
  onShare: (done: number) => void,
): (Phrase & { likely: boolean })[] {
  const termhood = new Termhood(passage, terms, known);
  const scored: Scored[] = [];
  const keepPlausible = (phrase: Phrase): void => {
    const score = termhood.score(phrase);
    if (isPlausible(score, phrase.starts)) scored.push({ ...phrase, score });
  };
  forEachPhrase(passage, known, keepPlausible, onShare);

  const taken = new Uint8Array(passage.ids.length);
  const chosen: Scored[] = [];
  for (const { length, starts, score } of scored.sort((a, b) => b.score - a.score)) {
    const free: number[] = [];
    for (const start of starts) {
      const overlapsItself = start < (free.at(-1) ?? -Infinity) + length;
      if (!overlapsItself && !taken.subarray(start, start + length).includes(1)) free.push(start);
    }
    if (free.length === 0) continue;
    const left = free.length === starts.length ? score : termhood.score({ length, starts: free });
    if (!isPlausible(left, free)) continue;
    for (const start of free) taken.fill(1, start, start + length);
    chosen.push({ length, starts: free, score: left });
  }
  return chosen
    .sort((a, b) => worth(b) - worth(a))
    .slice(0, MOST_CANDIDATES)
    .map(({ length, starts, score }) => ({ length, starts, likely: score > LIKELY }));
}

function isPlausible(score: number, starts: readonly number[]): boolean {
  return score > (starts.length > 1 ? LEAST_RECURRING : LEAST_SINGLE);
}

/** The chance that it is a term, times what it saves: a recurring term must also be translated consistently. */
function worth({ score, starts }: Scored): number {
  return Math.log2(Math.min(starts.length, ENOUGH_USES) + 0.5) / (1 + Math.exp(-score));
}
