/** Asks every generator for its translations of a term, and merges them by text. */
import type { AnalogyCandidate } from '../../analogy/analogist.ts';
import type { Part } from '../../proposal.ts';
import { type Loan, loansFrom } from '../../statistical/decoding/attested-options.ts';
import { decode, type Step, type Translation } from '../../statistical/decoding/decoder.ts';
import type { Breadth } from '../../statistical/decoding/option.ts';
import type { Query } from '../../statistical/query.ts';
import { type Piece, wordsOf } from '../../statistical/segmenting/pieces.ts';
import type { System } from '../../statistical/system.ts';
import { softmax } from '../../text/choice-model.ts';
import { fold } from '../../text/fold.ts';
import { highest } from '../../text/tally.ts';
import { type Knowledge, timesSeen } from '../knowledge.ts';
import type { Effort } from './effort.ts';
import type { Suggestion } from './suggestions.ts';

/** The systems, in the order of every list that has one item per system. */
export const SYSTEMS = ['words', 'morphs', 'memory', 'library'] as const;
const BASES: readonly Part['basis'][] = ['attested', 'attested', 'memory', 'reference'];

/** How many more candidates are described and ranked for each word of the term. */
const POOL = { perWord: 3, most: 40 };
/** Morphs add nothing to a term of so few words that were each seen so often. */
const PLAIN = { words: 3, count: 2 };
const WIDE: Breadth = { spellings: 8, varied: 3, filled: 2 };
/** The system over morphs builds words from their parts, and needs fewer guesses at whole ones. */
const NARROW: Breadth = { spellings: 3, varied: 1, filled: 1 };

/** What one system's decoder says of a candidate. */
export interface Decoded {
  score: number;
  rank: number;
  /** Of its decoder's probability. */
  share: number;
}

/** How the surest decoder composed a text. The candidate may since have been mended. */
export interface Derivation {
  text: string;
  features: number[];
  steps: Step[];
}

export interface Candidate {
  /** Folded. */
  text: string;
  words: Piece[];
  analogy: AnalogyCandidate | undefined;
  suggestions: Suggestion[];
  /** Per system. */
  decoded: (Decoded | undefined)[];
  derivation: Derivation | undefined;
  mending: {
    /** Whether no generator gave it. It is then another form of a candidate, whose `decoded` it has. */
    isMended: boolean;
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
  lent: readonly Loan[],
  effort: Effort,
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

/** A rough worth, from what the generators say of a candidate themselves. */
export function promiseOf({ analogy, decoded }: Pick<Candidate, 'analogy' | 'decoded'>): number {
  const byAnalogy = analogy ? 0.1 * (analogy.weight + analogy.derivedWeight) : 0;
  return decoded.reduce((sum, found) => sum + (found?.share ?? 0), byAnalogy);
}

export function newCandidate(text: string): Candidate {
  return {
    text,
    words: wordsOf(text),
    analogy: undefined,
    suggestions: [],
    decoded: SYSTEMS.map(() => undefined),
    derivation: undefined,
    mending: { isMended: false, changes: false, share: 0 },
  };
}

/** The term base's own system comes first, but for the library's where that is surer. -1 where none gave it. */
function surestOf(decoded: Candidate['decoded']): number {
  const [first, library] = [decoded.findIndex(Boolean), SYSTEMS.indexOf('library')];
  return first >= 0 && (decoded[library]?.share ?? 0) > decoded[first]!.share ? library : first;
}

export interface Generated {
  analogies: readonly AnalogyCandidate[];
  /** Per system. */
  translations: readonly Translation[][];
  suggestions: readonly Suggestion[];
}

/**
 * The most promising of their union, every suggestion, and the term itself copied as it is. `repair` is given what the
 * decoders wrote.
 */
export function poolOf(
  { term, words }: Query,
  { analogies, translations, suggestions }: Generated,
  least: number,
  repair: (text: string) => string,
): Candidate[] {
  const pool = new Map<string, Pick<Candidate, 'text' | 'analogy' | 'suggestions' | 'decoded'>>();
  const draftFor = (text: string): NonNullable<ReturnType<typeof pool.get>> => {
    let draft = pool.get(text);
    if (!draft)
      pool.set(
        text,
        (draft = { text, analogy: undefined, suggestions: [], decoded: SYSTEMS.map(() => undefined) }),
      );
    return draft;
  };
  translations.forEach((list, system) => {
    const shares = softmax(Float64Array.from(list, ({ score }) => score));
    list.forEach(({ text, score }, rank) => {
      (draftFor(repair(text)).decoded[system] ??= { score, rank, share: 0 }).share += shares[rank];
    });
  });
  for (const analogy of analogies) draftFor(analogy.text).analogy = analogy;
  const copy = draftFor(term);
  const best = highest(pool.values(), promiseOf, Math.min(POOL.most, least + POOL.perWord * words.length));
  for (const suggestion of suggestions) draftFor(fold(suggestion.text)).suggestions.push(suggestion);
  for (const draft of pool.values())
    if ((draft === copy || draft.suggestions.length > 0) && !best.includes(draft)) best.push(draft);
  return best.map((draft) => {
    const system = surestOf(draft.decoded);
    const found = system < 0 ? undefined : translations[system][draft.decoded[system]!.rank];
    const derivation = found && { text: found.text, features: found.features(), steps: found.steps() };
    return Object.assign(newCandidate(draft.text), draft, { derivation });
  });
}

export function isReferenceEntry({ suggestions }: Pick<Candidate, 'suggestions'>): boolean {
  return suggestions.some(({ kind }) => kind === 'reference');
}
