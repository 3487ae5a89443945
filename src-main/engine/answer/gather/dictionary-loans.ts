/** Lends the decoders whole entries for parts of a term: a dictionary's words, in the form that the term calls for. */
import type { Loan } from '../../statistical/decoding/attested-options.ts';
import { F, noFeatures } from '../../statistical/decoding/features.ts';
import type { Query } from '../../statistical/query.ts';
import { wordsOf } from '../../statistical/segmenting/pieces.ts';
import { fold } from '../../text/fold.ts';
import { letterPairs, spellingSimilarity } from '../../text/similarity.ts';
import { isUnspaced, isWord } from '../../text/tokens.ts';
import { basesOf, carriedOver, type EndingChange } from '../../matching/endings.ts';
import type { Library } from '../library.ts';

const LONGEST_ENTRY = 4;
const MOST_PER_SPAN = 6;
/** A word that the terminologies use more often than this has its sense from them. */
const WELL_KNOWN = 12;

export function dictionaryLoans(
  { term, words }: Query,
  { referenceIndex, inflections, generator }: Library,
): Loan[] {
  const { vocabulary } = generator.words.lexicon.target;
  return words.flatMap(({ start }, first) =>
    words.slice(first, first + LONGEST_ENTRY).flatMap(({ end, text: last }, more) => {
      const text = term.slice(start, end);
      const seen = more > 0 ? 0 : (generator.wordCounts.get(text) ?? 0);
      if (seen > WELL_KNOWN || !isWord(last) || (text.length < 3 && !isUnspaced(text))) return [];
      const letters = letterPairs(text);
      const loans = new Map<string, Loan & { worth: number }>();
      for (const { base, inflection } of [
        { base: text, inflection: undefined },
        ...basesOf(inflections, text),
      ]) {
        // A terminology's entry in its own form is in the phrase table already.
        const entries = referenceIndex
          .holding(base)
          .filter((entry) => inflection || referenceIndex.isDictionary(entry));
        const targets = entries.map(({ target }) => fold(target));
        entries.forEach((entry, place) => {
          const target = targets[place];
          const share = targets.filter((other) => other === target).length / targets.length;
          const similarity = spellingSimilarity(letters, letterPairs(target));
          const inTerms = wordsOf(target).every((word) => vocabulary.find(word.text) >= 0);
          for (const form of inflection ? formsOf(inflection, target) : [{ text: target, share: 1 }]) {
            const features = noFeatures();
            features[F.entry] = 1;
            features[F.entryLength] = more;
            features[F.entryShare] = Math.log(share);
            features[F.entryPlace] = Math.log(1 + place);
            features[F.entrySimilar] = similarity;
            features[F.entryInTerms] = Number(inTerms);
            features[F.entryOfTerms] = Number(!referenceIndex.isDictionary(entry));
            features[F.entryOfKnown] = Math.log(1 + seen);
            features[F.entryInflected] = inflection ? 1 : 0;
            features[F.entryUnusual] = inflection ? Math.log(inflections[0].words / inflection.words) : 0;
            features[F.entryFormShare] = Math.log(form.share);
            const worth =
              Math.log(share * form.share) +
              2 * similarity +
              Number(inTerms) -
              features[F.entryUnusual] -
              features[F.entryInflected];
            if (worth > (loans.get(form.text)?.worth ?? -Infinity))
              loans.set(form.text, {
                start,
                end,
                words: wordsOf(form.text),
                features,
                basis: 'reference',
                concepts: [entry.concept],
                worth,
              });
          }
        });
      }
      return [...loans.values()].sort((a, b) => b.worth - a.worth).slice(0, MOST_PER_SPAN);
    }),
  );
}

/** Of several words, the first takes the ending, or the last, or all do. */
function formsOf(inflection: EndingChange, target: string): { text: string; share: number }[] {
  const words = target.split(' ');
  if (words.length === 1) return carriedOver(inflection, target);
  const forms = words.map((word) => carriedOver(inflection, word)[0]);
  const choices = [(at: number) => at === 0, (at: number) => at === words.length - 1, () => true];
  return choices.map((changes) => ({
    text: words.map((word, at) => (changes(at) ? forms[at].text : word)).join(' '),
    share: forms[0].share / choices.length,
  }));
}
