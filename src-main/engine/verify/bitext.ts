/** Reads both sides of a segment for their terms, with the matcher that a scan uses. */
import type { Inflection } from '../../core/entry.ts';
import type { Direction } from '../../core/languages.ts';
import { type Knowledge, learnedIn } from '../answer/knowledge.ts';
import type { Model } from '../answer/model.ts';
import { areTied } from '../checks/ties.ts';
import type { ReferenceIndex } from '../matching/reference-index.ts';
import { Dictionary } from '../matching/terms/dictionary.ts';
import { Passage, type Stretch } from '../matching/terms/passage.ts';
import { Reader } from '../matching/terms/readings.ts';
import { type Rendering, Renderings } from '../matching/terms/renderings.ts';
import { type References, TermList } from '../matching/terms/term-list.ts';
import { type BaseTerm, keepsCase, referenceTermOf } from '../matching/terms/term.ts';
import { findUses, type KnownMatch, outermost } from '../matching/terms/uses.ts';
import type { WordForms } from '../matching/terms/word-forms.ts';
import type { Pair, Segment } from '../proposal.ts';
import type { Lexicon } from '../statistical/tables/lexicon.ts';
import { isShouted } from '../text/codes.ts';
import { areCognates } from '../text/cognates.ts';
import { fold } from '../text/fold.ts';
import { append } from '../text/tally.ts';
import { Glosses } from './glosses.ts';

/** What a translation is held to. */
export interface TermStandard {
  direction?: Direction;
  /** Preferred terms first. */
  pairs: readonly Pair[];
  /** All the terms of each language, deprecated and untranslated ones too. By default, the sources of `pairs`. */
  sources?: readonly BaseTerm[];
  targets: readonly BaseTerm[];
  model?: Pick<Model, 'knowledge'>;
  /** The user's inflection tables. */
  inflections?: { source: readonly Inflection[]; target: readonly Inflection[] };
}

export interface Bitext {
  source: Renderings;
  target: Renderings;
  /** Of the term base's terms in the source. A term inside a longer one is no use of its own. */
  uses: KnownMatch[];
  /** The same in the translation. They are sought on the first call. */
  targetUses: () => KnownMatch[];
}

/** How many tokens a place in the translation is from where it would be, if the order of the source were kept. */
export function distanceIn({ source, target }: Bitext, own: Stretch, other: Stretch): number {
  const scale = target.words.length / source.words.length;
  return Math.abs((own.start + own.end) * scale - other.start - other.end) / 2;
}

function referencesIn(referenceIndex: ReferenceIndex | undefined, language?: string): References {
  const pairs = referenceIndex?.terminologies.flat() ?? [];
  return {
    terminologies: new TermList(pairs.map(referenceTermOf), { pairs, language }),
    dictionary: new Dictionary(referenceIndex?.words ?? []),
  };
}

export class BitextReader {
  readonly forms: { source: WordForms; target: WordForms };
  readonly knowledge: Knowledge | undefined;
  readonly lexicons: readonly Lexicon[];
  readonly referenceIndex: ReferenceIndex | undefined;
  readonly references: References;
  readonly glosses: Glosses;
  readonly hasBans: boolean;
  private readonly readers: { source: Reader; target: Reader };
  private readonly caseSensitive: Set<string>;
  private readonly translations = new Map<number, string[]>();

  constructor(
    { direction, pairs, sources, targets, model, inflections }: TermStandard,
    referenceIndex = model?.knowledge.library?.referenceIndex,
  ) {
    this.knowledge = model?.knowledge;
    this.lexicons = model ? learnedIn(model.knowledge).lexicons : [];
    this.referenceIndex = referenceIndex;
    this.references = referencesIn(this.referenceIndex, direction?.from);
    const { references } = this;
    const source = new TermList(sources ?? pairs.map(referenceTermOf), {
      language: direction?.from,
      pairs,
      table: inflections?.source,
      references,
    });
    const target = new TermList(targets, {
      language: direction?.to,
      pairs: pairs.map((pair) => ({ ...pair, source: pair.target, target: pair.source })),
      table: inflections?.target,
    });
    this.readers = {
      source: new Reader(source, source, references),
      target: new Reader(target, target, referencesIn(undefined)),
    };
    this.forms = { source: source.forms, target: target.forms };
    this.glosses = new Glosses(pairs, this.forms, this.referenceIndex);
    this.caseSensitive = new Set(targets.flatMap(({ text, caseSensitive }) => (caseSensitive ? text : [])));
    this.hasBans = targets.some(({ deprecated }) => deprecated);
    for (const { concept, text, deprecated } of targets)
      if (!deprecated) append(this.translations, concept, text);
  }

  /** The segment is tidy. */
  read(segment: Segment): Bitext {
    const [source, target] = [
      new Renderings(new Passage(segment.source), this.forms.source),
      this.inTarget(segment.target),
    ];
    let targetUses: KnownMatch[] | undefined;
    return {
      source,
      target,
      uses: outermost(findUses(source.passage, this.readers.source)),
      targetUses: () => (targetUses ??= outermost(findUses(target.passage, this.readers.target))),
    };
  }

  inTarget(text: string): Renderings {
    return new Renderings(new Passage(text), this.forms.target);
  }

  /** Whether the term base wants this translation in its letter case, and the text has it in another. */
  isMiswritten(translation: string, places: Rendering, { passage }: Renderings): boolean {
    if (!this.caseSensitive.has(translation)) return false;
    const whole = { start: places[0].start, end: places[places.length - 1].end };
    const written = passage.textOf(whole);
    // Inside a compound, or in a heading's capitals, a term cannot keep its case.
    const isComparable = fold(written)[0] === fold(translation)[0] && !isShouted(passage.text);
    return isComparable && !keepsCase(written, translation, passage.opens[whole.start] === 1);
  }

  /** Whether some word of the source may be what this word of a translation stands for. */
  hasSourceFor(word: string, source: Renderings): boolean {
    return (
      this.glosses.ofTarget(word).some((entry) => source.has(entry.source)) ||
      source.words.some((each) => areCognates(each, word) || areTied(this.lexicons, each, word, () => true))
    );
  }

  /** What the term base allows for these source terms, preferred first. */
  translationsOf(terms: readonly { concept: number }[]): string[] {
    return [...new Set(terms.flatMap(({ concept }) => this.translations.get(concept) ?? []))];
  }
}
