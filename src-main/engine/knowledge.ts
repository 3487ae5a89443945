/** Everything that is counted from a set of pairs, as against the weights, which are fitted on other pairs. */
import type { Components } from './components.ts';
import { type Crew, SOLO } from './crew.ts';
import { basesOf } from './library/inflections.ts';
import type { Library } from './library/library.ts';
import type { Pair, Segment } from './proposal.ts';
import { type Bearing, type Contrasts, contrastsFor, learnContrasts } from './ranking/contrasts.ts';
import { type Generator, type Groundwork, learnGenerator, type Memory } from './statistical/generator.ts';
import { Query } from './statistical/query.ts';
import { subTermsOf } from './statistical/sub-terms.ts';
import type { System } from './statistical/system.ts';
import { type CopiedEndings, countCopiedEndings, learnCopying } from './statistical/tables/copying.ts';
import { countOf } from './statistical/tables/lexicon.ts';
import { buildCharacterModel } from './text/character-model.ts';
import type { ChoiceModel } from './text/choice-model.ts';
import { acronymsIn, isAcronym } from './text/codes.ts';
import { fold } from './text/fold.ts';
import { hashText } from './text/hash.ts';
import type { Ngrams } from './text/ngrams.ts';
import { PairIndex } from './text/pair-index.ts';
import type { Token } from './text/tokens.ts';

export interface Knowledge {
  components: Components;
  generator: Generator;
  memory: System | undefined;
  /** No part of the stored model: it is kept once for all term bases. */
  library?: Library;
  /** Whether the term base is so small that it takes spelling from the library, and learns little itself. */
  leans: boolean;
  /** Examples for analogy besides the entries. A memory always gives them, since its segments are no entries. */
  subTerms: Segment[];
  characters: Ngrams;
  contrasts: Contrasts;
  copying: ChoiceModel | undefined;
  copiedEndings: CopiedEndings;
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

/** Below this, the references know more of spelling than a term base does, and its own layer is kept small. */
const SELF_SUFFICIENT = 3000;

export type Backing = Partial<Pick<Knowledge, 'library' | 'leans'>>;

export function backingFor(pairs: readonly Pair[], library: Library | undefined): Backing {
  return { library, leans: library !== undefined && pairs.length < SELF_SUFFICIENT };
}

/** `written` is tidy. */
export function queryFor(written: string, knowledge: Knowledge): Query {
  const { generator, library, leans, copying, copiedEndings } = knowledge;
  return new Query(
    written,
    (leans ? library?.generator : generator)?.speller,
    {
      classifier: copying,
      counts: generator.wordCounts,
      own: copiedEndings,
      library: library?.copiedEndings,
      isRare: (word) => timesSeen(knowledge, word) <= 1,
    },
    // Terminologies name things in the singular, so they teach little of how plurals are spelled.
    leans ? library?.inflections.slice(0, 1) : undefined,
  );
}

export function foldPair({ source, target, concept }: Pair): Pair {
  return { source: fold(source), target: fold(target), concept };
}

/** What is counted from whole terms, and needs no alignment. */
export function learnTexts({
  written,
  withCopying,
}: {
  written: readonly Pair[];
  withCopying: boolean;
}): Pick<Knowledge, 'characters' | 'copying' | 'acronyms'> {
  const pairs = written.map(foldPair);
  return {
    characters: buildCharacterModel(pairs.map(({ target }) => target)),
    copying: withCopying ? learnCopying(pairs) : undefined,
    acronyms: acronymsIn(written.map(({ target }) => target)),
  };
}

/** What is taken over from knowledge of nearly the same pairs. */
export type Inheritance = Groundwork & Partial<Pick<Knowledge, 'copying'>>;

/** What spares work: the contrasts where they are learned elsewhere, and other threads. */
export interface Shortcuts {
  contrasts?: () => Contrasts;
  crew?: Crew;
}

export function learnKnowledge(
  written: readonly Pair[],
  memory: Memory | undefined,
  components: Components,
  pulse: () => void,
  groundwork?: Inheritance,
  { library, leans = false }: Backing = {},
  { contrasts, crew = SOLO }: Shortcuts = {},
): Knowledge {
  const pairs = written.map(foldPair);
  const texts = crew.start(learnTexts, { written, withCopying: !leans && !groundwork?.copying });
  const generator = learnGenerator(
    pairs,
    leans ? { ...components, spelling: false, morphs: false } : components,
    pulse,
    {
      groundwork,
      crew,
      wordPairs: leans ? [] : [...(memory?.wordPairs ?? []), ...(library?.wordPairs ?? [])],
      forms: leans ? library?.generator.words.forms : undefined,
      classes: leans ? undefined : library?.generator.words.grammar?.classes,
    },
  );
  const targets = new PairIndex(pairs.length);
  let [sourceLength, targetLength] = [1, 1];
  for (const { source, target } of pairs) {
    targets.add(hashText(target), target.length);
    sourceLength += source.length;
    targetLength += target.length;
  }
  const systems = memory ? [generator.words, memory.system] : [generator.words];
  return {
    components,
    generator,
    memory: memory?.system,
    library,
    leans,
    subTerms: systems.slice(components.subTerms ? 0 : 1).flatMap(subTermsOf),
    copiedEndings: countCopiedEndings(
      pairs,
      (word) => timesSeen({ generator, memory: memory?.system, library }, word) <= 2,
    ),
    ...texts(),
    copying: groundwork?.copying ?? texts().copying,
    contrasts: contrasts?.() ?? learnContrasts(pairs),
    targets,
    lengthRatio: targetLength / sourceLength,
    letters: new Set(
      [...systems, ...(library ? [library.generator.words] : [])].flatMap(({ lexicon }) => [
        ...new Set(lexicon.source.vocabulary.words.join('')),
      ]),
    ),
  };
}

/** Whether any entry, segment or dictionary has this folded target word. */
export function isAttested({ generator, memory, library }: Knowledge, word: string): boolean {
  const systems = [generator.words, memory, library?.generator.words];
  return (
    systems.some((system) => system && system.lexicon.target.vocabulary.find(word) >= 0) ||
    (library?.shelf.hasTargetWord(word) ?? false)
  );
}

export function oppositesFor({ contrasts, library }: Knowledge, term: string): [marker: string, Bearing][] {
  return [contrasts, ...(library ? [library.contrasts] : [])].flatMap((each) => contrastsFor(each, term));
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
  ].flatMap((each) => library?.shelf.holding(each) ?? []);
  let [seen, kept] = [
    entries.length,
    entries.filter(({ source, target }) => fold(source) === fold(target)).length,
  ];
  for (const { lexicon } of [generator.words, ...(library ? [library.generator.words] : [])]) {
    seen += countOf(lexicon.source, lexicon.source.vocabulary.find(word));
    kept += countOf(lexicon.target, lexicon.target.vocabulary.find(word));
  }
  return seen > 10 * kept;
}
