/** The terms of one language, ready to be found in a text. Its indexes are built on first use. */
import type { Inflection } from '../../../core/entry.ts';
import type { Pair } from '../../proposal.ts';
import { fold } from '../../text/fold.ts';
import { append, evenly } from '../../text/tally.ts';
import { tokenise } from '../../text/tokens.ts';
import { Morphology } from '../morphology/morphology.ts';
import type { Dictionary } from './dictionary.ts';
import { TermIndex } from './term-index.ts';
import type { BaseTerm } from './term.ts';
import { WordForms } from './word-forms.ts';

/** Enough of a word's terms to see how it is translated. */
const MOST_TRANSLATIONS = 30;
/** Terminologies with this many words show the endings of a language better than a glossary and one text do. */
const WELL_STOCKED = 5000;

export interface TermSources {
  language?: string;
  /** The terms with their translations, where they have any. */
  pairs?: readonly Pair[];
  /** The user's inflection table. */
  table?: readonly Inflection[];
  /** Running text, which shows more forms of words than entries do. */
  texts?: readonly string[];
  references?: References;
}

/** What the references know of the language that is read. */
export interface References {
  terminologies: TermList;
  dictionary: Dictionary;
}

export class TermList<Term extends BaseTerm = BaseTerm> {
  readonly forms: WordForms;
  readonly hasTable: boolean;
  readonly #terms: readonly Term[];
  readonly #sources: TermSources;
  #index?: TermIndex<Term>;
  #morphology?: Morphology;
  #pairsByWord?: Map<string, Pair[]>;

  constructor(terms: readonly Term[], sources: TermSources = {}) {
    this.#terms = terms;
    this.#sources = sources;
    this.forms = new WordForms(sources.language, sources.table);
    this.hasTable = Boolean(sources.table?.length);
  }

  get index(): TermIndex<Term> {
    return (this.#index ??= new TermIndex(this.#terms, this.forms));
  }

  /** The endings that the terms, the texts and the table show. */
  get morphology(): Morphology {
    if (this.#morphology) return this.#morphology;
    const { pairs = [], texts, table, references } = this.#sources;
    // A term that awaits its translation inflects all the same, so it stands in for its own.
    const paired = new Set(pairs.map((pair) => pair.source));
    const unpaired = this.#terms
      .filter(({ text }) => !paired.has(text))
      .map(({ text, concept }) => ({ source: text, target: text, concept }));
    const lender = references?.terminologies;
    const borrows = lender && lender.pairsByWord.size >= Math.max(WELL_STOCKED, this.#terms.length);
    const alternations = borrows ? lender.morphology.alternations : undefined;
    this.#morphology = new Morphology([...pairs, ...unpaired], {
      texts: borrows ? [] : texts,
      table,
      alternations,
    });
    return this.#morphology;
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

  private get pairsByWord(): Map<string, Pair[]> {
    if (this.#pairsByWord) return this.#pairsByWord;
    this.#pairsByWord = new Map();
    for (const pair of this.#sources.pairs ?? [])
      for (const { text } of tokenise(fold(pair.source))) append(this.#pairsByWord, text, pair);
    return this.#pairsByWord;
  }
}
