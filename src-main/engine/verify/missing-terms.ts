/** Finds the terms of a source whose translation lacks what the term base prescribes for them. */
import { areTied, counterpartsOf, type Tie } from '../checks/ties.ts';
import type { Stretch } from '../matching/terms/passage.ts';
import { type Rendering, SMALL_WORD } from '../matching/terms/renderings.ts';
import { fullAndShort, withoutBrackets } from '../matching/terms/term.ts';
import type { KnownMatch } from '../matching/terms/uses.ts';
import type { Span } from '../proposal.ts';
import type { Lexicon } from '../statistical/tables/lexicon.ts';
import { fold } from '../text/fold.ts';
import { commonPrefixLength } from '../text/similarity.ts';
import { append } from '../text/tally.ts';
import { isUnspaced, wordsIn } from '../text/tokens.ts';
import { type Bitext, type BitextReader, distanceIn } from './bitext.ts';
import { objectionFor } from './look-alikes.ts';
import type { SegmentFault } from './verifier.ts';

/** The links, and the share of a word's uses, from which the entries show another way to translate it. */
const ATTESTED = { links: 2, share: 0.08 };
/** A word stands in the place of another where it is no more than so many tokens from it. */
const SAME_PLACE = 3;

const isTelling = ({ forward, backward }: Tie): boolean => Math.min(forward, backward) >= ATTESTED.share;
export const quoted = (texts: readonly string[]): string => texts.map((text) => `“${text}”`).join(' or ');

/** A term of the term base in one segment. */
export interface Prescription {
  uses: KnownMatch[];
  /** Those that it allows, each with the places where the translation has it. */
  translations: { text: string; renderings: Rendering[] }[];
}

/** A cell may give a full form with its abbreviation, or list synonyms: "zwelling/oedeem" for "swelling". */
function wordingsOf(translation: string, source: string): string[] {
  const parts = /[,/]/.test(source) ? [] : translation.split(/, |\s?\/\s?/);
  const size = (text: string): number => text.split(' ').length;
  const areSynonyms =
    parts.length > 1 && parts.every((part) => size(part) >= size(source) && part.length > SMALL_WORD);
  return [translation, ...fullAndShort(translation), ...(areSynonyms ? parts : [])];
}

export function prescriptionsIn({ source, target, uses: all }: Bitext, reader: BitextReader): Prescription[] {
  const byConcept = new Map<number, KnownMatch[]>();
  for (const use of all) append(byConcept, use.terms[0].concept, use);
  return [...byConcept.values()].map((uses) => {
    const [{ terms, start, end }] = uses;
    const objects = objectionFor(source.words.slice(start, end), source, reader.glosses, reader.forms);
    const translations = reader.translationsOf(uses.flatMap((use) => use.terms)).map((text) => ({
      text,
      renderings: wordingsOf(text, terms[0].text).flatMap((wording) => target.of(wording, objects)),
    }));
    return { uses, translations };
  });
}

export function missingFrom(
  bitext: Bitext,
  prescription: Prescription,
  reader: BitextReader,
): SegmentFault | undefined {
  const { source, target } = bitext;
  const { uses, translations } = prescription;
  const written = source.passage.textOf(uses[0]);
  const {
    text: term,
    concept,
    untranslatable,
  } = uses[0].terms.find((each) => reader.translationsOf([each]).length > 0) ??
  uses[0].terms.find((each) => each.untranslatable) ??
  uses[0].terms[0];
  const texts = translations.map(({ text }) => text);
  const fault = (message: string, targetMarks: Span[], lacking = uses): SegmentFault => ({
    kind: 'missing',
    term,
    expected: texts[0] ?? term,
    message,
    sourceMarks: lacking.map((use) => source.passage.spanOf(use)),
    targetMarks,
    concept,
  });
  const spansOf = (places: readonly Stretch[]): Span[] => places.map((place) => target.passage.spanOf(place));

  if (untranslatable && texts.every((text) => text === term)) {
    if (isKept(bitext, [term, written], reader)) return undefined;
    const message = `Your term base says not to translate “${term}”, and the translation lacks it as it is written.`;
    return fault(message, spansOf(target.of(term).flat()));
  }
  if (translations.length === 0) return undefined;
  const prescribes = `Your term base translates “${written}” as ${quoted(texts)}`;
  const renderings = translations.flatMap((each) => each.renderings);
  if (renderings.length === 0) {
    if (isReworded(uses[0], bitext, reader) || uses.every((use) => isInIdiom(use, bitext, reader)))
      return undefined;
    return fault(
      `${prescribes}, which the translation lacks.`,
      spansOf(standInsFor(uses[0], bitext, reader)),
    );
  }
  if (
    translations.every((each) =>
      each.renderings.every((places) => reader.isMiswritten(each.text, places, target)),
    )
  )
    return fault(`${prescribes}, in just that letter case.`, spansOf(renderings.flat()));
  const replaced =
    renderings.length < uses.length ? replacedAmong(uses, renderings, bitext, reader) : undefined;
  if (!replaced) return undefined;
  const other = target.passage.textOf(replaced.by);
  const message = `${prescribes}. The source has it ${uses.length} times, and once “${other}” seems to stand for it.`;
  return fault(message, spansOf([replaced.by]), [replaced.use]);
}

/** Letter for letter, though it may take an ending, join a compound or stand in a heading's capitals. */
function isKept({ target }: Bitext, texts: readonly string[], { forms }: BitextReader): boolean {
  const { text: translation } = target.passage;
  return texts.map(withoutBrackets).some((text) => {
    const capitalised = text[0].toUpperCase() + text.slice(1);
    const isWritten = (places: Rendering): boolean => {
      const found = target.passage.textOf({ start: places[0].start, end: places[places.length - 1].end });
      const letters = (each: string): string => each.replace(/[^\p{L}\p{N}]/gu, '');
      const spellings = [
        text,
        capitalised,
        ...(translation === translation.toUpperCase() ? [text.toUpperCase()] : []),
      ];
      return spellings.some((each) => letters(found).includes(letters(each)));
    };
    return target.of(text).some(isWritten) || (!forms.target.hasStemmer && translation.includes(text));
  });
}

/** A term may well be said once where the source repeats it, but not with another entry's term in its place. */
function replacedAmong(
  uses: readonly KnownMatch[],
  renderings: readonly Rendering[],
  bitext: Bitext,
  reader: BitextReader,
): { use: KnownMatch; by: KnownMatch } | undefined {
  const { source, target, uses: all, targetUses } = bitext;
  const distance = (use: Stretch, place: Stretch): number => distanceIn(bitext, use, place);
  const rendered = renderings.map(([place]) =>
    uses.reduce((best, use) => (distance(use, place) < distance(best, place) ? use : best)),
  );
  const isCalledFor = ({ terms, start, end }: KnownMatch): boolean =>
    all.some((use) => use.terms.some(({ concept }) => terms.some((term) => term.concept === concept))) ||
    renderings.flat().some((place) => place.start < end && place.end > start) ||
    target.words
      .slice(start, end)
      .some((word) => word.length > SMALL_WORD && reader.hasSourceFor(word, source));
  for (const use of uses.filter((each) => !rendered.includes(each))) {
    const by = targetUses().find((each) => distance(use, each) <= SAME_PLACE && !isCalledFor(each));
    if (by) return { use, by };
  }
  return undefined;
}

/**
 * A single word changes its class with the sentence: "kidney" is "rénal" in "kidney failure". That is allowed where
 * the term base's own entries do it, or where the references show it and the word has the translation's stem or
 * mainly translates another ("renal").
 */
function isReworded(
  { start, end, terms }: KnownMatch,
  { source, target }: Bitext,
  reader: BitextReader,
): boolean {
  const { knowledge, lexicons, forms } = reader;
  if (end - start > 1 || !knowledge) return false;
  const word = source.words[start];
  const isLinked = (among: readonly Lexicon[], other: string): boolean =>
    areTied(among, word, other, ({ links, forward }) => links >= ATTESTED.links && forward >= ATTESTED.share);
  const isDerived = (other: string): boolean =>
    reader.translationsOf(terms).some((each) => commonPrefixLength(fold(each), other) > SMALL_WORD) ||
    counterpartsOf(lexicons, 'target', other).some((each) => !forms.source.areForms(each, word));
  const own = [knowledge.generator.words.lexicon];
  return target.words.some(
    (text) =>
      text.length > SMALL_WORD && (isLinked(own, text) || (isLinked(lexicons, text) && isDerived(text))),
  );
}

/** Whether it is part of a reference's term that has a translation of its own: "ring finger" is "annulaire". */
function isInIdiom({ start, end }: Stretch, { source, target }: Bitext, reader: BitextReader): boolean {
  const { passage } = source;
  const entriesOf = (stretch: Stretch): readonly { target: string }[] =>
    stretch.start < 0 || stretch.end > passage.ids.length
      ? []
      : (reader.referenceIndex?.holding(fold(passage.textOf(stretch))) ?? []);
  const own = entriesOf({ start, end });
  return [1, 2]
    .flatMap((more) => [...entriesOf({ start: start - more, end }), ...entriesOf({ start, end: end + more })])
    .some(
      (entry) =>
        target.has(entry.target) && !own.some((part) => reader.inTarget(entry.target).has(part.target)),
    );
}

/** What seems to stand in its place. */
function standInsFor(
  { start, end, terms }: KnownMatch,
  { source, target }: Bitext,
  reader: BitextReader,
): Stretch[] {
  const own = source.words.slice(start, end);
  const rivals = reader.glosses.ofSource(fold(terms[0].text)).flatMap((entry) => wordsIn(fold(entry.target)));
  const standsIn = (text: string): boolean =>
    rivals.some((word) => reader.forms.target.mayBeForms(text, word)) ||
    own.some((word) => word === text || areTied(reader.lexicons, word, text, isTelling));
  return target.words.flatMap((text, at) =>
    (text.length > SMALL_WORD || isUnspaced(text)) && standsIn(text) ? { start: at, end: at + 1 } : [],
  );
}
