/** The translation of an entry, in the form that the term has: artères rénales for renal arteries. */
import { basesOf, carriedOver, type EndingChange } from '../../matching/endings.ts';
import type { Pair } from '../../proposal.ts';
import type { Suggestion } from './suggestions.ts';
import { plainWords } from '../../matching/spelling.ts';
import type { Variant } from '../../matching/variants.ts';

/** What follows a word this short, such as "de", does not inflect with the head. */
const SMALL_WORD = 3;

function inflectedTranslations(
  term: string,
  { source, target }: Pair,
  changes: readonly EndingChange[],
): string[] {
  const others = plainWords(source);
  const grows = term.length > source.length;
  const change =
    plainWords(term)
      .flatMap((word) => (others.includes(word) ? [] : basesOf(changes, word)))
      .find(({ base }) => others.includes(base))?.inflection ??
    // A rarer ending, as in arteries, is taken to do what the commonest does.
    changes.slice(0, 2).find(({ from, to }) => to.length > from.length === grows);
  if (!change) return [];
  const words = target.split(' ');
  const run = words.findIndex(
    (word, at) => (at > 0 && word.length <= SMALL_WORD) || !/^[\p{L}-]+$/u.test(word),
  );
  const inflected = (takes: (at: number) => boolean): string =>
    words
      .map((word, at) => (takes(at) && /^[\p{L}-]+$/u.test(word) ? carriedOver(change, word)[0].text : word))
      .join(' ');
  const forms = [
    (at: number) => at < run || run < 0,
    (at: number) => at === 0,
    (at: number) => at === words.length - 1,
  ].map(inflected);
  return [...new Set(forms)].filter((form) => form !== target);
}

/** The ranker chooses among the places where the ending might go. */
export function inflectedSuggestions(
  term: string,
  variants: readonly Variant[],
  changes: readonly EndingChange[],
): Suggestion[] {
  return variants
    .filter(({ differences }) => differences.includes('form'))
    .flatMap(({ entry }) =>
      inflectedTranslations(term, entry, changes).map((text, rank): Suggestion => ({
        text,
        kind: 'inflected',
        rank,
        evidence: [{ kind: 'inflection', form: term, lemma: entry.source, entry }],
      })),
    );
}
