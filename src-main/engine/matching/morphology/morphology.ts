/** Finds the entry of which a term is an inflected form, by the user's data and the language's regular plurals. */
import type { Inflection } from '../../../core/entry.ts';
import type { LanguageFacts } from '../../languages/facts.ts';
import type { InflectionEvidence, Pair } from '../../proposal.ts';
import { fold, tidy } from '../../text/fold.ts';
import { tokenise, wordsIn } from '../../text/tokens.ts';
import { type Alternation, learnAlternations, LONGEST_ENDING, SHORTEST_STEM } from './alternations.ts';
import { Analyser, lemmasOf } from './analyser.ts';
import { TermsByWord } from './terms-by-word.ts';

/** By the ending that they replace. */
export type Alternations = Map<string, Alternation[]>;

/** A word of the term base that another word is a form of. */
interface Base {
  word: string;
  /** For ordering only: a table outweighs what the words alone suggest. */
  strength: number;
  features?: string;
  like?: [lemma: string, form: string];
}

/** A lemma from the table must be this likely. */
const LEAST_PROBABILITY = 0.2;
/** The endings are learned anew once the entries have changed by this share. */
const STALE_SHARE = 0.05;
/** No word inflects at this length, and analysing one costs its length squared. */
const LONGEST_WORD = 60;
/** Keeps the memory of a long session in bounds; a long document has fewer distinct words. */
const MOST_CACHED = 100_000;

const LETTERS = /^[\p{L}\p{M}]+$/u;
/** "factor VIII" is no form of "factor VII", nor "AIDS" of "aid". */
const NUMERAL = /^x{0,3}(?:ix|iv|v?i{0,3})[a-d]?$/;
const ACRONYM = /^\p{Lu}{1,5}$/u;

export class Morphology {
  private readonly terms = new TermsByWord();
  private readonly otherWords = new Set<string>();
  private readonly analyser: Analyser | undefined;
  private readonly plurals: NonNullable<LanguageFacts['plurals']>;
  private readonly cache = new Map<string, Base[]>();
  private learned: Alternations | undefined;
  private changes = 0;

  /**
   * `texts` are running text in the same language, which shows more forms than entries do. `alternations` that
   * were learned earlier from much the same entries spare a cold start that work.
   */
  constructor(
    pairs: readonly Pair[],
    more: {
      texts?: Iterable<string>;
      table?: readonly Inflection[];
      alternations?: Alternations;
      language?: LanguageFacts;
    } = {},
  ) {
    for (const pair of pairs) this.terms.add(pair);
    for (const text of more.texts ?? [])
      for (const token of tokenise(fold(text))) this.otherWords.add(token.text);
    this.learned = more.alternations;
    this.plurals = more.language?.plurals ?? [];
    this.analyser = more.table?.length ? new Analyser(more.table) : undefined;
  }

  add(pair: Pair): void {
    this.terms.add(pair);
    this.noteChange();
  }

  removeConcept(concept: number): void {
    this.terms.removeConcept(concept);
    this.noteChange();
  }

  /** Whether an entry has this folded word. */
  hasWord(word: string): boolean {
    return this.terms.hasWord(word);
  }

  /** The other words of entries, folded, that a word as written may be a form of. */
  baseWords(word: string): readonly string[] {
    return this.basesOf(word).map((base) => base.word);
  }

  /** Likeliest first. A term that is an entry itself has none. */
  baseEntries(term: string): InflectionEvidence[] {
    const form = tidy(term);
    if (form === '' || this.terms.pairsOf(fold(form)).length > 0) return [];
    const places = tokenise(form).map(({ text }) => ({ word: fold(text), bases: this.basesOf(text) }));
    if (places.every(({ bases }) => bases.length === 0)) return [];
    const holders = places.map(({ word, bases }) =>
      [word, ...bases.map((base) => base.word)].map((one) => this.terms.holding(one)),
    );
    const sizes = holders.map((lists) => lists.reduce((sum, list) => sum + list.length, 0));
    const rarest = holders[sizes.indexOf(sizes.reduce((a, b) => Math.min(a, b)))];

    const matches: { pairs: readonly Pair[]; changed: Base[] }[] = [];
    for (const text of new Set(rarest.flat())) {
      const words = wordsIn(text);
      if (words.length !== places.length) continue;
      const changed = words.flatMap((word, at) =>
        word === places[at].word ? [] : [places[at].bases.find((base) => base.word === word)],
      );
      if (changed.length > 0 && changed.every((base) => base !== undefined))
        matches.push({ pairs: this.terms.pairsOf(text), changed });
    }
    return matches
      .sort((a, b) => a.changed.length - b.changed.length || b.changed[0].strength - a.changed[0].strength)
      .flatMap(({ pairs, changed }) => {
        const { like, features } = changed.find((base) => base.features) ?? changed[0];
        return pairs.map((entry) => ({
          kind: 'inflection',
          form,
          lemma: entry.source,
          ...(features && { features }),
          entry,
          ...(like && { like }),
        }));
      });
  }

  private noteChange(): void {
    this.cache.clear();
    if (++this.changes > STALE_SHARE * this.terms.texts.length) this.learned = undefined;
  }

  get alternations(): Alternations {
    if (!this.learned) {
      const { terms } = this;
      const words = [...new Set([...terms.texts.flatMap(wordsIn), ...this.otherWords])].filter((word) =>
        LETTERS.test(word),
      );
      this.learned = learnAlternations(words, terms.texts, (a, b) => terms.differ(a, b));
      this.changes = 0;
    }
    return this.learned;
  }

  private basesOf(written: string): Base[] {
    let bases = this.cache.get(written);
    if (bases) return bases;
    const word = fold(written);
    const inflects =
      word.length <= LONGEST_WORD && LETTERS.test(word) && !NUMERAL.test(word) && !ACRONYM.test(written);
    const found = inflects
      ? [...this.byTable(written, word), ...this.byEndings(word), ...this.byNumber(word)]
      : [];
    bases = found
      .sort((a, b) => b.strength - a.strength)
      .filter((base, at) => base.word !== word && found.findIndex((other) => other.word === base.word) === at)
      .filter((base) => !NUMERAL.test(base.word) && !this.terms.differ(word, base.word));
    if (this.cache.size >= MOST_CACHED) this.cache.clear();
    this.cache.set(written, bases);
    return bases;
  }

  private byTable(written: string, word: string): Base[] {
    const isKnown = (lemma: string): boolean => this.terms.hasWord(fold(lemma));
    // A capital may be the word's own, as in German nouns, or only the sentence's.
    return [...new Set([written, word])]
      .flatMap((form) => lemmasOf(this.analyser?.analyse(form, isKnown) ?? []))
      .filter(({ lemma, probability }) => probability >= LEAST_PROBABILITY && isKnown(lemma))
      .map(({ lemma, features, probability, like }) => ({
        word: fold(lemma),
        strength: 1 + probability,
        features,
        like: [like.lemma, like.form],
      }));
  }

  /** A small term base has too few pairs of forms to learn even these from. */
  private byNumber(word: string): Base[] {
    return this.plurals
      .flatMap((endings) => [endings, endings.toReversed()])
      .filter(([from]) => word.endsWith(from) && word.length - from.length >= SHORTEST_STEM)
      .map(([from, to]) => ({ word: word.slice(0, word.length - from.length) + to, strength: 0 }))
      .filter((base) => this.terms.hasWord(base.word));
  }

  private byEndings(word: string): Base[] {
    const bases: Base[] = [];
    for (let cut = Math.max(SHORTEST_STEM, word.length - LONGEST_ENDING); cut <= word.length; cut++) {
      const [stem, ending] = [word.slice(0, cut), word.slice(cut)];
      for (const { to, stems } of this.alternations.get(ending) ?? []) {
        if (!this.terms.hasWord(stem + to)) continue;
        const alike = stems.find((other) => other !== stem && other.at(-1) === stem.at(-1));
        // Many unrelated words share a short stem, like "hyp|er" and "hyp|o": it takes a close example to join them.
        const doubtful = stem.length === SHORTEST_STEM && ending !== '' && to !== '';
        const example = doubtful ? alike : (alike ?? stems.find((other) => other !== stem));
        if (example)
          bases.push({
            word: stem + to,
            strength: 1 - 1 / stems.length,
            like: [example + to, example + ending],
          });
      }
    }
    return bases;
  }
}
