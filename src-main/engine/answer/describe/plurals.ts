/** Whether a candidate has lost the term's plural, or has one that the term lacks. */
import { oneFor } from '../../../core/memoise.ts';
import type { LanguageFacts } from '../../languages/facts.ts';
import type { Languages } from '../../languages/index.ts';
import { increment } from '../../text/tally.ts';
import type { Token } from '../../text/tokens.ts';
import type { Vocabulary } from '../../text/vocabulary.ts';
import type { Knowledge } from '../knowledge.ts';

type Plurals = NonNullable<LanguageFacts['plurals']>;

const SHORTEST_WORD = 5;
/** A word is judged by all the words that share so many of its last letters, since its own singular may be unknown. */
const ENDING = 3;
/** Many plurals stand in the entries without their singular, so the share that have one is never high. */
const LEAST_SHARE = 0.25;

const testsOf = oneFor((vocabulary: Vocabulary) =>
  oneFor((all: Plurals) => {
    const plurals = all.filter(([plural, singular]) => plural.length > singular.length);
    const hasSingular = (word: string): boolean =>
      plurals.some(
        ([plural, singular]) =>
          word.endsWith(plural) && vocabulary.find(word.slice(0, -plural.length) + singular) >= 0,
      );
    const [words, withSingular] = [new Map<string, number>(), new Map<string, number>()];
    const lastLetters = new Set(plurals.map(([plural]) => plural.at(-1)));
    for (const word of vocabulary.words) {
      if (word.length < SHORTEST_WORD || !lastLetters.has(word.at(-1))) continue;
      increment(words, word.slice(-ENDING));
      if (hasSingular(word)) increment(withSingular, word.slice(-ENDING));
    }
    const endings = new Set(
      [...withSingular]
        .filter(([ending, count]) => count > LEAST_SHARE * words.get(ending)!)
        .map(([ending]) => ending),
    );
    return (word: string): boolean => word.length >= SHORTEST_WORD && endings.has(word.slice(-ENDING));
  }),
);

/** Returns -1 for a lost plural and 1 for an added one. Where adjectives end like plurals, as in German, it is always 0. */
export function numberChangeFor(
  words: readonly Token[],
  { generator, library, leans }: Knowledge,
  { source, target }: Languages,
): (others: readonly Token[]) => number {
  if (!source?.plurals || !target?.plurals || source.compounds || target.compounds) return () => 0;
  const { lexicon } = (leans && library ? library.generator : generator).words;
  const inSource = testsOf(lexicon.source.vocabulary)(source.plurals);
  const inTarget = testsOf(lexicon.target.vocabulary)(target.plurals);
  const isPlural = words.some(({ text }) => inSource(text));
  return (others) => Number(others.some(({ text }) => inTarget(text))) - Number(isPlural);
}
