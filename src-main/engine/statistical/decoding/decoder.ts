/** Translates a term with one system: gathers options, searches, and reads off the best different translations. */

import type { Part } from '../../proposal.ts';
import { MOST_PIECES } from '../aligning/corpus.ts';
import type { Query } from '../query.ts';
import { joinPieces, joinsOfUnit } from '../segmenting/pieces.ts';
import type { System } from '../system.ts';
import { addLoans, addNeighbours, addPhrases, type Loan } from './attested-options.ts';
import { arcsOf, BestPaths } from './best-paths.ts';
import { F, noFeatures } from './features.ts';
import { addFillers, addGuesses, addOtherForms } from './guessed-options.ts';
import { Options, type Breadth } from './option.ts';
import { jumpOf, orientationOf, search, type Arc } from './search.ts';

/** How many more translations are read off for each word of the term. */
const TRANSLATIONS = { perWord: 3, most: 30 };

export interface Decoding {
  system: System;
  weights: ArrayLike<number>;
  /** What the system's own phrases rest on. */
  basis: Part['basis'];
  loans: readonly Loan[];
  wordCount: (word: string) => number;
  /** Whether other forms of source and target words are tried. */
  wordForms: boolean;
  breadth: Breadth;
  effort: { candidates: number; beam: number };
}

/** One phrase of a translation, by its offsets in the term and in the translation. */
export interface Step {
  source: [number, number];
  target: [number, number];
  basis: Part['basis'];
  concepts: number[];
}

export class Translation {
  /** Folded. */
  readonly text: string;
  readonly score: number;
  private readonly arcs: Arc[];
  private readonly options: Options;

  constructor(options: Options, arcs: Arc[], score: number) {
    this.options = options;
    this.arcs = arcs;
    this.score = score;
    const pieces: { text: string; joins: number }[] = [];
    for (const { option } of arcs)
      for (const unit of option.units) pieces.push({ text: options.textOf(unit), joins: joinsOfUnit(unit) });
    this.text = joinPieces(pieces).trim();
  }

  features(): number[] {
    const features = noFeatures();
    for (const { from, option, wordModel, endingModel, order } of this.arcs) {
      for (let at = 0; at < features.length; at++) features[at] += option.features[at];
      features[F.wordModel] += wordModel;
      features[F.endingModel] += endingModel;

      features[F.order] += order;
      features[F.jump] += jumpOf(from, option.start);
      features[F.orientation] += option.orientations[orientationOf(from, option)];
    }
    return features;
  }

  steps(): Step[] {
    const { pieces } = this.options;
    let written = 0;
    return this.arcs.map(({ option: { start, end, units, basis, concepts } }) => {
      const from = this.text[written] === ' ' ? written + 1 : written;
      for (const unit of units) {
        const text = this.options.textOf(unit).trim();
        written = this.text.indexOf(text, written) + text.length;
      }
      return {
        source: [pieces[start].start, pieces[end - 1].end],
        target: [Math.min(from, written), written],
        basis,
        concepts,
      };
    });
  }
}

/** Best first. */
export function decode(
  query: Query,
  { system, weights, basis, loans, wordCount, wordForms, breadth, effort }: Decoding,
): Translation[] {
  if (query.words.length === 0 || query.words.length > MOST_PIECES) return [];
  const options = new Options(system, weights, query.words, breadth);
  if (options.pieces.length > MOST_PIECES) return [];
  addPhrases(options, basis);
  addLoans(options, loans);
  addGuesses(options, query, wordCount);
  if (wordForms) {
    addNeighbours(options, basis);
    addOtherForms(options);
  }
  addFillers(options);

  const goal = search(options, effort.beam);
  const wanted = Math.min(TRANSLATIONS.most, effort.candidates + TRANSLATIONS.perWord * query.words.length);
  const paths = new BestPaths();
  const translations = new Map<string, Translation>();
  for (let rank = 0; goal && rank < wanted; rank++) {
    const path = paths.to(goal, rank);
    if (!path) break;
    const translation = new Translation(options, arcsOf(path), path.priority);
    if (translation.text !== '' && !translations.has(translation.text))
      translations.set(translation.text, translation);
  }
  return [...translations.values()];
}
