/** Tells nouns from other words by a dictionary, for the languages that join them into compounds or capitalise them. */
import { memoised, oneFor } from '../../core/memoise.ts';
import type { LanguageFacts } from '../languages/facts.ts';
import type { Languages } from '../languages/index.ts';
import type { ReferenceIndex } from '../matching/reference-index.ts';
import { type DescribedPair } from '../matching/reference-index.ts';
import { joinPieces, JOINS_RIGHT, type Piece } from '../statistical/segmenting/pieces.ts';
import { fold } from '../text/fold.ts';
import { commonest, increment } from '../text/tally.ts';
import type { Token } from '../text/tokens.ts';

type Compounding = NonNullable<LanguageFacts['compounds']>;
/** `agreeing`: an adjective with an ending. `adjective`: one without, which can only be a part of a compound. */
type WordKind = 'noun' | 'adjective' | 'agreeing' | 'other';

const GENDERS = ['masculine', 'feminine', 'neuter'] as const;
type Gender = (typeof GENDERS)[number];

const SHORTEST_PART = 3;
/** A shorter word at the end of another is there by chance. */
const SHORTEST_HEAD = 4;
/** So many last letters of a noun tell which link it takes. */
const TELLING_ENDING = 3;
/** So many last letters of a noun may tell its gender, where this share of the nouns that have them agree. */
const TELLING_GENDER = { letters: [5, 4, 3, 2], share: 0.75, nouns: 3 };
const LETTERS = /^\p{L}+$/u;

export class Nouns {
  private readonly compounding: Compounding;
  /** Folded. The part of speech is that of the English word, and one word may have several. */
  private readonly listed = {
    noun: new Set<string>(),
    adjective: new Set<string>(),
    other: new Set<string>(),
  };
  /** By noun, and by "-" and an ending: how many of the dictionary's compounds have each link after it. */
  private readonly links = new Map<string, Map<string, number>>();
  /** By noun, and by "-" and an ending: how many of the dictionary's senses have each gender. */
  private readonly genders = new Map<string, Map<Gender, number>>();
  private readonly kindOf = memoised((word) => this.findKind(word));

  constructor(dictionary: readonly DescribedPair[], compounding: Compounding) {
    this.compounding = compounding;
    for (const { target, partOfSpeech, gender } of dictionary) {
      if (!partOfSpeech || !LETTERS.test(target)) continue;
      const kind = partOfSpeech === 'noun' || partOfSpeech === 'adjective' ? partOfSpeech : 'other';
      // With a capital, it is the first part of a compound, which translates an adjective.
      if (kind === 'noun' || target === target.toLowerCase()) this.listed[kind].add(fold(target));
      if (kind === 'noun') this.noteGender(fold(target), gender);
    }
    for (const word of this.listed.noun) this.noteLink(word);
  }

  isNoun(word: string): boolean {
    return this.kindOf(word) === 'noun';
  }

  /** Whether it is an adjective with an ending. */
  isAgreeing(word: string): boolean {
    return this.kindOf(word) === 'agreeing';
  }

  /** Whether it is listed as neither noun nor adjective. */
  isParticle(word: string): boolean {
    return this.listedKind(word) === 'other';
  }

  /** The longest listed noun that the word ends in, before one of `endings`. `length` counts both. A plural may have an umlaut. */
  listedNoun(
    word: string,
    endings: readonly string[],
  ): { ending: string; length: number; gender: Gender | undefined } | undefined {
    for (let start = 0; start <= word.length - SHORTEST_PART; start = Math.max(start + 1, SHORTEST_PART)) {
      for (const ending of endings.filter((each) => word.endsWith(each))) {
        const stem = word.slice(start, word.length - ending.length);
        const noun = [
          stem,
          ending &&
            stem
              .normalize('NFD')
              .replace(/\u0308(?!.*\u0308)/, '')
              .normalize(),
        ].find(
          (each) => each.length >= (start > 0 ? SHORTEST_HEAD : SHORTEST_PART) && this.listed.noun.has(each),
        );
        const genders = noun && this.genders.get(noun);
        if (noun)
          return {
            ending,
            length: word.length - start,
            gender: genders ? commonest(genders, 1)[0] : undefined,
          };
      }
    }
    return undefined;
  }

  /** Of a noun that the dictionary lacks, where its last letters tell. */
  likelyGender(word: string): Gender | undefined {
    for (const letters of TELLING_GENDER.letters) {
      const counts = this.genders.get(`-${word.slice(-letters)}`) ?? new Map<Gender, number>();
      const [[best], all] = [commonest(counts, 1), [...counts.values()].reduce((sum, each) => sum + each, 0)];
      if (all >= TELLING_GENDER.nouns)
        return counts.get(best)! >= TELLING_GENDER.share * all ? best : undefined;
    }
    return undefined;
  }

  /** Whether the dictionary has the word in some form, or as the end of a compound. */
  knows(word: string): boolean {
    return this.listedKind(word) !== undefined;
  }

  /** The places of the words that a space parts from the noun that they should be one word with. */
  loose(words: readonly Token[]): number[] {
    const found: number[] = [];
    for (let at = 0; at + 1 < words.length; at++) {
      const kind = this.kindOf(words[at].text);
      if ((kind === 'noun' || kind === 'adjective') && this.isNoun(words[at + 1].text)) found.push(at);
    }
    return found;
  }

  /** The text with its loose nouns joined, and likewise with those that a hyphen joins. */
  compoundsFor(words: readonly Piece[]): string[] {
    const unhyphenated = words.filter(
      ({ text }, at) =>
        text !== '-' || at === 0 || !this.loose([words[at - 1], ...words.slice(at + 1, at + 2)]).length,
    );
    return [words, unhyphenated].map((pieces) => {
      const loose = this.loose(pieces);
      return joinPieces(
        pieces.map((piece, at) =>
          loose.includes(at) ? { text: piece.text + this.linkAfter(piece.text), joins: JOINS_RIGHT } : piece,
        ),
      );
    });
  }

  private noteGender(noun: string, given: string | undefined): void {
    const gender = GENDERS.find((each) => each === given);
    if (!gender) return;
    const endings = this.genders.has(noun)
      ? []
      : TELLING_GENDER.letters.map((letters) => `-${noun.slice(-letters)}`);
    for (const key of [noun, ...endings]) {
      const counts = this.genders.get(key) ?? new Map<Gender, number>();
      this.genders.set(key, counts);
      increment(counts, gender);
    }
  }

  private noteLink(compound: string): void {
    for (let cut = SHORTEST_PART; cut <= compound.length - SHORTEST_HEAD; cut++) {
      if (!this.listed.noun.has(compound.slice(cut))) continue;
      const first = compound.slice(0, cut);
      for (const link of ['', ...this.compounding.links]) {
        const noun = first.slice(0, first.length - link.length);
        if (!first.endsWith(link) || noun.length < SHORTEST_PART || !this.listed.noun.has(noun)) continue;
        for (const key of [noun, `-${noun.slice(-TELLING_ENDING)}`]) {
          const counts = this.links.get(key) ?? new Map<string, number>();
          this.links.set(key, counts);
          increment(counts, link);
        }
      }
    }
  }

  /** A word that the dictionary lacks is mostly a substance or a name, and takes none. */
  private linkAfter(word: string): string {
    const counts =
      this.listed.noun.has(word) &&
      (this.links.get(word) ?? this.links.get(`-${word.slice(-TELLING_ENDING)}`));
    return counts ? commonest(counts, 1)[0] : '';
  }

  /** Of the word itself, or else of the longest word that it ends in. */
  private listedKind(word: string): WordKind | undefined {
    const { agreement, links } = this.compounding;
    const { noun, adjective, other } = this.listed;
    // A small word that is a noun too is seldom meant as one.
    if (other.has(word) && (word.length <= SHORTEST_PART || !(noun.has(word) || adjective.has(word))))
      return 'other';
    const heads = Array.from({ length: Math.max(0, word.length - SHORTEST_PART - SHORTEST_HEAD) }, (_, at) =>
      word.slice(SHORTEST_PART + at),
    );
    for (const head of [word, ...heads]) {
      const isFormOf = (words: Set<string>, endings: readonly string[]): boolean =>
        endings.some((ending) => head.endsWith(ending) && words.has(head.slice(0, -ending.length)));
      if (isFormOf(adjective, agreement)) return 'agreeing';
      if (adjective.has(head)) return 'adjective';
      if (noun.has(head) || (head.length > SHORTEST_HEAD && isFormOf(noun, links))) return 'noun';
    }
    return undefined;
  }

  private findKind(word: string): WordKind {
    if (!LETTERS.test(word) || word.length < SHORTEST_PART) return 'other';
    const { adjectiveSuffixes, agreement } = this.compounding;
    const endsIn = (ending: string): boolean =>
      adjectiveSuffixes.some((suffix) => word.endsWith(suffix + ending));
    const unlisted = word.length === SHORTEST_PART ? 'other' : agreement.some(endsIn) ? 'agreeing' : 'noun';
    return this.listedKind(word) ?? unlisted;
  }
}

const kept = oneFor((_: ReferenceIndex['words']) => new Map<Compounding, Nouns>());

/** Undefined where the language forms no compounds, or there is no dictionary. */
export function nounsOf({
  languages,
  referenceIndex,
}: {
  languages: Languages;
  referenceIndex?: ReferenceIndex;
}): Nouns | undefined {
  const [compounding, words] = [languages.target?.compounds, referenceIndex?.words];
  if (!compounding || !words?.length) return undefined;
  const all = kept(words);
  if (!all.has(compounding)) all.set(compounding, new Nouns(words, compounding));
  return all.get(compounding);
}

/** Without a dictionary, a long text shows the nouns of a language with capitals, and their genders by their articles. */
export function nounsIn(texts: readonly string[], facts: LanguageFacts | undefined): Nouns | undefined {
  if (!facts?.compounds || !facts.declension) return undefined;
  const { tellingArticles } = facts.declension;
  const found = texts.flatMap((text) =>
    [...text.matchAll(/(?<!\p{L})(\p{L}+) (?=(\p{Lu}\p{Ll}+)(?![-\p{L}]))/gu)].flatMap(
      ([, article, target]) => {
        const gender = GENDERS.find((each) => tellingArticles[each].includes(article.toLowerCase()));
        return gender ? { source: '', target, concept: 0, partOfSpeech: 'noun', gender } : [];
      },
    ),
  );
  return new Nouns(found, facts.compounds);
}
