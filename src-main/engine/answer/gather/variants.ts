/** The entries that a term is another spelling of: the term base's or, failing those, a reference's. */
import { counterpartsOf } from '../../checks/ties.ts';
import { basesOf } from '../../matching/endings.ts';
import type { Variant, WordKnowledge } from '../../matching/variants.ts';
import type { InflectionEvidence, Pair } from '../../proposal.ts';
import { fold, searchKey } from '../../text/fold.ts';
import { wordsIn } from '../../text/tokens.ts';
import { learnedIn, timesSeen } from '../knowledge.ts';
import type { Indexes, Trained } from './sources.ts';

/**
 * Why it may be another term, or need another translation. `accent`: the term has an accent that the entry lacks.
 * `word`: with its own accents, it is a word that other entries have.
 */
export type Doubt = 'case' | 'form' | 'typo' | 'accent' | 'word';

export interface VariantMatch extends Variant {
  doubts: Doubt[];
  inflection?: InflectionEvidence;
}

type Matchers = Indexes & { trained?: Pick<Trained, 'knowledge'> };

/** So many first letters of a word's translation stand in an entry that has the same word. */
const STEM = 4;

/** Undefined where a word that differs by its accents has a translation of its own, and the entry lacks that. */
function accentDoubts(term: string, entry: Pair, sources: Matchers): Doubt[] | undefined {
  const { morphology, referenceIndex, trained } = sources;
  const [theirs, target] = [wordsIn(fold(entry.source)), searchKey(entry.target)];
  const doubts: Doubt[] = [];
  for (const word of wordsIn(fold(term))) {
    if (theirs.includes(word) || !theirs.some((other) => searchKey(other) === searchKey(word))) continue;
    const translations = [
      ...(trained ? counterpartsOf(learnedIn(trained.knowledge).lexicons, 'source', word) : []),
      ...(referenceIndex?.holding(word).map((each) => each.target) ?? []),
    ];
    if (translations.some((each) => target.includes(searchKey(each).slice(0, STEM)))) continue;
    if (translations.length > 0) return undefined;
    if (morphology?.hasWord(word)) doubts.push('word');
    else if (/[\u0300-\u036f]/.test(word.normalize('NFD'))) doubts.push('accent');
  }
  return [...new Set(doubts)];
}

export function variantsOf(term: string, sources: Matchers): VariantMatch[] {
  const { referenceIndex, variants, morphology, trained } = sources;
  if (!variants) return [];
  const knowledge = trained?.knowledge;
  const wording: WordKnowledge = {
    formsOf: (word) => [
      ...(morphology?.baseWords(word) ?? []),
      // A small term base shows few forms itself. The commonest change of ending, both ways, is number.
      ...(knowledge?.leans
        ? basesOf(knowledge.inflections.slice(0, 2), fold(word)).map(({ base }) => base)
        : []),
    ],
    isKnown: (word) =>
      variants.hasWord(searchKey(word)) ||
      (referenceIndex !== undefined &&
        (referenceIndex.variants.hasWord(searchKey(word)) || referenceIndex.holding(word).length > 0)) ||
      (knowledge !== undefined && timesSeen(knowledge, word) > 0),
  };
  const matches = (found: readonly Variant[]): VariantMatch[] =>
    found.flatMap(({ entry, differences }) => {
      const byAccents = differences.includes('accents') ? accentDoubts(term, entry, sources) : [];
      if (!byAccents) return [];
      const byLetters = differences.filter((each) => each === 'form' || each === 'typo');
      return {
        entry,
        differences,
        doubts: differences.length === 0 ? ['case'] : [...byLetters, ...byAccents],
        inflection: morphology?.baseEntries(term).find((base) => base.entry.concept === entry.concept),
      };
    });
  const own = matches(variants.of(term, wording));
  return own.length > 0 || !referenceIndex || referenceIndex.holding(fold(term)).length > 0
    ? own
    : matches(referenceIndex.variants.of(term, wording));
}
