/** One way to translate a run of source pieces, and the list that gathers the best of them for a term. */

import type { Part } from '../../proposal.ts';
import { hashText, mix } from '../../text/hash.ts';
import { append, highest } from '../../text/tally.ts';
import { joinsOfUnit, piecesOf, unitOf, wordOfUnit, type Piece } from '../segmenting/pieces.ts';
import type { System } from '../system.ts';
import { endingSymbol } from '../tables/fluency.ts';
import { countOf } from '../tables/lexicon.ts';
import { traitsOf, type Traits } from '../tables/traits.ts';
import { endingOf, preferencesAt } from '../tables/word-choice.ts';
import { dot, F } from './features.ts';

const MOST_PER_SPAN = 30;

/** How many guesses are tried for each run of source pieces. */
export interface Breadth {
  /** Spellings past these are tried only where they are words of the term base. */
  spellings: number;
  /** How many of the best options also get other forms, and fillers before them. */
  varied: number;
  filled: number;
}

export interface Draft {
  /** The source pieces from `start` up to `end`. */
  start: number;
  end: number;
  units: number[];
  /** Per unit: the source piece that it translates, or -1. */
  anchors: number[];
  /** Those that do not depend on the neighbours. */
  features: number[];
  /** The log probabilities of the three orientations. */
  orientations: ArrayLike<number>;
  basis: Part['basis'];
  concepts: number[];
}

export interface Option extends Draft {
  endings: number[];

  score: number;
  /** The score with a guess at what the n-gram models will add. */
  estimate: number;
  /** Together they extend a hash of the text so far, whatever the options that wrote it: hash × scale + shift. */
  scale: number;
  shift: number;
}

/** What every option that writes a unit reads of it. */
interface UnitFacts {
  /** For the n-grams of endings, and for the choice of endings. */
  symbol: number;
  ending: number;
  hash: number;
  isUnknown: boolean;
}

export class Options {
  readonly system: System;
  readonly weights: ArrayLike<number>;
  readonly breadth: Breadth;
  readonly pieces: Piece[];
  readonly words: number[];
  readonly traits: Traits[];
  private readonly spans = new Map<number, Option[]>();
  /** Target words outside the vocabulary, numbered on from its end. */
  private readonly novel: string[] = [];
  private readonly facts = new Map<number, UnitFacts>();
  private readonly preferences: ReturnType<typeof preferencesAt>[];

  constructor(system: System, weights: ArrayLike<number>, words: readonly Piece[], breadth: Breadth) {
    const { source } = system.lexicon;
    this.system = system;
    this.weights = weights;
    this.breadth = breadth;
    this.pieces = piecesOf(words, system.cutting.source);
    this.words = this.pieces.map(({ text }) => source.vocabulary.find(text));
    this.traits = this.pieces.map(({ text }, at) => traitsOf(text, countOf(source, this.words[at])));
    this.preferences = this.words.map((word, at) => preferencesAt(system.choice, this.traits, at, word));
  }

  unitFor(text: string, joins: number): number {
    const { vocabulary } = this.system.lexicon.target;
    const word = vocabulary.find(text);
    if (word >= 0) return unitOf(word, joins);
    if (!this.novel.includes(text)) this.novel.push(text);
    return unitOf(vocabulary.size + this.novel.indexOf(text), joins);
  }

  /** Target words as this system cuts them. */
  unitsFor(words: readonly Piece[]): number[] {
    return piecesOf(words, this.system.cutting.target).map(({ text, joins }) => this.unitFor(text, joins));
  }

  textOf(unit: number): string {
    const { words } = this.system.lexicon.target.vocabulary;
    const word = wordOfUnit(unit);
    return word < words.length ? words[word] : this.novel[word - words.length];
  }

  private factsOf(unit: number): UnitFacts {
    let facts = this.facts.get(unit);
    if (!facts) {
      const text = this.textOf(unit);
      const joins = joinsOfUnit(unit);
      const count = countOf(this.system.lexicon.target, wordOfUnit(unit));
      facts = {
        symbol: endingSymbol(text, joins, count),
        ending: endingOf(text, joins),
        hash: mix(hashText(text), joins),
        isUnknown: count === 0,
      };
      this.facts.set(unit, facts);
    }
    return facts;
  }

  /** Takes the draft's features as its own. */
  add({ start, end, units, anchors, features, orientations, basis, concepts }: Draft): void {
    const { fluency } = this.system;
    const { weights } = this;

    const endings: number[] = [];
    let scale = 1;
    let shift = 0;
    features[F.phrases] = 1;
    features[F.units] = units.length;
    features[F.unknownUnits] = features[F.choice] = features[F.ending] = 0;
    for (let at = 0; at < units.length; at++) {
      const unit = units[at];
      const anchor = anchors[at];
      const { symbol, ending, hash, isUnknown } = this.factsOf(unit);
      endings.push(symbol);
      scale = Math.imul(scale, 31);
      shift = (Math.imul(shift, 31) + hash) | 0;
      if (isUnknown) features[F.unknownUnits]++;
      if (anchor < 0) continue;
      features[F.choice] += this.preferences[anchor].unit(unit);
      features[F.ending] += this.preferences[anchor].ending(ending);
    }
    const score = dot(weights, features);
    const estimate =
      score +
      weights[F.wordModel] * fluency.words.extend(0, units) +
      weights[F.endingModel] * fluency.endings.extend(0, endings);
    append(this.spans, start * 256 + end, {
      start,
      end,
      units,
      anchors,
      features,
      orientations,
      basis,
      concepts,
      endings,

      score,
      estimate,
      scale,
      shift,
    });
  }

  /** Per run of source pieces: its options so far, best first, each wording once. */
  bySpan(): Option[][] {
    for (const [span, options] of this.spans) {
      const seen = new Set<number>();
      const distinct = highest(options, ({ estimate }) => estimate).filter(
        ({ shift }) => !seen.has(shift) && seen.add(shift),
      );
      this.spans.set(span, distinct.slice(0, MOST_PER_SPAN));
    }
    return [...this.spans.values()];
  }
}
