/** Everything that is counted from a set of pairs, as against the weights, which are fitted on other pairs. */
import type { Contrasts } from '../checks/contrasts.ts';
import type { Learned } from '../checks/discrepancies.ts';
import type { Components } from '../components.ts';
import type { Languages } from '../languages/index.ts';
import { basesOf, type EndingChange } from '../matching/endings.ts';
import type { Pair, Segment } from '../proposal.ts';
import type { Generator } from '../statistical/generator.ts';
import { Query } from '../statistical/query.ts';
import type { System } from '../statistical/system.ts';
import type { CopiedEndings } from '../statistical/tables/copying.ts';
import { countOf } from '../statistical/tables/lexicon.ts';
import type { ChoiceModel } from '../text/choice-model.ts';
import { isAcronym } from '../text/codes.ts';
import { fold } from '../text/fold.ts';
import type { Ngrams } from '../text/ngrams.ts';
import type { PairIndex } from '../text/pair-index.ts';
import type { Token } from '../text/tokens.ts';
import type { Library } from './library.ts';

export interface Knowledge {
  components: Components;
  generator: Generator;
  memory: System | undefined;
  /** No part of the stored model: it is kept once for all term bases. */
  library?: Library;
  /** Whether the term base is so small that it takes spelling from the library, and learns little itself. */
  leans: boolean;
  /** A memory's examples for analogy, since its segments are no entries. */
  subTerms: Segment[];
  characters: Ngrams;
  contrasts: Contrasts;
  copying: ChoiceModel | undefined;
  copiedEndings: CopiedEndings;
  /** The changes of ending that go together on both sides, the commonest first. */
  inflections: EndingChange[];
  /** Of the translations, as written: Mg does not attest MG. */
  acronyms: Set<string>;
  /** The translations that are taken, each by its hash and its length. */
  targets: PairIndex;
  /** Target characters per source character. */
  lengthRatio: number;
  /** Every letter of the source side. */
  letters: Set<string>;
}

/** How often a folded source word occurs in the term base, the memory and the terminologies together. */
export function timesSeen(
  { generator, memory, library }: Pick<Knowledge, 'generator' | 'memory' | 'library'>,
  word: string,
): number {
  const inMemory = memory ? countOf(memory.lexicon.source, memory.lexicon.source.vocabulary.find(word)) : 0;
  return (generator.wordCounts.get(word) ?? 0) + inMemory + (library?.generator.wordCounts.get(word) ?? 0);
}

export type Backing = Partial<Pick<Knowledge, 'library' | 'leans'>>;

/** Fewer possessives than this in the term base are mostly misaligned, and teach debris. */
const FEWEST_POSSESSIVES = 20;

/** `written` is tidy. */
export function queryFor(written: string, knowledge: Knowledge, { source }: Languages = {}): Query {
  const possessive = source?.possessive;
  const { generator, library, leans, copying, copiedEndings } = knowledge;
  return new Query(
    written,
    generator.speller ?? (leans ? library?.generator.speller : undefined),
    {
      classifier: leans ? library?.copying : copying,
      counts: (leans && library ? library.generator : generator).wordCounts,
      own: copiedEndings,
      library: library?.copiedEndings,
      isRare: (word) => timesSeen(knowledge, word) <= 1,
    },
    // Terminologies name things in the singular, so they teach little of how plurals are spelled.
    leans ? library?.inflections.slice(0, 1) : undefined,
    possessive && (generator.wordCounts.get(possessive.slice(1)) ?? 0) < FEWEST_POSSESSIVES
      ? possessive
      : undefined,
  );
}

export function foldPair({ source, target, concept }: Pair): Pair {
  return { source: fold(source), target: fold(target), concept };
}

/** Whether any entry, segment or dictionary has this folded target word. */
export function isAttested({ generator, memory, library }: Knowledge, word: string): boolean {
  const systems = [generator.words, memory, library?.generator.words];
  return (
    systems.some((system) => system && system.lexicon.target.vocabulary.find(word) >= 0) ||
    (library?.referenceIndex.hasTargetWord(word) ?? false)
  );
}

/** What the checks take from it. */
export function learnedIn({ generator, memory, library, contrasts }: Knowledge): Learned {
  return {
    lexicons: [generator.words, memory, library?.generator.words].flatMap((system) => system?.lexicon ?? []),
    contrasts: library ? [contrasts, library.contrasts] : [contrasts],
  };
}

/** The acronyms among a term's codes that no translation has kept. Roman numerals and codes with digits are none. */
export function unattestedAcronyms(
  codes: readonly Token[],
  { acronyms, memory, library }: Knowledge,
): Token[] {
  const isKept = (text: string): boolean =>
    acronyms.has(text) ||
    (library?.acronyms.has(text) ?? false) ||
    (memory !== undefined && memory.lexicon.target.vocabulary.find(fold(text)) >= 0);
  return codes.filter(
    ({ text, end }) => isAcronym(text) && !codes.some(({ start }) => start === end) && !isKept(text),
  );
}

/** Whether the entries know a folded source word, and seldom or never leave it as it is. */
export function isTranslatable({ generator, library }: Knowledge, word: string): boolean {
  const entries = [
    word,
    ...basesOf(library?.inflections.slice(0, 2) ?? [], word).map(({ base }) => base),
  ].flatMap((each) => library?.referenceIndex.holding(each) ?? []);
  let [seen, kept] = [
    entries.length,
    entries.filter(({ source, target }) => fold(source) === fold(target)).length,
  ];
  for (const { lexicon } of [generator.words, ...(library ? [library.generator.words] : [])]) {
    seen += countOf(lexicon.source, lexicon.source.vocabulary.find(word));
    kept += countOf(lexicon.target, lexicon.target.vocabulary.find(word));
  }
  // References quote a few names in the source language, as a term base seldom does.
  return seen > (library ? 4 : 10) * kept;
}

/** Whether a folded target word has only been seen inside compounds. It takes a dictionary to tell. */
export function isPieceOnly({ generator, library }: Knowledge, word: string): boolean {
  return (library?.pieces.has(word) ?? false) && generator.words.lexicon.target.vocabulary.find(word) < 0;
}

/** Below this, the references know more of spelling than a term base does, and its own layer is kept small. */
export const SELF_SUFFICIENT = 3000;

export function hasOwnWording(knowledge: Knowledge | undefined): boolean {
  return (knowledge?.targets.size ?? 0) >= SELF_SUFFICIENT;
}
