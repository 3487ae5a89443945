/** Judges any candidate, whoever made it, by one system's lexicon and n-gram models. */
import { memoisedFor } from '../../../core/memoise.ts';
import { stemOf } from '../../statistical/aligning/corpus.ts';
import type { Loan } from '../../statistical/decoding/attested-options.ts';
import { type Alternative, alternatives, mendings } from '../../statistical/grammar/agreement.ts';
import { judgeGrammar, type Judgement, UNJUDGED } from '../../statistical/grammar/grammar.ts';
import { isSmall, type Shape, shapeOf } from '../../statistical/grammar/shapes.ts';
import type { Query } from '../../statistical/query.ts';
import { type Piece, piecesOf, unitOf } from '../../statistical/segmenting/pieces.ts';
import type { System } from '../../statistical/system.ts';
import { endingSymbol } from '../../statistical/tables/fluency.ts';
import { countOf, lastLettersOf, type Lexicon, unlinkedShare } from '../../statistical/tables/lexicon.ts';
import { type Traits, traitsOf } from '../../statistical/tables/traits.ts';
import { letterPairs, spellingSimilarity } from '../../text/similarity.ts';
import { zeros } from '../../text/tally.ts';
import { isWord } from '../../text/tokens.ts';

/** Keeps the logarithm of an unexplained word finite. */
const FLOOR = 0.002;
/** A word that is explained less well than this is unaccounted for. */
export const ACCOUNTED = 0.06;
/** Less similar spelling than this is chance. */
const LEAST_SIMILARITY = 0.4;

/** The ways in which a target word and a source word go together: the columns of `Word.ties`. */
const [FORWARD, BACKWARD, STEM_FORWARD, STEM_BACKWARD, DICE, INFORMATION, TIES] = [0, 1, 2, 3, 4, 5, 6];

const NO_TIES = zeros(TIES);

interface Word {
  id: number;
  count: number;
  unlinked: number;
  /** One row per source piece. */
  ties: number[];
  /** Where the rows start that hold any tie. Most hold none. */
  tied: number[];
  /** The best of each column. */
  best: number[];
  /** The source piece that it most clearly translates, or -1. */
  anchor: number;
  /** By its joins. */
  shapes: Shape[];
  endings: number[];
  /** How well its last letter goes with that of its anchor. */
  carried: number;
}

export interface Assessment extends Judgement {
  wordModel: number;
  endingModel: number;
  pieces: number;
  unknown: number;
  forward: number;
  backward: number;
  stemForward: number;
  stemBackward: number;
  dice: number;
  information: number;
  /** How many target pieces translate nothing in the term, how many stand twice, and how many source pieces are left out. */
  added: number;
  repeated: number;
  unaccounted: number;
  /** Where the source pieces that are left out start, and likewise the target pieces that translate nothing. */
  leftOut: number[];
  extra: number[];
  /** Whether it ends in a small word or a comma. */
  dangling: number;
  /** How well the last letters of its words go with those of the words that they translate. */
  carried: number;
}

/** Writes the probabilities in both directions at `at`, and returns the pair's id. */
function tie(lexicon: Lexicon, source: number, target: number, ties: number[], at: number): number {
  const pair = source < 0 || target < 0 ? -1 : lexicon.pairs.find(source, target);
  if (pair < 0) return pair;
  ties[at] = Math.max(ties[at], lexicon.links[pair] / (lexicon.source.counts[source] + 0.5));
  ties[at + 1] = Math.max(ties[at + 1], lexicon.links[pair] / (lexicon.target.counts[target] + 0.5));
  return pair;
}

function shapeIn({ lexicon, forms, grammar }: System, text: string, joins: number): Shape {
  return shapeOf(text, joins, lexicon.target, grammar?.classes ?? new Map(), forms);
}

const plainShape = memoisedFor((system: System, text: string) => shapeIn(system, text, 0));

export class Assessor {
  readonly pieces: Piece[];
  private readonly system: System;
  private readonly sources: {
    id: number;
    stem: number;
    count: number;
    unlinked: number;
    letters: number[];
    guesses: Map<string, number>;
  }[];
  private readonly traits: Traits[];
  private readonly noTies: number[];
  private readonly words = new Map<string, Word>();

  /** `recent` are translations that the lexicon cannot know: from after training, or from a dictionary. */
  constructor(system: System, query: Query, recent: readonly Loan[]) {
    const { lexicon, stems, cutting } = system;
    this.system = system;
    this.pieces = piecesOf(query.words, cutting.source);
    this.noTies = zeros(this.pieces.length * TIES);
    this.traits = this.pieces.map(({ text }) =>
      traitsOf(text, countOf(lexicon.source, lexicon.source.vocabulary.find(text))),
    );
    this.sources = this.pieces.map(({ text, start, end }) => {
      const id = lexicon.source.vocabulary.find(text);
      const guesses = new Map<string, number>();
      const note = (words: readonly Piece[], share: number): void => {
        for (const piece of piecesOf(words, cutting.target))
          guesses.set(piece.text, Math.max(share, guesses.get(piece.text) ?? 0));
      };
      for (const [word, spellings] of query.guesses) {
        const at = query.term.lastIndexOf(word, start);
        if (at >= 0 && at + word.length >= end)
          for (const { words, share } of spellings.slice(0, 8)) note(words, 0.4 * Math.sqrt(share));
      }
      for (const loan of recent) if (loan.start <= start && loan.end >= end) note(loan.words, 0.7);
      const [count, unlinked] = [countOf(lexicon.source, id), unlinkedShare(lexicon.source, id)];
      return {
        id,
        stem: stems.source.vocabulary.find(stemOf(text)),
        count,
        unlinked,
        letters: letterPairs(text),
        guesses,
      };
    });
  }

  private wordFor(text: string): Word {
    const cached = this.words.get(text);
    if (cached) return cached;
    const { lexicon, stems } = this.system;
    const [id, stem] = [lexicon.target.vocabulary.find(text), stems.target.vocabulary.find(stemOf(text))];
    const [count, letters] = [countOf(lexicon.target, id), letterPairs(text)];
    const ties = this.noTies.slice();
    const best = NO_TIES.slice();
    const tied: number[] = [];
    let [anchor, strength] = [-1, 0.001];
    this.sources.forEach((source, place) => {
      const row = place * TIES;
      // Spelling speaks only for words that are too rare for their counts to.
      const similarity = spellingSimilarity(source.letters, letters);
      const spelling = Math.max(
        similarity < LEAST_SIMILARITY ? 0 : 0.4 * similarity ** 2,
        source.guesses.get(text) ?? 0,
      );
      if (spelling > 0) ties.fill(spelling / Math.sqrt(1 + Math.min(source.count, count)), row, row + DICE);
      const stemPair = tie(stems, source.stem, stem, ties, row + STEM_FORWARD);
      const pair = tie(lexicon, source.id, id, ties, row + FORWARD);
      if (spelling === 0 && stemPair < 0 && pair < 0) return;
      tied.push(row);
      if (pair >= 0) {
        const met = lexicon.meetings[pair];
        ties[row + DICE] = (2 * met) / (source.count + count + 1);
        ties[row + INFORMATION] =
          Math.max(0, Math.log((met * lexicon.entries) / (source.count * count))) /
          Math.log(lexicon.entries + 1);
      }
      const own = Math.max(
        ties[row + FORWARD] * ties[row + BACKWARD],
        ties[row + STEM_FORWARD] * ties[row + STEM_BACKWARD],
      );
      if (own > strength) [anchor, strength] = [place, own];
      for (let column = 0; column < TIES; column++) best[column] = Math.max(best[column], ties[row + column]);
    });
    const unlinked = unlinkedShare(lexicon.target, id);
    const carried = anchor < 0 ? 0 : lastLettersOf(lexicon)(this.pieces[anchor].text, text);
    const word = { id, count, unlinked, ties, tied, best, anchor, shapes: [], endings: [], carried };
    this.words.set(text, word);
    return word;
  }

  /** Per source piece: how well a candidate accounts for it, from 0 to 1. */
  accountOf(candidate: readonly Piece[]): number[] {
    return this.accountedBy(
      this.tiesOf(piecesOf(candidate, this.system.cutting.target).map(({ text }) => this.wordFor(text))),
    );
  }

  /** The strongest ties of any of the words. */
  private tiesOf(words: readonly Word[]): number[] {
    const most = this.noTies.slice();
    for (const { ties, tied } of words)
      for (const row of tied)
        for (let at = row; at < row + TIES; at++) if (ties[at] > most[at]) most[at] = ties[at];
    return most;
  }

  private accountedBy(ties: readonly number[]): number[] {
    return this.sources.map(({ unlinked }, place) => {
      const row = place * TIES;
      return Math.max(
        ties[row + FORWARD],
        ties[row + BACKWARD],
        ties[row + STEM_FORWARD],
        ties[row + STEM_BACKWARD],
        unlinked / 4,
      );
    });
  }

  assess(candidate: readonly Piece[]): Assessment {
    const { fluency, cutting, lexicon } = this.system;
    const pieces = piecesOf(candidate, cutting.target);
    const words = pieces.map(({ text }) => this.wordFor(text));
    const ties = this.tiesOf(words);
    const { gaps, forms, firstForms, loneForms } = this.grammarOf(pieces, words);
    const leftOut: number[] = [];
    this.accountedBy(ties).forEach((share, at) => share < ACCOUNTED && leftOut.push(this.pieces[at].start));
    const last = pieces.at(-1)?.text;
    const result: Assessment = {
      wordModel: fluency.words.score(
        pieces.map(({ joins }, at) =>
          unitOf(words[at].id < 0 ? lexicon.target.vocabulary.size : words[at].id, joins),
        ),
      ),
      endingModel: fluency.endings.score(
        pieces.map(
          ({ text, joins }, at) => (words[at].endings[joins] ??= endingSymbol(text, joins, words[at].count)),
        ),
      ),
      pieces: pieces.length,
      unknown: 0,
      forward: 0,
      backward: 0,
      stemForward: 0,
      stemBackward: 0,
      dice: 0,
      information: 0,
      added: 0,
      repeated: 0,
      unaccounted: leftOut.length,
      leftOut,
      extra: [],
      dangling: Number(
        last !== undefined &&
          (isWord(last)
            ? isSmall(last, lexicon.target) &&
              unlinkedShare(lexicon.target, words[words.length - 1].id) > 0.25
            : /[,;:'-]/.test(last)),
      ),
      carried: 0,
      gaps,
      forms,
      firstForms,
      loneForms,
    };
    words.forEach((word, at) => {
      const { best, count, unlinked } = word;
      const floor = FLOOR + unlinked * unlinked;
      result.forward += Math.log(best[FORWARD] + floor);
      result.stemForward += Math.log(best[STEM_FORWARD] + floor);
      if (count === 0) result.unknown++;
      if (Math.max(best[STEM_FORWARD], best[STEM_BACKWARD], unlinked) < ACCOUNTED)
        result.added = result.extra.push(pieces[at].start);
      result.carried += word.carried;
      if (unlinked < 0.2 && words.indexOf(word) < at) result.repeated++;
    });
    this.sources.forEach(({ unlinked }, place) => {
      const row = place * TIES;
      const floor = FLOOR + unlinked * unlinked;
      result.backward += Math.log(ties[row + BACKWARD] + floor);
      result.stemBackward += Math.log(ties[row + STEM_BACKWARD] + floor);
      result.dice += ties[row + DICE];
      result.information += ties[row + INFORMATION];
    });
    return result;
  }

  private shapesOf(pieces: readonly Piece[], words: readonly Word[]): Shape[] {
    return pieces.map(
      ({ text, joins }, at) =>
        (words[at].shapes[joins] ??=
          joins === 0 ? plainShape(this.system, text) : shapeIn(this.system, text, joins)),
    );
  }

  private grammarOf(pieces: readonly Piece[], words: readonly Word[]): Judgement {
    const { grammar } = this.system;
    if (!grammar) return UNJUDGED;
    return judgeGrammar(
      grammar,
      this.shapesOf(pieces, words),
      words.map(({ anchor }) => anchor),
      this.traits,
    );
  }

  /** The candidate with its words made to agree, and its small words mended. */
  agreeingForms(candidate: readonly Piece[]): Iterable<string> {
    return this.byGrammar(candidate, mendings) ?? [];
  }

  alternativesTo(candidate: readonly Piece[]): Alternative[] {
    return this.byGrammar(candidate, alternatives) ?? [];
  }

  private byGrammar<Result>(
    candidate: readonly Piece[],
    work: (...given: Parameters<typeof mendings>) => Result,
  ): Result | undefined {
    const { grammar, cutting } = this.system;
    if (!grammar) return undefined;
    const pieces = piecesOf(candidate, cutting.target);
    const words = pieces.map(({ text }) => this.wordFor(text));
    const [shapes, anchors] = [this.shapesOf(pieces, words), words.map(({ anchor }) => anchor)];
    return work(grammar, shapes, anchors, this.traits);
  }

  /** Where the source piece starts that a target word most clearly translates. */
  originOf(word: Piece): number | undefined {
    const found = piecesOf([word], this.system.cutting.target)
      .map(({ text }) => this.wordFor(text))
      .find(({ anchor, best }) => anchor >= 0 && Math.max(...best.slice(0, DICE)) >= ACCOUNTED);
    return found && this.pieces[found.anchor].start;
  }

  /** Whether a target word is one of the small ones that often translate nothing. */
  isFiller(word: string): boolean {
    return isSmall(word, this.system.lexicon.target);
  }

  /** Whether a source word is one of the small ones that the term base often leaves untranslated. */
  isGrammar(word: string): boolean {
    return isSmall(word, this.system.lexicon.source);
  }
}
