/** Asks every generator for its translations of a term, and merges them by text. */
import type { Analogist, AnalogyCandidate } from '../../analogy/analogist.ts';
import { type Knowledge, timesSeen } from '../knowledge.ts';
import type { Part } from '../../proposal.ts';
import { type Loan, loansFrom } from '../../statistical/decoding/attested-options.ts';
import { decode, type Translation } from '../../statistical/decoding/decoder.ts';
import type { Breadth } from '../../statistical/decoding/option.ts';
import type { Query } from '../../statistical/query.ts';
import { type Piece, wordsOf } from '../../statistical/segmenting/pieces.ts';
import type { System } from '../../statistical/system.ts';
import type { Suggestion } from './suggestions.ts';
import { softmax } from '../../text/choice-model.ts';
import { fold } from '../../text/fold.ts';
import { highest } from '../../text/tally.ts';
import { effortFor, THOROUGH } from './effort.ts';

/** The systems, in the order of every list that has one item per system. */
export const SYSTEMS = ['words', 'morphs', 'memory', 'library'] as const;
const BASES: readonly Part['basis'][] = ['attested', 'attested', 'memory', 'reference'];

/** How many more candidates are described and ranked for each word of the term. */
const POOL = { perWord: 3, most: 40 };
const MOST_BY_ANALOGY = 10;
/** Morphs add nothing to a term of so few words that were each seen so often. */
const PLAIN = { words: 3, count: 2 };
const WIDE: Breadth = { spellings: 8, varied: 3, filled: 2 };
/** The system over morphs builds words from their parts, and needs fewer guesses at whole ones. */
const NARROW: Breadth = { spellings: 3, varied: 1, filled: 1 };

export interface Decoded {
  translation: Translation;
  rank: number;
  /** Of its decoder's probability. */
  share: number;
}

export interface Candidate {
  /** Folded. */
  text: string;
  words: Piece[];
  analogy: AnalogyCandidate | undefined;
  suggestions: Suggestion[];
  /** Per system. */
  decoded: (Decoded | undefined)[];
  mending: {
    /** Where no generator gave it: the candidate that it is another form of, and whose `decoded` it has. */
    parent?: Candidate;
    /** Whether agreement would change it. */
    changes: boolean;
    /** The promise of the other candidates that agreement turns into it. */
    share: number;
    /** Where it is only an alternative to a leading candidate: the log probability of what it does otherwise. */
    odds?: number;
  };
}

export function systemsOf({ generator, memory, library }: Knowledge): (System | undefined)[] {
  return [generator.words, generator.morphs, memory, library?.generator.words];
}

/** Per system: its phrases for the parts of a term. Those of the system over morphs are no words. */
export function phrasesFor({ words }: Query, knowledge: Knowledge): Loan[][] {
  return systemsOf(knowledge).map((system, at) =>
    system && system !== knowledge.generator.morphs ? loansFrom(system, words, BASES[at]) : [],
  );
}

/** Per system: its translations, best first. The systems lend each other their phrases, and all get the `lent` ones. */
export function decodeAll(
  query: Query,
  knowledge: Knowledge,
  weights: readonly number[][],
  lent: readonly Loan[] = [],
  effort = effortFor(knowledge, 'look-up'),
): Translation[][] {
  const { generator, components, leans } = knowledge;
  const systems = systemsOf(knowledge);
  const loans = phrasesFor(query, knowledge);
  const inBase = (word: string): number => generator.wordCounts.get(word) ?? 0;
  const isPlain =
    query.words.length <= PLAIN.words && query.words.every(({ text }) => inBase(text) >= PLAIN.count);
  return systems.map((system, at) => {
    const isMorphs = system === generator.morphs;
    if (!system || (isMorphs && isPlain)) return [];
    const isOwn = BASES[at] === 'attested';
    return decode(query, {
      system,
      weights: weights[at],
      basis: BASES[at],
      loans: [...lent, ...loans.filter((_, lender) => BASES[lender] !== BASES[at]).flat()],
      wordCount: isOwn && !leans ? inBase : (word) => timesSeen(knowledge, word),
      wordForms: components.wordForms,
      breadth: isMorphs ? NARROW : WIDE,
      effort,
    });
  });
}

export function analogiesFor(
  term: string,
  analogist: Analogist,
  { components, subTerms }: Knowledge,
  checkpoint?: () => void,
  budget?: number,
): AnalogyCandidate[] {
  const { analogy, recursion } = components;
  return analogy
    ? analogist
        .candidates(term, { recursion, subTerms: subTerms.length > 0, budget, checkpoint })
        .slice(0, MOST_BY_ANALOGY)
    : [];
}

/** A rough worth, from what the generators say of a candidate themselves. */
export function promiseOf({ analogy, decoded }: Candidate): number {
  const byAnalogy = analogy ? 0.1 * (analogy.weight + analogy.derivedWeight) : 0;
  return decoded.reduce((sum, found) => sum + (found?.share ?? 0), byAnalogy);
}

/** The most promising of their union, every suggestion, and the term itself copied as it is. */
export function poolOf(
  { term, words }: Query,
  analogies: readonly AnalogyCandidate[],
  translations: readonly Translation[][],
  suggestions: readonly Suggestion[] = [],
  least = THOROUGH.candidates,
): Candidate[] {
  const pool = new Map<string, Candidate>();
  const candidateFor = (text: string): Candidate => {
    let candidate = pool.get(text);
    if (!candidate)
      pool.set(
        text,
        (candidate = {
          text,
          words: [],
          analogy: undefined,
          suggestions: [],
          mending: { changes: false, share: 0 },
          decoded: SYSTEMS.map(() => undefined),
        }),
      );
    return candidate;
  };
  translations.forEach((list, system) => {
    const shares = softmax(Float64Array.from(list, ({ score }) => score));
    list.forEach((translation, rank) => {
      candidateFor(translation.text).decoded[system] = { translation, rank, share: shares[rank] };
    });
  });
  for (const analogy of analogies) candidateFor(analogy.text).analogy = analogy;
  const copy = candidateFor(term);
  const best = highest(pool.values(), promiseOf, Math.min(POOL.most, least + POOL.perWord * words.length));
  for (const suggestion of suggestions) candidateFor(fold(suggestion.text)).suggestions.push(suggestion);
  for (const candidate of pool.values())
    if ((candidate === copy || candidate.suggestions.length > 0) && !best.includes(candidate))
      best.push(candidate);
  for (const candidate of best) candidate.words = wordsOf(candidate.text);
  return best;
}

export function isReferenceEntry({ suggestions }: { suggestions: readonly Suggestion[] }): boolean {
  return suggestions.some(({ kind }) => kind === 'reference');
}

/** The term base's own system comes first, but for the library's where that is surer. */
export function derivationOf(decoded: Candidate['decoded']): Decoded | undefined {
  const [first, library] = [decoded.find(Boolean), decoded[SYSTEMS.indexOf('library')]];
  return first && library && library.share > first.share ? library : first;
}
