/** Finds the entries of which a term is another spelling. */
import type { Difference } from '../../core/differences.ts';
import type { Pair } from '../proposal.ts';
import { isAcronym } from '../text/codes.ts';
import { fold, searchKey } from '../text/fold.ts';
import { HashIndex } from '../text/hash-index.ts';
import { mix } from '../text/hash.ts';
import { append, evenly, LazyLists } from '../text/tally.ts';
import { tokenise } from '../text/tokens.ts';
import { Vocabulary } from '../text/vocabulary.ts';
import { caseTellsApart, isInverted, isSlip, plainWords, skeletonOf, soundOf } from './spelling.ts';

export interface Variant {
  entry: Pair;
  /** Empty where only the case differs. */
  differences: Difference[];
}

export interface WordKnowledge {
  /** The other words that a folded word may be a form of. */
  formsOf?: (word: string) => readonly string[];
  /** Whether something besides these entries knows a folded word. Such a word is no typo. */
  isKnown?: (word: string) => boolean;
}

/** Ways of writing a term's words that are tried at once. */
const MOST_READINGS = 64;
const LONGEST_TERM = 16;
/** With fewer words than this, letters that none of them has may well be common. */
const WELL_READ = 5000;
/** Where this many of so many entries are a slip away from another, as in a list of names, a slip makes a new term. */
const CROWDED = { entries: 5, among: 200 };
const MOST_VARIANTS = 3;
const GRAVITY: Difference[] = ['punctuation', 'accents', 'order', 'spelling', 'form', 'typo'];

/** The same for the same letters in any order, with or without spaces. */
function hashOf(words: readonly string[]): number {
  let hash = 0;
  for (const word of words)
    for (let at = 0; at < word.length; at++) hash = (hash + mix(word.charCodeAt(at), 0)) | 0;
  return hash & 0x3fffffff;
}

/** One more for a word with the same first letter that is one letter longer. */
function likenessOf(word: string): number {
  return word.charCodeAt(0) * 1024 + word.length;
}

function isRespelling(difference: Difference): boolean {
  return difference === 'spelling' || difference === 'typo';
}

interface Reading {
  words: string[];
  differences: Difference[];
}

export class Variants {
  private readonly pairs: Pair[] = [];
  private readonly byLetters = new HashIndex();
  private readonly words = new Vocabulary();
  /** The same by their first letter and their length. */
  private readonly alike = new Map<number, string[]>();
  private readonly bySkeleton = new HashIndex();
  private readonly removed = new WeakSet<Pair>();
  private readonly byConcept = new LazyLists<number, Pair>();
  /** All the words in one text, once it has been needed. */
  private text?: string;
  private crowded?: boolean;

  constructor(pairs: readonly Pair[]) {
    for (const pair of pairs) this.add(pair);
  }

  add(pair: Pair): void {
    const words = plainWords(pair.source);
    this.pairs.push(pair);
    this.byLetters.add(hashOf(words));
    this.byConcept.add(pair.concept, pair);
    // Whether the entries are crowded is asked again each time that they have doubled.
    if (Number.isInteger(Math.log2(this.pairs.length))) this.crowded = undefined;
    for (const word of words) {
      if (this.words.add(word) < this.bySkeleton.size) continue;
      append(this.alike, likenessOf(word), word);
      this.bySkeleton.add(skeletonOf(word));
      this.text = undefined;
    }
  }

  removeConcept(concept: number): void {
    for (const pair of this.byConcept.take(concept)) this.removed.add(pair);
  }

  /** Takes a word of `plainWords`. */
  hasWord(word: string): boolean {
    return this.words.find(word) >= 0;
  }

  /** The closest ones only. The term is tidy, and its own entries are not among them. */
  of(term: string, wording: WordKnowledge = {}): Variant[] {
    const words = plainWords(term);
    if (words.length === 0 || words.length > LONGEST_TERM) return [];
    const found = this.matching(term, this.readingsOf(term, words, wording)).filter(
      ({ differences }) => !differences.some(isRespelling) || !this.isCrowded(),
    );
    const gravityOf = ({ differences }: Variant): number =>
      differences.reduce((sum, each) => sum + 2 ** GRAVITY.indexOf(each), 0);
    const least = Math.min(...found.map(gravityOf));
    return found
      .filter(
        (variant, at) =>
          gravityOf(variant) === least && found.findIndex(({ entry }) => entry === variant.entry) === at,
      )
      .slice(0, MOST_VARIANTS);
  }

  private matching(term: string, readings: readonly Reading[]): Variant[] {
    return readings.flatMap((reading) =>
      this.byLetters.idsOf(hashOf(reading.words)).flatMap((id) => {
        const entry = this.pairs[id];
        const more = this.removed.has(entry) ? undefined : differencesOf(term, reading, entry.source);
        return more ? { entry, differences: [...reading.differences, ...more] } : [];
      }),
    );
  }

  private isCrowded(): boolean {
    const hasNeighbour = ({ source, target }: Pair): boolean =>
      this.matching(source, this.readingsOf(source, plainWords(source), {}, true)).some(
        ({ entry, differences }) => differences.some(isRespelling) && fold(entry.target) !== fold(target),
      );
    const { hashes } = this.byLetters;
    const seen = new Set<number>();
    const isFirst = (_: Pair, id: number): unknown => !seen.has(hashes[id]) && seen.add(hashes[id]);
    return (this.crowded ??=
      evenly(this.pairs.filter(isFirst), CROWDED.among).filter(hasNeighbour).length >= CROWDED.entries);
  }

  /** With `asIfNew`, words that the entries have are respelled too. */
  private readingsOf(
    term: string,
    words: readonly string[],
    { formsOf, isKnown }: WordKnowledge,
    asIfNew = false,
  ): Reading[] {
    const written = tokenise(term).map(({ text }) => text);
    let readings: Reading[] = [{ words: [], differences: [] }];
    for (const word of words) {
      const typed = written.find((text) => searchKey(text) === word) ?? word;
      const others = new Map<string, Difference>();
      if ((asIfNew || !this.hasWord(word)) && !isAcronym(typed)) {
        if (!isKnown?.(fold(typed))) for (const other of this.slipsFor(word)) others.set(other, 'typo');
        for (const other of this.bySkeleton.idsOf(skeletonOf(word)).map((id) => this.words.words[id]))
          if (other !== word && soundOf(other) === soundOf(word)) others.set(other, 'spelling');
      }
      for (const form of isAcronym(typed) ? [] : (formsOf?.(typed) ?? []))
        if (this.hasWord(searchKey(form))) others.set(searchKey(form), 'form');
      readings = [
        ...readings.map((reading) => ({ ...reading, words: [...reading.words, word] })),
        ...readings.flatMap(({ words: before, differences }) =>
          [...others]
            .filter(([, difference]) => difference !== 'typo' || !differences.includes('typo'))
            .map(([other, difference]) => ({
              words: [...before, other],
              differences: [...new Set([...differences, difference])],
            })),
        ),
      ].slice(0, MOST_READINGS);
    }
    return readings;
  }

  /** The words of which this one may be a typo. */
  private slipsFor(word: string): string[] {
    const isOdd = (letters: string): boolean => this.isOdd(letters);
    return [-1, 0, 1].flatMap(
      (more) =>
        this.alike
          .get(likenessOf(word) + more)
          ?.filter((other) => other !== word && isSlip(word, other, isOdd)) ?? [],
    );
  }

  private isOdd(letters: string): boolean {
    if (this.words.size < WELL_READ || letters.length < 3) return false;
    return !(this.text ??= this.words.words.join(' ')).includes(letters);
  }
}

/** How a term, read in this way, still differs from a source term. Undefined where it is another term. */
function differencesOf(
  term: string,
  { words, differences }: Reading,
  source: string,
): Difference[] | undefined {
  const others = plainWords(source);
  if (others.join('') !== words.join('')) {
    // Without a comma, the order of words is their meaning: a left to right shunt is no right to left shunt.
    const sameWords = words.toSorted().join(' ') === others.toSorted().join(' ');
    return isInverted(source, words) ||
      (sameWords && (isInverted(term, others) || (differences.length > 0 && term.includes(', '))))
      ? ['order']
      : undefined;
  }
  if (differences.length > 0) return [];
  const bare = (text: string): string => fold(text).replace(/[^\p{L}\p{M}\p{N}]/gu, '');
  // Two letters say too little.
  if (fold(term) === fold(source))
    return caseTellsApart(term, source) && bare(term).length > 2 ? [] : undefined;
  if (bare(term).length <= 2) return undefined;
  return [
    ...(bare(term) === bare(source) ? [] : (['accents'] as const)),
    ...(searchKey(term) === searchKey(source) ||
    (words.join() === others.join() && bare(term) !== bare(source))
      ? []
      : (['punctuation'] as const)),
  ];
}
