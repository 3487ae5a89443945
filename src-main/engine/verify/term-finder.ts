/** Finds given terms in a segment, in any inflected form. */
import { fold, tidy } from '../text/fold.ts';
import { append } from '../text/tally.ts';
import { isUnspaced, isWord, tokenise } from '../text/tokens.ts';
import type { Side } from '../checks/discrepancies.ts';
import { plain, SHORTEST_STEM, type WordForms } from './word-forms.ts';

export interface Use<Term> {
  start: number;
  end: number;
  /** The segment's words. */
  words: string[];
  /** Those that it spells out exactly or, where there are none, those that it is a form of. */
  terms: Term[];
  isExact: boolean;
}

/** "ALL" and "AIDS" are not "all" and "aids". */
const ACRONYM = /^\p{Lu}{1,5}$/u;
/** What may stand between two words of a term, besides what the term itself has there. */
const JOINT = /^[ '-]*$/;
/** A word this short, inside a term and in small letters, is an article or a preposition, which a sentence may change. */
export const SMALL_WORD = 3;
/** A word of so many letters is found in a compound too, beside so many more; a long one without its ending. */
const IN_COMPOUND = { letters: 4, beside: 3, long: 7, ending: 2 };
/** What stands in brackets tells senses apart, and is not written in a sentence. */
const QUALIFIER = /(?<=\S) [([][^()[\]]*[)\]]|（[^（）]*）/g;

function wordsIn(folded: string): string[] {
  return tokenise(folded).flatMap(({ text }) => (isWord(text) ? text : []));
}

function isInCompound(compound: string, word: string): boolean {
  const stem = word.length >= IN_COMPOUND.long ? word.slice(0, -IN_COMPOUND.ending) : word;
  const at = stem.length >= IN_COMPOUND.letters && !/\d/.test(word) ? compound.indexOf(stem) : -1;
  return at >= IN_COMPOUND.beside || (at === 0 && compound.length - word.length >= IN_COMPOUND.beside);
}

/** Whether all the words of a term stand in a text, in any form and order. */
export function holdsTerm({ words }: Side, term: string, forms: WordForms): boolean {
  const written = tidy(term.replace(QUALIFIER, ''));
  const wanted = tokenise(fold(written)).filter(({ text }) => isWord(text));
  const joined = (tokens: readonly { text: string }[]): string =>
    tokens.map(({ text }) => plain(text)).join('');
  if (wanted.some(({ text }) => isUnspaced(text))) return joined(words).includes(joined(wanted));
  // With or without hyphens.
  const whole = joined(wanted);
  if (words.some((_, at) => [1, 2].some((more) => joined(words.slice(at, at + more)) === whole))) return true;
  return wanted.every(({ text: word, start, end }, at) => {
    const isInside = at > 0 && at < wanted.length - 1;
    if (isInside && word.length <= SMALL_WORD && /^\p{Ll}+$/u.test(written.slice(start, end))) return true;
    return words.some(({ text }) => forms.mayBe(text, word) || isInCompound(plain(text), plain(word)));
  });
}

export class TermFinder<Term extends { text: string }> {
  /** By the beginning of their first word. */
  private readonly terms = new Map<string, { term: Term; folded: string; words: string[] }[]>();
  private readonly forms: WordForms;

  constructor(terms: Iterable<Term>, forms: WordForms) {
    this.forms = forms;
    for (const term of terms) {
      const folded = fold(term.text);
      const words = wordsIn(folded);
      if (words.length > 0) append(this.terms, words[0].slice(0, SHORTEST_STEM), { term, folded, words });
    }
  }

  private useAt({ written, folded, words }: Side, first: number): Use<Term> | undefined {
    const starts = [words[first].text, ...this.forms.lemmasOf(words[first].text)].map((word) =>
      word.slice(0, SHORTEST_STEM),
    );
    let best: Use<Term> | undefined;
    for (const start of new Set(starts)) {
      for (const candidate of this.terms.get(start) ?? []) {
        const { term, words: wanted } = candidate;
        if (first + wanted.length > words.length || wanted.length < (best?.words.length ?? 0)) continue;
        // Several words in a row are no chance likeness.
        const fits = (word: string, at: number): boolean => {
          const { text } = words[first + at];
          return (
            text === word ||
            (wanted.length > 1 && !isUnspaced(word) && word.length > SHORTEST_STEM
              ? this.forms.mayBe(text, word)
              : this.forms.is(text, word))
          );
        };
        if (!wanted.every(fits)) continue;
        const own = words.slice(first, first + wanted.length);
        const gaps = own.slice(1).map(({ start }, at) => folded.slice(own[at].end, start));
        if (!gaps.every((gap) => JOINT.test(gap) || candidate.folded.includes(gap.trim()))) continue;
        if (ACRONYM.test(term.text) && !written.startsWith(term.text, own[0].start)) continue;
        const isExact = own.every(({ text }, at) => text === wanted[at]);
        if (!best || wanted.length > best.words.length || (isExact && !best.isExact))
          best = {
            start: own[0].start,
            end: own[own.length - 1].end,
            words: own.map(({ text }) => text),
            terms: [term],
            isExact,
          };
        else if (isExact === best.isExact) best.terms.push(term);
      }
    }
    return best;
  }

  /** In reading order. A term inside a longer one is no use of its own. */
  usesIn(side: Side): Use<Term>[] {
    const uses: Use<Term>[] = [];
    for (let first = 0; first < side.words.length; first++) {
      const use = this.useAt(side, first);
      if (use && use.end > (uses.at(-1)?.end ?? 0)) uses.push(use);
    }
    return uses;
  }
}
