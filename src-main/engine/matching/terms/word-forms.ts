/** Whether two words of one language are forms of one word: by its Snowball stemmer, its plurals and the user's table. */
import { type IsoCode, stem } from 'multilingual-stemmer';
import type { Inflection } from '../../../core/entry.ts';
import { memoised } from '../../../core/memoise.ts';
import type { LanguageFacts } from '../../languages/facts.ts';
import { factsOf } from '../../languages/index.ts';
import { ENCLITICS, PROCLITICS, type WordBuilding, wordBuildingOf } from '../../languages/word-building.ts';
import { fold } from '../../text/fold.ts';
import { commonPrefixLength } from '../../text/similarity.ts';
import { append } from '../../text/tally.ts';
import { SHORTEST_STEM } from '../endings.ts';
import { plainWords, soundOf } from '../spelling.ts';

/** A long document has fewer distinct words. */
const MOST_KEPT = 100_000;
const LONGEST_PROCLITIC = 4;
const LONG_STEM = 7;
/** What an ending that no rule knows may change: so many letters of the shorter word, and of the longer. */
const SLIGHT = { changed: 1, added: 3 };
/** The same where there is no stemmer, and after a stem of `LONG_STEM` letters in a language with cases. */
const LOOSE = { changed: 3, added: 5 };
/** Words that share fewer letters are seldom one, unless a rule says so: foie, fois. */
export const SURE_STEM = 4;

export const LETTERS = /^[\p{L}\p{M}]+$/u;

/** A folded token without accents, ligatures and vowel marks. */
export const plainOf = memoised(
  (token) => (/^[!-~]+$/.test(token) ? token : plainWords(token).join('').replaceAll('ı', 'i') || token),
  MOST_KEPT,
);

/** The same, and alike for regional spellings. */
export const lettersOf = memoised((token) => soundOf(plainOf(token)), MOST_KEPT);

function stemmerOf(code: string): ((word: string) => string) | undefined {
  try {
    stem(code as IsoCode, '');
  } catch {
    // The library lists its languages nowhere, and refuses one that it lacks.
    return undefined;
  }
  return (word) => stem(code as IsoCode, word);
}

/** The word without what its script attaches to it; in Arabic and Hebrew, both bare and with the article. */
export function detached(word: string): string[] {
  const words: string[] = [];
  if (/\p{sc=Hangul}$/u.test(word))
    for (let cut = word.length - 1; cut > 0; cut--)
      if (ENCLITICS.test(word.slice(cut))) words.push(word.slice(0, cut));
  if (/^[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(word)) {
    for (let cut = 0; cut <= Math.min(LONGEST_PROCLITIC, word.length - SHORTEST_STEM); cut++) {
      const article = PROCLITICS.find(({ prefix }) => prefix.test(word.slice(0, cut)))?.article;
      if (article) words.push(word.slice(cut), article + word.slice(cut));
    }
  }
  return words.filter((each) => each !== word);
}

/** Whether two words part only at their ends. "Uretère" and "urètre", or "sulfate" and "sulfite", part inside. */
function endsApart(word: string, other: string, stem: number, most: typeof SLIGHT): boolean {
  const common = commonPrefixLength(word, other);
  const [shorter, longer] = [word.slice(common), other.slice(common)].sort((a, b) => a.length - b.length);
  return (
    common >= stem &&
    shorter.length <= Math.min(most.changed, common / 2) &&
    longer.length <= Math.min(most.added, common) &&
    !(/[^aeiouyаеиоуыяэю]/.test(shorter) && longer.slice(1).includes(shorter.slice(-2))) &&
    !/\d/.test(word + other)
  );
}

/** All its methods take folded words. */
export class WordForms {
  readonly language: string;
  readonly building: WordBuilding;
  readonly facts: LanguageFacts | undefined;
  readonly hasStemmer: boolean;
  /** The same for most forms of a word, and for some words that are derived from it. */
  readonly stemOf: (word: string) => string;
  private readonly keysOf: (word: string) => string[];
  private readonly toPlural: (readonly [string, string])[];
  private readonly lemmas = new Map<string, string[]>();

  constructor(language = 'und', table: readonly Inflection[] = []) {
    this.language = language;
    this.building = wordBuildingOf(language);
    this.facts = factsOf(language);
    this.toPlural = this.facts?.plurals?.map(([plural, singular]) => [singular, plural]) ?? [];
    for (const { lemma, form } of table) append(this.lemmas, fold(form), fold(lemma));
    const { alternations = [], stemmer: code = language.split('-')[0] } = this.building;
    const stemmer = stemmerOf(code);
    this.hasStemmer = stemmer !== undefined;
    this.stemOf = memoised((word) => {
      const cut = stemmer && LETTERS.test(word) ? stemmer(word) : word;
      // Less is left of too many words.
      const kept = cut.length < SHORTEST_STEM ? word : cut;
      return lettersOf(alternations.reduce((text, [from, to]) => text.replace(from, to), kept));
    }, MOST_KEPT);
    this.keysOf = memoised((word) => {
      const bare = [word, ...detached(plainOf(word))];
      const bases = [...bare, ...this.lemmasOf(word), ...this.singularsOf(word)];
      return [...new Set([...bases.map(lettersOf), ...bare.map((each) => `${this.stemOf(each)}-`)])];
    }, MOST_KEPT);
  }

  /** Folded by the language's own rule. */
  fold(written: string): string {
    return fold(this.building.dotless ? written.replaceAll('I', 'ı') : written);
  }

  /** By the user's inflection table. */
  lemmasOf(word: string): readonly string[] {
    return this.lemmas.get(word) ?? [];
  }

  /** What it would be the regular plural of. */
  singularsOf(word: string): string[] {
    return this.withEnding(word, this.facts?.plurals ?? []);
  }

  pluralsOf(word: string): string[] {
    return this.withEnding(word, this.toPlural);
  }

  /** How many of a word's first plain letters stand in all its forms. A table may hold any form: œil, yeux. */
  sharedOpening(word: string): number {
    if (this.lemmas.size > 0 || /^[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(word)) return 0;
    return word.length > SURE_STEM + 1 ? 2 : 1;
  }

  /** Whether a rule makes them one word. */
  areForms(word: string, other: string): boolean {
    if (word === other) return true;
    const keys = this.keysOf(other);
    return this.keysOf(word).some((key) => keys.includes(key));
  }

  /** The same, or the first is the other's adjective, or has an ending that no rule knows. For where a false match costs little. */
  mayBeForms(word: string, other: string): boolean {
    if (this.areForms(word, other)) return true;
    const [own, base] = [plainOf(word), plainOf(other)];
    if (commonPrefixLength(own, base) < SHORTEST_STEM) return false;
    if (this.isAdjectiveOf(own, base)) return true;
    if (!this.hasStemmer) return endsApart(this.stemOf(word), this.stemOf(other), SHORTEST_STEM, LOOSE);
    return (
      endsApart(own, base, SURE_STEM, SLIGHT) ||
      (!this.building.inflects && endsApart(own, base, LONG_STEM, LOOSE))
    );
  }

  /** Whether they differ in no more than a short ending. */
  endAlike(word: string, other: string): boolean {
    return endsApart(this.stemOf(word), this.stemOf(other), SURE_STEM, SLIGHT);
  }

  private isAdjectiveOf(own: string, base: string): boolean {
    const cut = this.building.adjectives ? own.search(this.building.adjectives) : -1;
    const common = commonPrefixLength(own, base);
    return cut > 0 && common >= Math.max(SURE_STEM, cut, base.length - LOOSE.changed);
  }

  private withEnding(word: string, changes: readonly (readonly [string, string])[]): string[] {
    const words: string[] = [];
    for (const [from, to] of changes) {
      const kept = word.length - from.length;
      if (kept >= SHORTEST_STEM - 1 && kept + to.length >= SHORTEST_STEM && word.endsWith(from))
        words.push(word.slice(0, kept) + to);
    }
    return words;
  }
}
