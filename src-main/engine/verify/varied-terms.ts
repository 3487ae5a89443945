/** Finds the terms that one file translates in more than one way. */
import type { Stretch } from '../matching/terms/passage.ts';
import type { Rendering } from '../matching/terms/renderings.ts';
import type { Segment, Span } from '../proposal.ts';
import { isAcronym } from '../text/codes.ts';
import { bareKey, fold } from '../text/fold.ts';
import { append } from '../text/tally.ts';
import type { Bitext, BitextReader } from './bitext.ts';
import type { Prescription } from './missing-terms.ts';
import type { SegmentFault } from './verifier.ts';

/** One translation of a term, in one segment. */
interface Choice<Placed> {
  segment: Placed;
  term: string;
  translation: string;
  sourceMarks: Span[];
  targetMarks: Span[];
  concept?: number;
}

/** In tokens: a segment that is taken for a term. */
const LONGEST_TERM = 4;

export class VariedTerms<Placed extends Segment> {
  private readonly reader: BitextReader;
  /** The words of the terminologies' terms that have several entries: by the first, and the longest first. */
  private readonly referred = new Map<string, string[][]>();
  /** By the folded term, in the order of the file. */
  private readonly choices = new Map<string, Choice<Placed>[]>();

  constructor(reader: BitextReader) {
    this.reader = reader;
    const { referenceIndex } = reader;
    const terms = new Set(referenceIndex?.terminologies.flat().map(({ source }) => fold(source)));
    const several = [...terms]
      .filter((term) => referenceIndex!.holding(term).length > 1)
      .map((term) => term.split(' '));
    for (const words of several.sort((a, b) => b.length - a.length)) append(this.referred, words[0], words);
  }

  note(segment: Placed, bitext: Bitext, prescriptions: readonly Prescription[]): void {
    const { source, target } = bitext;
    const choose = (
      term: string,
      place: Stretch,
      translations: Prescription['translations'],
      concept?: number,
    ): void => {
      const chosen = soleAmong(translations.filter(({ text }) => isAcronym(text) === isAcronym(term)));
      if (!chosen) return;
      append(this.choices, fold(term), {
        segment,
        term,
        translation: chosen.text,
        sourceMarks: [source.passage.spanOf(place)],
        targetMarks: chosen.renderings[0].map((each) => target.passage.spanOf(each)),
        concept,
      });
    };
    for (const {
      uses: [use],
      translations,
    } of prescriptions)
      if (translations.length > 1) choose(use.terms[0].text, use, translations, use.terms[0].concept);
    for (const { place, texts } of this.referredIn(bitext)) {
      const translations = texts.map((text) => ({ text, renderings: target.of(text) }));
      choose(source.passage.textOf(place), place, translations);
    }
    // A heading or a cell that is a term of no entry has itself to be compared with.
    if (
      source.words.length <= LONGEST_TERM &&
      bitext.uses.length === 0 &&
      /^[\p{L}\p{M} '’-]+$/u.test(segment.source + segment.target)
    )
      append(this.choices, `\n${fold(segment.source)}`, {
        segment,
        term: segment.source,
        translation: segment.target,
        sourceMarks: [[0, segment.source.length]],
        targetMarks: [[0, segment.target.length]],
      });
  }

  /** Each translation but the commonest is told of once, where it first stands. */
  faults(): [Placed, SegmentFault][] {
    const told = new Map<Placed, Set<string>>();
    return [...this.choices.values()].flatMap((choices) => {
      const byWording = new Map<string, Choice<Placed>[]>();
      for (const choice of choices) append(byWording, this.stemsOf(choice.translation), choice);
      const [usual, ...others] = [...byWording.values()].sort((a, b) => b.length - a.length);
      return others.flatMap((all): [Placed, SegmentFault][] => {
        const { segment, translation, ...marked } = all[0];
        const terms = told.get(segment) ?? new Set<string>();
        if (terms.has(fold(marked.term))) return [];
        told.set(segment, terms.add(fold(marked.term)));
        const expected = usual[0].translation;
        const here = all.length > 1 ? `here and in ${segments(all.length - 1)}` : 'here';
        const message = `“${marked.term}” is translated as “${translation}” ${here}, but as “${expected}” in ${segments(usual.length)}.`;
        return [[segment, { kind: 'inconsistent', ...marked, expected, message }]];
      });
    });
  }

  private stemsOf(translation: string): string {
    const { stemOf } = this.reader.forms.target;
    return bareKey(translation).split(/[ '-]/).map(stemOf).join('');
  }

  /** A dictionary's translations count where it knows the term in one sense, as a noun: "head" is a verb too. */
  private synonymsOf(term: string, written: string): string[] {
    const { referenceIndex } = this.reader;
    const entries = referenceIndex?.holding(term) ?? [];
    const senses = entries.filter((entry) => referenceIndex?.isDictionary(entry));
    const isClear = senses.every(
      ({ concept, partOfSpeech }) => concept === senses[0].concept && partOfSpeech === 'noun',
    );
    const usable = entries.filter((entry) => isClear && isAcronym(entry.source) === isAcronym(written));
    return [...new Map(usable.map(({ target }) => [fold(target), target])).values()];
  }

  /** The terminologies' terms for which the references know several translations, outside the term base's terms. */
  private referredIn({ source, uses }: Bitext): { place: Stretch; texts: string[] }[] {
    const found = new Map<string, { place: Stretch; texts: string[] }>();
    const { words, passage } = source;
    for (let start = 0; start < words.length; start++) {
      const term = this.referred
        .get(words[start])
        ?.find((each) => each.every((word, at) => words[start + at] === word));
      if (!term) continue;
      const place = { start, end: start + term.length };
      const texts = this.synonymsOf(term.join(' '), passage.textOf(place));
      if (texts.length > 1 && !uses.some((use) => use.start < place.end && use.end > place.start))
        found.set(term.join(' '), { place, texts });
      start = place.end - 1;
    }
    return [...found.values()];
  }
}

const segments = (count: number): string => `${count} other segment${count === 1 ? '' : 's'}`;

/** The one translation that a segment has, apart from those that are only a part of it. */
function soleAmong(
  translations: Prescription['translations'],
): Prescription['translations'][number] | undefined {
  const found = translations.filter(({ renderings }) => renderings.length > 0);
  const covers = (outer: Rendering, inner: Rendering): boolean =>
    inner.every((place) => outer.some(({ start, end }) => start <= place.start && place.end <= end));
  return found.find((each) =>
    found.every((other) =>
      other.renderings.every((inner) => each.renderings.some((outer) => covers(outer, inner))),
    ),
  );
}
