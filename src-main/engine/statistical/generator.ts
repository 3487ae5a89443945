/** Learns the statistical generator: a spelling model, and one phrase-based system for each way of cutting words. */
import type { Components } from '../components.ts';
import { type Scheduler, SEQUENTIAL } from '../scheduler.ts';
import type { Pair } from '../proposal.ts';
import { shuffledRange } from '../text/hash.ts';
import { align, type Alignment } from './aligning/alignment.ts';
import { type Corpus, corpusOf, countsOf, type PiecedPair } from './aligning/corpus.ts';
import { realignPacked } from './aligning/packing.ts';
import { partnersOf, wordPairsOf } from './aligning/partners.ts';
import type { Grammar } from './grammar/grammar.ts';
import { learnCompounds } from './segmenting/compounds.ts';
import { learnMorphs } from './segmenting/morphs.ts';
import { piecesOf, wordsOf } from './segmenting/pieces.ts';
import { emptySegmentation } from './segmenting/segmentation.ts';
import { learnSpeller, type Speller } from './spelling/speller.ts';
import { type Cutting, learnSystem, type System } from './system.ts';
import { LONGEST_PHRASE } from './tables/phrase-extraction.ts';
import type { WordClasses } from './tables/word-classes.ts';
import type { WordForms } from './tables/word-forms.ts';

/** Spelling is learned well from this many word pairs, and more only take longer. */
const MOST_WORD_PAIRS = 60_000;
/** Sentences hold far more phrases than terms do, and a term needs only the short ones. */
const LONGEST_MEMORY_PHRASE = 4;
/** With this many pairs, and no compounds on either side, morphs add little for a third of the time and memory. */
const AMPLE = 20_000;
const UNCUT: Cutting = { source: emptySegmentation(), target: emptySegmentation() };

export interface Generator {
  speller: Speller | undefined;
  /** Over words, with compounds split. */
  words: System;
  /** Over stems and affixes. Its errors differ from the other's, which is what the ranker gains from. */
  morphs: System | undefined;
  /** How often each whole source word was seen. */
  wordCounts: Map<string, number>;
}

/** What is slow to learn and changes little with a few more pairs, so that another generator can take it over. */
export interface Pretrained {
  speller: Speller | undefined;
  compounds: Cutting;
  morphs: Cutting | undefined;
  grammar?: Grammar;
}

/** What is learned from a translation memory. It is the same for every fold of the term base. */
export interface Memory {
  system: System;
  wordPairs: [string, string][];
}

/** What a generator can be given beside its pairs. */
export interface GeneratorOptions {
  pretrained?: Pretrained;
  scheduler?: Scheduler;
  /** More examples of spelling. */
  wordPairs?: readonly [string, string][];
  classes?: WordClasses;
  /** The words of a dictionary. With them, a compound is cut only into parts that are words. */
  dictionary?: Record<'source' | 'target', ReadonlySet<string>>;
  /** In place of those that the pairs themselves would show. */
  forms?: WordForms;
  /** Is told of all the word pairs that spelling is learned from. */
  onWordPairs?: (wordPairs: [string, string][]) => void;
}

export function* inWords(pairs: readonly Pair[]): Iterable<PiecedPair> {
  for (const { source, target, concept } of pairs)
    yield { source: wordsOf(source), target: wordsOf(target), concept };
}

function* inPieces(pairs: readonly Pair[], cutting: Cutting): Iterable<PiecedPair> {
  for (const { source, target, concept } of inWords(pairs)) {
    yield { source: piecesOf(source, cutting.source), target: piecesOf(target, cutting.target), concept };
  }
}

function cutsWords({ source, target }: Cutting): boolean {
  return source.parts.size + target.parts.size > 0;
}

function compoundsOf(
  { source, target }: Corpus,
  { origins }: Alignment,
  { dictionary }: GeneratorOptions,
): Cutting {
  return {
    source: learnCompounds(
      source.vocabulary.words,
      countsOf(source),
      partnersOf(source, target, origins.target),
      dictionary?.source,
    ),
    target: learnCompounds(
      target.vocabulary.words,
      countsOf(target),
      partnersOf(target, source, origins.source),
      dictionary?.target,
    ),
  };
}

function morphsOf({ source, target }: Corpus): Cutting {
  return {
    source: learnMorphs(source.vocabulary.words, countsOf(source)),
    target: learnMorphs(target.vocabulary.words, countsOf(target)),
  };
}

export function linksOf(corpus: Corpus, packing: boolean, pulse: () => void): number[][] {
  const alignment = align(corpus.source, corpus.target, pulse);
  return packing ? realignPacked(corpus, alignment, pulse) : alignment.links;
}

export function pretrainedOf({ speller, words, morphs }: Generator): Pretrained {
  return { speller, compounds: words.cutting, morphs: morphs?.cutting };
}

export function learnSpelling(
  { wordPairs }: { wordPairs: [string, string][] },
  pulse: () => void,
): Speller | undefined {
  return learnSpeller(wordPairs, pulse);
}

/** `morphs` is learned where it is not given. */
export function learnMorphSystem(
  { pairs, morphs, packing }: { pairs: readonly Pair[]; morphs?: Cutting; packing: boolean },
  pulse: () => void,
): System {
  const cutting = morphs ?? morphsOf(corpusOf(inWords(pairs)));
  const corpus = corpusOf(inPieces(pairs, cutting));
  const options = { longestPhrase: LONGEST_PHRASE, grammar: false };
  return learnSystem(corpus, linksOf(corpus, packing, pulse), cutting, options, pulse);
}

function wordPairsFor(
  whole: Corpus,
  { links }: Alignment,
  { wordPairs = [], onWordPairs }: GeneratorOptions,
): [string, string][] {
  const own = wordPairsOf(whole, links);
  const sample = Array.from(shuffledRange(own.length, 0), (at) => own[at])
    .concat(wordPairs)
    .slice(0, MOST_WORD_PAIRS);
  onWordPairs?.(sample);
  return sample;
}

/** The pairs are folded. `pulse` is called at short intervals, and may throw to stop the work. */
export function learnGenerator(
  pairs: readonly Pair[],
  components: Components,
  pulse: () => void,
  options: GeneratorOptions = {},
): Generator {
  const { pretrained, classes, forms, scheduler = SEQUENTIAL } = options;
  const whole = corpusOf(inWords(pairs));
  let alignment: Alignment | undefined;
  const aligned = (): Alignment => (alignment ??= align(whole.source, whole.target, pulse));

  const wordPairs = pretrained ? undefined : wordPairsFor(whole, aligned(), options);
  const speller =
    wordPairs && components.spelling ? scheduler.start(learnSpelling, { wordPairs }, pulse) : undefined;
  const compounds =
    pretrained?.compounds ?? (components.compounds ? compoundsOf(whole, aligned(), options) : UNCUT);
  const isSparse = whole.concepts.length < AMPLE || cutsWords(compounds);
  const morphs = (pretrained ? pretrained.morphs : components.morphs && isSparse)
    ? scheduler.start(
        learnMorphSystem,
        { pairs, morphs: pretrained?.morphs, packing: components.packing },
        pulse,
      )
    : undefined;

  const corpus = cutsWords(compounds) ? corpusOf(inPieces(pairs, compounds)) : whole;
  const links =
    corpus === whole && !components.packing ? aligned().links : linksOf(corpus, components.packing, pulse);
  const grammar = pretrained?.grammar ?? components.grammar;
  const words = learnSystem(
    corpus,
    links,
    compounds,
    { longestPhrase: LONGEST_PHRASE, grammar, classes, forms, scheduler },
    pulse,
  );
  const counts = countsOf(whole.source);
  return {
    speller: speller?.() ?? pretrained?.speller,
    words,
    morphs: morphs?.(),
    wordCounts: new Map(whole.source.vocabulary.words.map((word, id) => [word, counts[id]])),
  };
}

export function learnMemory(segments: readonly Pair[], components: Components, pulse: () => void): Memory {
  const corpus = corpusOf(inWords(segments));
  const links = linksOf(corpus, components.packing, pulse);
  return {
    system: learnSystem(
      corpus,
      links,
      UNCUT,
      { longestPhrase: LONGEST_MEMORY_PHRASE, grammar: components.grammar },
      pulse,
    ),
    wordPairs: wordPairsOf(corpus, links),
  };
}
