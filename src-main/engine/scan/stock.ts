/** What a scan knows before it reads: the terms of the term base, and what the references add. */
import type { ReferenceIndex } from '../matching/reference-index.ts';
import { Morphology } from '../matching/morphology/morphology.ts';
import type { Pair } from '../proposal.ts';
import { fold, searchKey } from '../text/fold.ts';
import { commonPrefixLength } from '../text/similarity.ts';
import { append, evenly, increment } from '../text/tally.ts';
import { tokenise } from '../text/tokens.ts';
import { Dictionary } from './dictionary.ts';
import type { BaseTerm, ReferenceTerm } from './findings.ts';
import { TermIndex } from './term-index.ts';
import { TermShape } from './term-shape.ts';
import { wordTokens } from './words.ts';

/** Enough of a word's terms to see how it is translated. */
const MOST_TRANSLATIONS = 30;
/** Two translations are one word where they differ in no more than this many last letters. */
const LONGEST_ENDING = 2;

export interface StockSources {
  /** The terms with their translations, where they have any. */
  pairs?: readonly Pair[];
  morphology?: Morphology;
}

/** One list of terms, ready for scanning. */
export class Stock<Term extends BaseTerm = BaseTerm> {
  readonly index: TermIndex<Term>;
  readonly shape: TermShape;
  readonly morphology?: Morphology;
  private readonly pairsByWord = new Map<string, Pair[]>();

  constructor(terms: readonly Term[], { pairs = [], morphology }: StockSources = {}) {
    this.index = new TermIndex(terms);
    this.shape = new TermShape(terms.map((term) => term.text));
    this.morphology = morphology;
    for (const pair of pairs)
      for (const { text } of tokenise(fold(pair.source))) append(this.pairsByWord, text, pair);
  }

  /** The translations of the terms that have this folded word. */
  translationsWith(word: string): string[] {
    return evenly(this.pairsByWord.get(word) ?? [], MOST_TRANSLATIONS).map(({ target }) => target);
  }

  /** Those of the term that is this word alone. */
  translationsOf(word: string): string[] {
    const pairs = this.pairsByWord.get(word) ?? [];
    return pairs.filter(({ source }) => source.length === word.length).map(({ target }) => target);
  }
}

/** Whether a text has some form of every word of a translation. */
export function renders(text: string, translation: string): boolean {
  const wordsOf = (each: string): string[] => tokenise(searchKey(each)).map((token) => token.text);
  const words = wordsOf(text);
  return wordsOf(translation).every((word) =>
    words.some(
      (other) =>
        commonPrefixLength(word, other) >= Math.max(word.length - LONGEST_ENDING, Math.min(word.length, 3)),
    ),
  );
}

/** The same for every text and term base that consults these references. */
export interface Consulted {
  terminologies: Stock<ReferenceTerm>;
  /** For each terminology, the share of its words that each word makes up. */
  subjects: Map<string, number>[];
  dictionary: Dictionary;
}

export function consult(referenceIndex?: ReferenceIndex): Consulted {
  const pairs = referenceIndex?.terminologies.flat() ?? [];
  const terms = pairs.map(({ source, target, concept, reference = '' }) => ({
    text: source,
    translation: target,
    concept,
    reference,
    deprecated: false,
  }));
  return {
    terminologies: new Stock(terms, { pairs, morphology: new Morphology(pairs) }),
    subjects: (referenceIndex?.terminologies ?? []).map(wordShares),
    dictionary: new Dictionary(referenceIndex?.words ?? []),
  };
}

function wordShares(pairs: readonly Pair[]): Map<string, number> {
  const words = pairs.flatMap(({ source }) => wordTokens(fold(source)));
  const shares = new Map<string, number>();
  for (const { text } of words) increment(shares, text, 1 / words.length);
  return shares;
}

/** Terminologies with this many words show the endings of a language better than a glossary and one text do. */
const WELL_STOCKED = 5000;

/** `texts` are running text, which shows more forms of words than entries do. */
export function stockOf(
  terms: readonly BaseTerm[],
  pairs: readonly Pair[],
  { terminologies }: Consulted,
  more: ConstructorParameters<typeof Morphology>[1],
): Stock {
  // A term that awaits its translation inflects all the same, so it stands in for its own.
  const paired = new Set(pairs.map((pair) => pair.source));
  const unpaired = terms
    .filter(({ text }) => !paired.has(text))
    .map(({ text, concept }) => ({ source: text, target: text, concept }));
  const borrows = terminologies.shape.byWord.size >= Math.max(WELL_STOCKED, terms.length);
  const alternations = borrows ? terminologies.morphology?.alternations : undefined;
  return new Stock(terms, {
    pairs,
    morphology: new Morphology([...pairs, ...unpaired], { ...more, alternations }),
  });
}
