/** The terms of both sides of a memory. What one language says with a plain phrase, the other may say with a plain term. */
import type { Direction } from '../../../core/languages.ts';
import type { DescribedPair } from '../../matching/reference-index.ts';
import type { Segment } from '../../proposal.ts';
import { increment } from '../../text/tally.ts';
import { EverydayWords } from '../everyday-words.ts';
import { type PastTerm, pastTermsOf, PHRASE_BONUS } from './past-terms.ts';

/** A phrase and a term translate each other where they share so many segments, this share of all theirs, and nearly their length. */
const TIED = { segments: 3, dice: 0.6, stretch: 0.4 };

/** A phrase that is always translated by a term is at least as likely one. */
function lifted(terms: readonly PastTerm[], translations: readonly PastTerm[], ratio: number): PastTerm[] {
  const byLine: (PastTerm[] | undefined)[] = [];
  for (const term of translations)
    if (term.lines.length >= TIED.segments) for (const line of term.lines) (byLine[line] ??= []).push(term);
  return terms.map((term) => {
    const { text, lines } = term;
    if (lines.length < TIED.segments || !text.includes(' ')) return term;
    const met = new Map<PastTerm, number>();
    for (const line of lines) for (const other of byLine[line] ?? []) increment(met, other);
    let [best, odds] = [TIED.dice, term.odds];
    for (const [other, count] of met) {
      const dice = (2 * count) / (lines.length + other.lines.length);
      if (
        count >= TIED.segments &&
        dice > best &&
        Math.abs(Math.log(other.text.length / text.length / ratio)) < TIED.stretch
      )
        [best, odds] = [
          dice,
          Math.max(term.odds, other.odds + (other.text.includes(' ') ? 0 : PHRASE_BONUS)),
        ];
    }
    return { ...term, odds };
  });
}

/** Each likeliest first. `words` are a dictionary's, and `pulse` may throw to stop the work. */
export function termsOfBothSides(
  segments: readonly Segment[],
  { from, to }: Direction,
  words: readonly DescribedPair[],
  pulse: () => void,
): Record<'source' | 'target', PastTerm[]> {
  const [sources, targets] = [segments.map(({ source }) => source), segments.map(({ target }) => target)];
  const reversed = words.map((pair) => ({ ...pair, source: pair.target }));
  const own = pastTermsOf(sources, { language: from, dictionary: new EverydayWords(words), pulse });
  const target = pastTermsOf(targets, { language: to, dictionary: new EverydayWords(reversed), pulse });
  const ratio = targets.join().length / sources.join().length;
  return { source: lifted(own, target, ratio).sort((a, b) => b.odds - a.odds), target };
}
