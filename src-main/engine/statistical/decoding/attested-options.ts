/** Options that entries or segments attest: this system's phrases, those of a word's other forms, and loans. */
import type { Part } from '../../proposal.ts';
import { commonPrefixLength } from '../../text/similarity.ts';
import { joinsOfUnit, piecesOf, wordOfUnit, type Piece } from '../segmenting/pieces.ts';
import type { System } from '../system.ts';
import { countOf } from '../tables/lexicon.ts';
import { forEachPhrase, SCORE, unitsOf } from '../tables/phrase-table.ts';
import { F, noFeatures } from './features.ts';
import type { Draft, Options } from './option.ts';

/** For options without counts of their own: in order, swapped, apart. */
export const USUAL_ORIENTATIONS = [0.55, 0.2, 0.25].map(Math.log);
/** A word seen more often than this needs no help from its other forms. */
const RARE = 6;
const MOST_NEIGHBOURS = 4;
const PHRASES_PER_NEIGHBOUR = 3;
const SHORTEST_SHARED_STEM = 4;
const LOANS_PER_SPAN = 5;

/** A translation from outside this system, for the term's characters from `start` up to `end`. */
export interface Loan {
  start: number;
  end: number;
  words: Piece[];
  features: number[];
  basis: Part['basis'];
  concepts: number[];
}

function draftOf(
  { phrases: table }: System,
  phrase: number,
  start: number,
  end: number,
  basis: Part['basis'],
): Draft {
  const at = phrase * SCORE.width;
  const features = noFeatures();
  features[F.forward] = table.scores[at + SCORE.forward];
  features[F.backward] = table.scores[at + SCORE.backward];
  features[F.lexicalForward] = table.scores[at + SCORE.lexicalForward];
  features[F.lexicalBackward] = table.scores[at + SCORE.lexicalBackward];
  features[F.rarity] = 1 / table.scores[at + SCORE.count];
  const units = unitsOf(table, phrase);
  const anchors = units.map((_, place) => {
    const anchor = table.anchors[table.firstUnit[phrase] + place];
    return anchor < 0 ? -1 : start + anchor;
  });
  const orientations = [0, 1, 2].map((kind) => table.scores[at + SCORE.orientation + kind]);
  return {
    start,
    end,
    units,
    anchors,
    features,
    orientations,
    basis,
    concepts: [table.concepts[2 * phrase], table.concepts[2 * phrase + 1]],
  };
}

export function addPhrases(options: Options, basis: Part['basis']): void {
  forEachPhrase(options.system.phrases, options.words, (start, end, phrase) =>
    options.add(draftOf(options.system, phrase, start, end, basis)),
  );
}

/** Known words that differ from `text` only in a short ending, nearest first, with the letters that differ. */
function neighboursOf({ alphabetical, lexicon }: System, text: string): [word: number, distance: number][] {
  const { words } = lexicon.source.vocabulary;
  let [low, high] = [0, alphabetical.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (words[alphabetical[middle]] < text) low = middle + 1;
    else high = middle;
  }
  const found: [number, number][] = [];
  for (const word of alphabetical.subarray(Math.max(0, low - 15), low + 15)) {
    const stem = commonPrefixLength(text, words[word]);
    const longest = Math.max(text.length, words[word].length) - stem;
    const distance = text.length + words[word].length - 2 * stem;
    if (distance > 0 && stem >= SHORTEST_SHARED_STEM && longest <= Math.min(5, stem - 2))
      found.push([word, distance / stem]);
  }
  return found.sort((a, b) => a[1] - b[1]).slice(0, MOST_NEIGHBOURS);
}

export function addNeighbours(options: Options, basis: Part['basis']): void {
  const { system } = options;
  options.pieces.forEach(({ text }, at) => {
    const count = countOf(system.lexicon.source, options.words[at]);
    if (count > RARE || /\d/.test(text)) return;
    for (const [word, distance] of neighboursOf(system, text)) {
      let taken = 0;
      forEachPhrase(system.phrases, [word], (_start, _end, phrase) => {
        if (taken++ >= PHRASES_PER_NEIGHBOUR) return;
        const draft = draftOf(system, phrase, at, at + 1, basis);
        draft.features[F.neighbour] = 1;
        draft.features[F.neighbourDistance] = distance;
        draft.features[F.neighbourOfKnown] = Math.log(1 + count);
        options.add(draft);
      });
    }
  });
}

/** What one system's phrase table can lend to another: the memory's to the term base's, and the reverse. */
export function loansFrom(lender: System, words: readonly Piece[], basis: Part['basis']): Loan[] {
  const pieces = piecesOf(words, lender.cutting.source);
  const { source, target } = lender.lexicon;
  const loans: Loan[] = [];
  let [span, taken] = [-1, 0];
  forEachPhrase(
    lender.phrases,
    pieces.map(({ text }) => source.vocabulary.find(text)),
    (start, end, phrase) => {
      if (span !== start * 256 + end) [span, taken] = [start * 256 + end, 0];
      if (taken++ >= LOANS_PER_SPAN) return;
      const draft = draftOf(lender, phrase, start, end, basis);
      const features = noFeatures();
      features[F.loan] = 1;
      features[F.loanLength] = end - start;
      features[F.loanForward] = draft.features[F.forward];
      features[F.loanBackward] = draft.features[F.backward];
      features[F.loanLexical] = draft.features[F.lexicalForward] + draft.features[F.lexicalBackward];
      features[F.loanRarity] = draft.features[F.rarity];
      const lent = draft.units.map((unit) => {
        const text = target.vocabulary.words[wordOfUnit(unit)];
        return { text, start: 0, end: text.length, joins: joinsOfUnit(unit) };
      });
      loans.push({
        start: pieces[start].start,
        end: pieces[end - 1].end,
        words: lent,
        features,
        basis,
        concepts: draft.concepts,
      });
    },
  );
  return loans;
}

export function addLoans(options: Options, loans: readonly Loan[]): void {
  for (const { words, features, basis, concepts, ...span } of loans) {
    const start = options.pieces.findIndex((piece) => piece.start === span.start);
    const end = options.pieces.findIndex((piece) => piece.end === span.end) + 1;
    if (start < 0 || end <= start) continue;
    const units = options.unitsFor(words);
    const anchors = units.map((_, at) => (end === start + 1 && at === units.length - 1 ? start : -1));
    options.add({
      start,
      end,
      units,
      anchors,
      features: features.slice(),
      orientations: USUAL_ORIENTATIONS,
      basis,
      concepts,
    });
  }
}
