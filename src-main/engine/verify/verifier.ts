/** Checks translated segments against a term base: its terms, its forbidden terms, and numbers and opposites. */
import type { Inflection } from '../../core/entry.ts';
import type { FaultKind } from '../../core/findings.ts';
import type { Direction } from '../../core/languages.ts';
import { type Knowledge, learnedIn } from '../answer/knowledge.ts';
import type { Model } from '../answer/model.ts';
import { type Learned, type Side, sideOf } from '../checks/discrepancies.ts';
import { meaningFaultsIn } from '../checks/meaning.ts';
import { areTied, counterpartsOf, type Tie } from '../checks/ties.ts';
import { type Languages, languagesOf } from '../languages/index.ts';
import type { Pair, Segment, Span } from '../proposal.ts';
import type { Lexicon } from '../statistical/tables/lexicon.ts';
import { fold } from '../text/fold.ts';
import { commonPrefixLength } from '../text/similarity.ts';
import { append } from '../text/tally.ts';
import { isUnspaced } from '../text/tokens.ts';
import { ranked, type RankedFault } from './ranking.ts';
import { holdsTerm, SMALL_WORD, TermFinder, type Use } from './term-finder.ts';
import { WordForms } from './word-forms.ts';

export interface SegmentFault {
  kind: FaultKind;
  /** The term, word or number at issue: the source's, but for a forbidden term and an added number. */
  term: string;
  /** What should stand in the translation; empty where nothing is known to. */
  expected: string;
  message: string;
  sourceMarks: Span[];
  targetMarks: Span[];
  /** The entry that it goes against. */
  concept?: number;
}

/** A term of the target language. */
export interface TargetTerm {
  text: string;
  concept: number;
  deprecated: boolean;
}

export interface Standard {
  /** Preferred terms first. */
  pairs: readonly Pair[];
  targets: readonly TargetTerm[];
  /** Source terms that are deprecated, and still have their concept's translation. */
  outdated?: readonly { text: string; concept: number }[];
  direction?: Direction;
  model?: Pick<Model, 'knowledge'>;
  /** The user's inflection tables. */
  inflections?: { source: readonly Inflection[]; target: readonly Inflection[] };
}

interface SourceTerm {
  text: string;
  concept: number;
}

/** The links, and the share of a word's uses, from which the entries show another way to translate it. */
const ATTESTED = { links: 2, share: 0.08 };

const isTelling = ({ forward, backward }: Tie): boolean => Math.min(forward, backward) >= ATTESTED.share;
const quoted = (texts: readonly string[]): string => texts.map((text) => `“${text}”`).join(' or ');

export class Verifier {
  private readonly knowledge: Knowledge | undefined;
  private readonly learned: Learned | undefined;
  private readonly languages: Languages;
  private readonly lexicons: readonly Lexicon[];
  private readonly forms: { source: WordForms; target: WordForms };
  private readonly translations = new Map<number, string[]>();
  private readonly sources: TermFinder<SourceTerm>;
  private readonly targets?: TermFinder<TargetTerm>;

  constructor({ pairs, targets, outdated = [], model, inflections, direction }: Standard) {
    this.languages = languagesOf(direction);
    this.knowledge = model?.knowledge;
    this.learned = model && learnedIn(model.knowledge);
    this.lexicons = this.learned?.lexicons ?? [];
    this.forms = {
      source: new WordForms('source', this.lexicons, inflections?.source, model?.knowledge.inflections),
      target: new WordForms('target', this.lexicons, inflections?.target),
    };
    for (const { concept, target } of pairs) append(this.translations, concept, target);
    const terms = [...pairs.map(({ source: text, concept }) => ({ text, concept })), ...outdated];
    this.sources = new TermFinder(terms, this.forms.source);
    if (targets.some(({ deprecated }) => deprecated))
      this.targets = new TermFinder(targets, this.forms.target);
  }

  /** The segment is tidy, and `lengthRatio` is its file's usual one. The gravest fault comes first. */
  faultsIn(segment: Segment, lengthRatio?: number): RankedFault[] {
    const [source, target] = [sideOf(segment.source), sideOf(segment.target)];
    const uses = this.sources.usesIn(source);
    const harms = meaningFaultsIn(segment, this.languages, this.learned, lengthRatio).map(
      ({ kind, text, expected, message, sourceMarks, targetMarks }) => ({
        kind,
        term: text,
        expected,
        message,
        sourceMarks,
        targetMarks,
      }),
    );
    const forbidden = this.forbiddenIn(target, uses);
    const missing = uses
      .filter(
        (use) => !forbidden.some(({ sourceMarks }) => sourceMarks.some(([start]) => start === use.start)),
      )
      .flatMap((use) => this.lackOf(use, source, target) ?? []);
    const once = new Map<string, SegmentFault>();
    for (const fault of [...forbidden, ...missing]) {
      const earlier = once.get(`${fault.kind} ${fault.concept}`);
      if (!earlier) once.set(`${fault.kind} ${fault.concept}`, fault);
      else if (fault.kind === 'missing') earlier.sourceMarks.push(...fault.sourceMarks);
      else earlier.targetMarks.push(...fault.targetMarks);
    }
    return ranked([...harms, ...once.values()]);
  }

  private translationsOf(terms: readonly { concept: number }[]): string[] {
    return [...new Set(terms.flatMap(({ concept }) => this.translations.get(concept) ?? []))];
  }

  /** A term that one entry forbids and another allows, or a single word with its other senses, counts only beside its source term. */
  private forbiddenIn(target: Side, uses: readonly Use<SourceTerm>[]): SegmentFault[] {
    return (this.targets?.usesIn(target) ?? []).flatMap(({ start, end, words, terms }): SegmentFault[] => {
      const usesOf = ({ concept }: TargetTerm): Use<SourceTerm>[] =>
        uses.filter((use) => use.terms.some((each) => each.concept === concept));
      const [banned, allowed] = [true, false].map((wanted) =>
        terms.filter(({ deprecated }) => deprecated === wanted),
      );
      const isPhrase = words.length > (isUnspaced(words[0]) ? 2 : 1);
      const term =
        banned.find((each) => usesOf(each).length > 0) ??
        (isPhrase && allowed.length === 0 ? banned.at(0) : undefined);
      if (!term || allowed.some((each) => usesOf(each).length > 0)) return [];
      const instead = this.translationsOf([term]);
      const holds = (text: Side, wanted: string): boolean => holdsTerm(text, wanted, this.forms.target);
      // It may be a part of the right term, whose words the sentence has parted.
      if (
        instead.some(
          (each) => holds(sideOf(each), term.text) && !holds(sideOf(term.text), each) && holds(target, each),
        )
      )
        return [];
      return [
        {
          kind: 'forbidden',
          term: term.text,
          expected: instead[0] ?? '',
          message: `Your term base marks “${term.text}” as not to be used.${instead.length > 0 ? ` It has ${quoted(instead)}.` : ''}`,
          sourceMarks: usesOf(term).map((use) => [use.start, use.end]),
          targetMarks: [[start, end]],
          concept: term.concept,
        },
      ];
    });
  }

  /**
   * A single word changes its class with the sentence: "kidney" is "rénal" in "kidney failure". That is allowed where
   * the term base's own entries do it, or where the references show it and the word has the translation's stem or
   * mainly translates another ("renal").
   */
  private isReworded({ words, terms }: Use<SourceTerm>, target: Side): boolean {
    if (words.length > 1 || !this.knowledge) return false;
    const [word] = words;
    const isLinked = (lexicons: readonly Lexicon[], other: string): boolean =>
      areTied(
        lexicons,
        word,
        other,
        ({ links, forward }) => links >= ATTESTED.links && forward >= ATTESTED.share,
      );
    const isDerived = (other: string): boolean =>
      this.translationsOf(terms).some((each) => commonPrefixLength(fold(each), other) > SMALL_WORD) ||
      counterpartsOf(this.lexicons, 'target', other).some((each) => !this.forms.source.is(each, word));
    const own = [this.knowledge.generator.words.lexicon];
    return target.words.some(
      ({ text }) =>
        text.length > SMALL_WORD &&
        (isLinked(own, text) || (isLinked(this.lexicons, text) && isDerived(text))),
    );
  }

  /** Whether it is part of a reference's term that has a translation of its own: "ring finger" is "annulaire". */
  private isInIdiom(use: Use<SourceTerm>, { folded, words }: Side, target: Side): boolean {
    const referenceIndex = this.knowledge?.library?.referenceIndex;
    if (!referenceIndex) return false;
    const [before, after] = [
      words.findLast(({ end }) => end <= use.start),
      words.find(({ start }) => start >= use.end),
    ];
    const own = referenceIndex.holding(folded.slice(use.start, use.end));
    return [before && folded.slice(before.start, use.end), after && folded.slice(use.start, after.end)]
      .flatMap((longer) => referenceIndex.holding(longer ?? ''))
      .some(
        (entry) =>
          holdsTerm(target, entry.target, this.forms.target) &&
          !own.some((part) => holdsTerm(sideOf(entry.target), part.target, this.forms.target)),
      );
  }

  private lackOf(use: Use<SourceTerm>, source: Side, target: Side): SegmentFault | undefined {
    const translations = this.translationsOf(use.terms);
    if (
      translations.length === 0 ||
      translations.some((each) => holdsTerm(target, each, this.forms.target)) ||
      this.isReworded(use, target) ||
      this.isInIdiom(use, source, target)
    )
      return undefined;
    const { text: term, concept } = use.terms.find((each) => this.translations.has(each.concept))!;
    // What seems to stand in its place is marked.
    const rivals = (this.knowledge?.library?.referenceIndex.holding(fold(term)) ?? []).flatMap(
      (entry) => sideOf(entry.target).words,
    );
    const standIns = target.words.filter(
      ({ text }) =>
        (text.length > SMALL_WORD || isUnspaced(text)) &&
        (rivals.some((word) => this.forms.target.mayBe(text, word.text)) ||
          use.words.some((word) => word === text || areTied(this.lexicons, word, text, isTelling))),
    );
    return {
      kind: 'missing',
      term,
      expected: translations[0],
      message: `Your term base translates “${source.written.slice(use.start, use.end)}” as ${quoted(translations)}, which the translation lacks.`,
      sourceMarks: [[use.start, use.end]],
      targetMarks: standIns.map(({ start, end }) => [start, end]),
      concept,
    };
  }
}
