/** Tells a form or a compound of a term from another word that looks like one: "Überdosis" is no "Dosis". */
import { turningPrefixesOf } from '../matching/terms/compounds.ts';
import { type Objection, type Renderings, SMALL_WORD } from '../matching/terms/renderings.ts';
import { plainOf, type WordForms } from '../matching/terms/word-forms.ts';
import { fold } from '../text/fold.ts';
import { commonPrefixLength } from '../text/similarity.ts';
import { wordsIn } from '../text/tokens.ts';
import type { Glosses } from './glosses.ts';

/** For the translation of the words `own` of a source. */
export function objectionFor(
  own: readonly string[],
  source: Renderings,
  glosses: Glosses,
  forms: { source: WordForms; target: WordForms },
): Objection {
  const others = (): string[] => source.words.filter((word) => !own.includes(word));
  const areAlike = (a: string, b: string): boolean =>
    forms.source.areForms(a, b) || commonPrefixLength(a, b) > SMALL_WORD;
  const sharesWord = (text: string, words: readonly string[]): boolean =>
    wordsIn(fold(text)).some((each) => words.some((word) => areAlike(each, word)));

  return (found, wanted, rest) => {
    const entries = glosses.ofTarget(found);
    if (!rest) {
      const isPlural = forms.target.singularsOf(found).includes(wanted);
      if (entries.length === 0 || isPlural || forms.target.lemmasOf(found).includes(wanted)) return false;
      const meanings = [...own, ...glosses.ofTarget(wanted).map((entry) => fold(entry.source))];
      return !entries.some((entry) => sharesWord(entry.source, meanings));
    }
    // "Pre-eclampsia" is one word in most languages.
    const isHyphenated = (word: string, at: number): boolean =>
      word === own[0] && (source.passage.joins(at - 1) || source.passage.joins(at + own.length));
    if (!rest.isRegular && !source.words.some(isHyphenated)) return true;
    if (turningPrefixesOf(forms.target).has(rest.before)) {
      const prefixes = turningPrefixesOf(forms.source);
      const isCalledFor = (word: string, at: number): boolean =>
        own.includes(word)
          ? [...prefixes].some((prefix) => plainOf(word).startsWith(prefix))
          : prefixes.has(word) && source.words.slice(at + 1, at + 3).includes(own[0]);
      if (!source.words.some(isCalledFor) && !translatesAny(others(), rest.before, glosses)) return true;
    }
    // The longer word is the term of an entry, and nothing else in the source accounts for its other part.
    const isDerived = (text: string): boolean => !text.includes(' ') && fold(text).endsWith(own[0]);
    return (
      rest.before !== '' &&
      entries.some((entry) => !entry.reference || isDerived(entry.source)) &&
      !entries.some(({ source: text }) => sharesWord(text, others()) || fold(text) === own.join(' ')) &&
      !translatesAny(others(), rest.before, glosses)
    );
  };
}

/** Whether one of the words has a translation that begins as this part of a compound does. */
function translatesAny(words: readonly string[], part: string, glosses: Glosses): boolean {
  const begins = (text: string): boolean => commonPrefixLength(plainOf(fold(text)), part) >= SMALL_WORD;
  return words.some(
    (word) =>
      word.length >= SMALL_WORD &&
      (begins(word) || glosses.ofSource(word).some(({ target }) => begins(target))),
  );
}
