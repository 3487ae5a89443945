/**
 * Finds where a translation renders a term that its source calls for. A translator may inflect the term, reorder it,
 * put other words into it or make it part of a compound, so this asks less than `findUses` does.
 */
import { memoised, memoisedFor } from '../../../core/memoise.ts';
import { LINKING_PARTICLES } from '../../languages/word-building.ts';
import { tidy } from '../../text/fold.ts';
import { isUnspaced, isWord } from '../../text/tokens.ts';
import { type Compound, findInCompound } from './compounds.ts';
import { type Passage, type Stretch, tokensOf } from './passage.ts';
import { withoutBrackets } from './term.ts';
import { lettersOf, plainOf, type WordForms } from './word-forms.ts';
import { wordTokens } from './words.ts';

/** Where each word of a term stands, in the order of the text. */
export type Rendering = Stretch[];

/** Whether a word that looks like a form or a compound of the wanted one is known to mean something else. */
export type Objection = (found: string, wanted: string, rest?: Compound) => boolean;

/** A word this short and in small letters is an article or a preposition, which a sentence may change. */
export const SMALL_WORD = 3;
/** So many other words may stand between two words of a term, and so many characters in a script without spaces. */
const MOST_BETWEEN = { words: 5, characters: 4 };
/** "Nieren-, Herz- und Leberversagen": how many tokens away the shared part may be. */
const SHARED_WITHIN = 8;

/** "And" and "or", as CLDR has them. */
const conjunctionsOf = memoised((language) => {
  const lists = (['conjunction', 'disjunction'] as const).map(
    (type) => new Intl.ListFormat(language, { type }),
  );
  const parts = lists.flatMap((list) => list.formatToParts(['1', '2']));
  return new Set(parts.flatMap(({ type, value }) => (type === 'literal' ? value.trim() : [])));
});

/** The words that a translation must have, folded. A sign stays with its word, and no lone character is a word. */
const partsOf = memoisedFor((forms: WordForms, term: string): string[] => {
  const tokens = wordTokens(tidy(withoutBrackets(term)));
  const parts: string[] = [];
  tokens.forEach(({ text, start, end }, at) => {
    const [word, last] = [forms.fold(text), parts.at(-1) ?? ''];
    const isInside = at > 0 && at < tokens.length - 1;
    const touches = tokens[at - 1]?.end === start;
    if (isInside && LINKING_PARTICLES.test(word) && last.length > 1) return;
    if (isUnspaced(word) && isUnspaced(last) && Math.min(word.length, last.length) < 2)
      parts[parts.length - 1] += word;
    else if (/^[+-]$/.test(word) && touches && last && (word === '+' || tokens[at + 1]?.start !== end))
      parts[parts.length - 1] += word;
    else if (isWord(word) && !(isInside && isSmall(text))) parts.push(word);
  });
  return parts;
});

function isSmall(written: string): boolean {
  return written.length <= SMALL_WORD && /^\p{Ll}+$/u.test(written);
}

export class Renderings {
  readonly passage: Passage;
  /** By token: folded. */
  readonly words: string[];
  private readonly forms: WordForms;
  private letters?: string[];
  private plains?: string[];

  constructor(passage: Passage, forms: WordForms) {
    this.passage = passage;
    this.forms = forms;
    this.words = passage.tokens.map(({ text }, at) =>
      forms.building.dotless ? forms.fold(text) : passage.wordAt(at),
    );
  }

  /** One for each time that the text has the term. */
  of(term: string, objects: Objection = (_found, _wanted, rest) => rest?.isRegular === false): Rendering[] {
    const parts = partsOf(this.forms, term);
    if (parts.length === 0) return [];
    const places = parts.map((part) => this.placesOf(part, objects));
    const scarcest = places.reduce((least, each) => (each.length < least.length ? each : least));
    const parted = scarcest.flatMap((anchor) => {
      const [inOrder, at] = [places.map(() => anchor), places.indexOf(scarcest)];
      for (let next = at + 1; next < parts.length; next++)
        inOrder[next] = nearest(places[next], inOrder[next - 1], 1);
      for (let next = at - 1; next >= 0; next--) inOrder[next] = nearest(places[next], inOrder[next + 1], -1);
      const choices = [inOrder, places.map((all) => nearest(all, anchor, 0))];
      const found = choices.find((choice) => this.holdTogether(choice));
      return found ? [found.toSorted((a, b) => a.start - b.start)] : [];
    });
    if (parted.length > 0 || parts.length === 1 || parts.some(isUnspaced)) return parted;
    return this.placesOf(parts.join(''), objects).map((place) => [place]);
  }

  has(term: string): boolean {
    return this.of(term).length > 0;
  }

  private placesOf(part: string, objects: Objection): Stretch[] {
    const { passage, words, forms } = this;
    const places: Stretch[] = [];
    const exact = isUnspaced(part) || /[+-]$/.test(part) ? tokensOf(part).map(({ text }) => text) : undefined;
    const letters = (this.letters ??= words.map(lettersOf));
    const plains = (this.plains ??= words.map(plainOf));
    const wanted = lettersOf(part);
    const [opening, plainOpening] = [wanted, plainOf(part)].map((each) =>
      each.slice(0, forms.sharedOpening(part)),
    );
    for (let start = 0; start < words.length; start++) {
      // Most words have nothing of it, and are passed over at once.
      const mayHave = letters[start].includes(opening) || plains[start].includes(plainOpening);
      if (!passage.isWordAt(start) || !(mayHave || exact || words[start - 1] === '-')) continue;
      const word = words[start];
      if (exact) {
        const end = start + exact.length;
        const isHyphen = part.endsWith('-') && passage.touchesLast(end) && passage.isWordAt(end);
        if (exact.every((each, at) => words[start + at] === each) && !isHyphen) places.push({ start, end });
      } else if (letters[start] === wanted) places.push({ start, end: start + 1 });
      else if (forms.mayBeForms(word, part)) {
        if (!objects(word, part)) places.push({ start, end: start + 1 });
      } else {
        const rest = findInCompound(word, part, forms);
        const end = rest && !objects(word, part, rest) ? start + 1 : this.endOfCut(start, part);
        if (end) places.push({ start, end });
      }
    }
    return places;
  }

  /** Where a word ends that is written in two from here: "beta blocker", or "Nieren- und Leberversagen". */
  private endOfCut(start: number, part: string): number | undefined {
    const { passage, words, forms } = this;
    const [first, whole] = [plainOf(words[start]), plainOf(part)];
    const isHyphen = (at: number): boolean =>
      words[at] === '-' && !(passage.joins(at) && passage.isWordAt(at - 1) && passage.isWordAt(at + 1));
    const ahead = (): string[] => words.slice(start + 1, start + 1 + SHARED_WITHIN);
    if (first.length < whole.length && whole.startsWith(first)) {
      const next = start + (passage.joins(start + 1) ? 2 : 1);
      if (passage.isWordAt(next) && forms.areForms(words[start] + words[next], part)) return next + 1;
      const ends = (word: string): boolean =>
        [...word].some((_, cut) => cut > 1 && forms.areForms(words[start] + word.slice(cut), part));
      if (isHyphen(start + 1) && passage.touchesLast(start + 1) && ahead().some(ends)) return start + 1;
    }
    // "Nierenfunktion und -versagen".
    if (!isHyphen(start - 1) || !passage.touchesLast(start)) return undefined;
    const begins = (word: string): boolean =>
      [...word].some((_, cut) => cut > 1 && forms.areForms(word.slice(0, cut) + words[start], part));
    return words.slice(Math.max(0, start - SHARED_WITHIN), start).some(begins) ? start + 1 : undefined;
  }

  /** `places` are in the order of the term's words. */
  private holdTogether(places: readonly Stretch[]): boolean {
    const sorted = places.toSorted((a, b) => a.start - b.start);
    return sorted.slice(1).every((place, at) => {
      const isTurned = places.indexOf(place) < places.indexOf(sorted[at]);
      return this.mayPart({ start: sorted[at].end, end: place.start }, isTurned);
    });
  }

  /**
   * Whether two words of one term may have this between them. In "insuffisance rénale et cardiaque" they share a noun.
   * In "insuffisance rénale et arrêt cardiaque" each has a word of its own, and so belongs to another phrase.
   */
  private mayPart({ start, end }: Stretch, isTurned: boolean): boolean {
    const { passage, words } = this;
    const conjunctions = conjunctionsOf(this.forms.language);
    if (end <= start) return true;
    if (end - start > 4 * MOST_BETWEEN.words || passage.opens.subarray(start, end + 1).includes(1))
      return false;
    // A letter for each token: a word of substance, a conjunction, or another joint.
    let shape = '';
    for (let at = start; at < end; at++) {
      if (conjunctions.has(words[at])) shape += '&';
      else if (passage.isWordAt(at)) shape += isSmall(passage.tokens[at].text) ? '_' : 'w';
      else if (/^[,;:，；、]$/.test(words[at])) shape += ',';
    }
    if (isUnspaced(words[end]))
      return !isTurned && !shape.includes(',') && end - start <= MOST_BETWEEN.characters;
    if (isTurned && /^[^w]*&[^w]*$/.test(shape)) return false;
    const ownPhrases = /[&,]/.test(shape) ? /^[^&,]*w.*[&,][^&,]*w[^&,]*$/ : /w_+w+$/;
    return !ownPhrases.test(shape) && shape.replace(/[^w]/g, '').length <= MOST_BETWEEN.words;
  }
}

/** On the side that `direction` points to, where there is one. */
function nearest(places: readonly Stretch[], anchor: Stretch, direction: number): Stretch {
  const distanceOf = ({ start }: Stretch): number =>
    Math.abs(start - anchor.start) +
    (direction !== 0 && (start - anchor.start) * direction <= 0 ? Number.MAX_SAFE_INTEGER / 2 : 0);
  return places.reduce((best, place) => (distanceOf(place) < distanceOf(best) ? place : best));
}
