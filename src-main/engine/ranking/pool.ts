/** Asks every generator for its translations of a term, and merges them by text. */
import type { AnalogyCandidate, Analogist } from '../analogy/analogist.ts';
import { timesSeen, type Knowledge } from '../knowledge.ts';
import { loansFrom, type Loan } from '../statistical/decoding/attested-options.ts';
import { decode, type Translation } from '../statistical/decoding/decoder.ts';
import type { Query } from '../statistical/query.ts';
import { wordsOf, type Piece } from '../statistical/segmenting/pieces.ts';
import type { System } from '../statistical/system.ts';
import { softmax } from '../text/choice-model.ts';
import { K } from '../knobs.ts';

/** The systems, in the order of every list that has one item per system. */
export const SYSTEMS = ['words', 'morphs', 'memory'] as const;

/** A translation with less of its decoder's probability than this is never among the first ten. */
const LEAST_SHARE = K('poolShare', 0.0002);
const MOST_BY_ANALOGY = K('poolAnalogy', 15);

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
  /** Per system. */
  decoded: (Decoded | undefined)[];
}

export function systemsOf({ generator, memory }: Knowledge): (System | undefined)[] {
  return [generator.words, generator.morphs, memory];
}

/** Per system: its translations, best first. */
export function decodeAll(
  query: Query,
  knowledge: Knowledge,
  weights: readonly number[][],
  recent: readonly Loan[] = [],
): Translation[][] {
  const { generator, memory, components } = knowledge;
  const { wordForms } = components;
  const fromMemory = memory ? loansFrom(memory, query.words, 'memory') : [];
  const inBase = (word: string): number => generator.wordCounts.get(word) ?? 0;
  return systemsOf(knowledge).map((system, at) => {
    if (!system) return [];
    if (system !== memory) {
      return decode(query, {
        system,
        weights: weights[at],
        basis: 'attested',
        loans: [...recent, ...fromMemory],
        wordCount: inBase,
        wordForms,
      });
    }
    const loans = [...recent, ...loansFrom(generator.words, query.words, 'attested')];
    const wordCount = (word: string): number => timesSeen(knowledge, word);
    return decode(query, { system, weights: weights[at], basis: 'memory', loans, wordCount, wordForms });
  });
}

export function analogiesFor(
  term: string,
  analogist: Analogist,
  { components }: Knowledge,
  checkpoint?: () => void,
): AnalogyCandidate[] {
  const { analogy, recursion, subTerms } = components;
  return analogy
    ? analogist.candidates(term, { recursion, subTerms, checkpoint }).slice(0, MOST_BY_ANALOGY)
    : [];
}

/** The union, with the term itself copied as it is. */
export function poolOf(
  term: string,
  analogies: readonly AnalogyCandidate[],
  translations: readonly Translation[][],
): Candidate[] {
  const pool = new Map<string, Candidate>();
  const candidateFor = (text: string): Candidate => {
    let candidate = pool.get(text);
    if (!candidate)
      pool.set(
        text,
        (candidate = {
          text,
          words: wordsOf(text),
          analogy: undefined,
          decoded: SYSTEMS.map(() => undefined),
        }),
      );
    return candidate;
  };
  translations.forEach((list, system) => {
    const shares = softmax(Float64Array.from(list, ({ score }) => score));
    list.forEach((translation, rank) => {
      if (shares[rank] >= LEAST_SHARE || rank < 5)
        candidateFor(translation.text).decoded[system] = { translation, rank, share: shares[rank] };
    });
  });
  for (const analogy of analogies) candidateFor(analogy.text).analogy = analogy;
  candidateFor(term);
  return [...pool.values()];
}
