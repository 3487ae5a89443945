/** Options that nothing attests as they stand: spelled, copied, dropped, in another form, or after a filler. */

import type { Part } from '../../proposal.ts';
import { isUnspaced, isWord } from '../../text/tokens.ts';
import type { Query } from '../query.ts';
import { JOINS_LEFT, JOINS_RIGHT, joinsOfUnit } from '../segmenting/pieces.ts';
import type { CopyOdds } from '../tables/copying.ts';
import { countOf, unlinkedShare } from '../tables/lexicon.ts';
import { likeliestForms } from '../tables/word-forms.ts';
import { USUAL_ORIENTATIONS } from './attested-options.ts';
import { F, noFeatures } from './features.ts';
import type { Options } from './option.ts';

/** A word seen more often than this is never spelled or copied: its own translations are enough. */
const RARE = 3;
const LEAST_SPELLING_SHARE = 1e-4;
/** A longer run of unspaced characters is no single name. */
const LONGEST_NAME = 8;
/** A word may be dropped where it translates nothing at least this often. */
const LEAST_UNLINKED = 0.1;
const MOST_FORMS = 4;
/** A phrase seen this often is in the table with its fillers already. */
const WELL_ATTESTED = 20;

function addGuess(
  options: Options,
  start: number,
  end: number,
  units: number[],
  features: number[],
  basis: Part['basis'],
): void {
  const anchors = units.map((_, at) => (at === units.length - 1 ? end - 1 : start));
  options.add({
    start,
    end,
    units,
    anchors,
    features,
    orientations: USUAL_ORIENTATIONS,
    basis,
    concepts: [],
  });
}

function noteOdds(features: number[], odds: CopyOdds | undefined): void {
  if (!odds) return;
  features[F.copyOdds] = odds.classifier;
  features[F.copyOddsOwn] = odds.own;
  features[F.copyOddsLibrary] = odds.library;
  features[F.copyOddsOthers] = odds.others;
}

function addSpellings(
  options: Options,
  query: Query,
  start: number,
  end: number,
  count: number,
  odds?: CopyOdds,
): void {
  const word = query.term.slice(options.pieces[start].start, options.pieces[end - 1].end);
  const guesses = query.spell(word);
  guesses.forEach(({ text, votes, share, words }, rank) => {
    if (share < LEAST_SPELLING_SHARE) return;
    if (rank >= options.breadth.spellings && options.system.lexicon.target.vocabulary.find(text) < 0) return;
    const units = options.unitsFor(words);
    const features = noFeatures();
    features[F.spelled] = 1;
    features[F.spelledUnits] = units.length;
    features[F.spelledLength] = word.length / 10;
    features[F.spelledKnown] = Math.log(1 + count);
    features[F.spelledSure] = Math.log(guesses[0].share);
    features[F.spelledUsual] = guesses[0].votes[0] / (word.length + 1);
    features[F.spelledCode] = text !== word && query.isCode(options.pieces[start]) ? 1 : 0;
    features[F.spelledSame] = text === word ? 1 : 0;
    votes.forEach((vote, at) => (features[F.spelledFromLeft + at] = vote - guesses[0].votes[at]));
    if (text === word) noteOdds(features, odds);
    addGuess(options, start, end, units, features, text === word ? 'copied' : 'guessed');
  });
}

/** `wordCount` tells how often a whole word was seen, which a system that cuts words does not know. */
export function addGuesses(options: Options, query: Query, wordCount: (word: string) => number): void {
  const { pieces } = options;
  const { source } = options.system.lexicon;
  let start = 0;
  for (const [place, word] of query.words.entries()) {
    const odds = query.copyOdds[place];
    let end = start + 1;
    while (pieces[end - 1].end < word.end) end++;
    const count = wordCount(word.text);
    if (count <= RARE && /^\p{L}[\p{L}\p{M}]+$/u.test(word.text))
      addSpellings(options, query, start, end, count, odds);
    // Every word needs some option, and a frequent one may have no phrase of its own.
    const features = noFeatures();
    features[F.copied] = 1;
    features[F.copiedCode] = query.isCode(word) || !isWord(word.text) ? 1 : 0;
    features[F.copiedShort] = word.text.length <= 4 && !isUnspaced(word.text) ? 1 : 0;
    features[F.copiedKnown] = Math.log(1 + count);
    noteOdds(features, odds);
    features[F.copiedName] = query.isName(place) ? 1 : 0;
    addGuess(options, start, end, options.unitsFor([word]), features, 'copied');
    start = end;
  }
  if (pieces.length > 1 && pieces.length <= LONGEST_NAME && pieces.every(({ text }) => isUnspaced(text))) {
    addSpellings(options, query, 0, pieces.length, 0);
  }

  pieces.forEach(({ text }, at) => {
    const count = countOf(source, options.words[at]);
    const isPart = !query.words.some((word) => word.text === text);
    if (isPart && count <= 1 && text.length >= 5) addSpellings(options, query, at, at + 1, count);
    const unlinked = unlinkedShare(source, options.words[at]);
    if (unlinked < LEAST_UNLINKED) return;
    const features = noFeatures();
    features[F.dropped] = 1;
    features[F.droppedShare] = Math.log(unlinked);
    addGuess(options, at, at + 1, [], features, 'attested');
  });
}

export function addOtherForms(options: Options): void {
  const { forms, lexicon } = options.system;
  for (const best of options.bySpan()) {
    for (const option of best.slice(0, best[0].end - best[0].start > 2 ? 0 : options.breadth.varied)) {
      const last = option.units.length - 1;
      if (last < 0 || option.basis === 'copied' || joinsOfUnit(option.units[last]) & JOINS_LEFT) continue;
      const isKnown = (text: string): boolean => lexicon.target.vocabulary.find(text) >= 0;
      const unit = option.units[last];
      const others = likeliestForms(forms, options.textOf(unit), joinsOfUnit(unit) & JOINS_RIGHT, isKnown);
      for (const { text, joins, share } of others.slice(0, MOST_FORMS)) {
        const features = option.features.slice();
        features[F.otherForm] = 1;
        features[F.otherFormShare] = Math.log(share);
        features[F.otherFormOfKnown] = features[F.rarity] > 0 ? -Math.log(features[F.rarity]) : 0;
        options.add({ ...option, units: option.units.with(last, options.unitFor(text, joins)), features });
      }
    }
  }
}

export function addFillers(options: Options): void {
  for (const best of options.bySpan()) {
    const bare = best.filter(
      ({ anchors, start, end, features }) =>
        anchors[0] >= 0 &&
        end - start < options.pieces.length &&
        end - start <= 3 &&
        (features[F.rarity] === 0 || features[F.rarity] > 1 / WELL_ATTESTED),
    );
    for (const option of bare.slice(0, options.breadth.filled)) {
      for (const { units, share } of options.system.fillers) {
        const features = option.features.slice();
        features[F.filler] = 1;
        features[F.fillerShare] = Math.log(share);
        features[F.fillerOfKnown] = features[F.rarity] > 0 ? -Math.log(features[F.rarity]) : 0;
        options.add({
          ...option,
          units: [...units, ...option.units],
          anchors: [...units.map(() => -1), ...option.anchors],
          features,
        });
      }
    }
  }
}
