/** Makes a glossary of segments: finds the terms of their source, and spots the translation of each. */
import type { Direction } from '../../../core/languages.ts';
import type { OnProgress } from '../../../core/progress.ts';
import { extracted } from '../../answer/decide/decide.ts';
import { harmsIn, ofSpotted } from '../../answer/explain/warnings.ts';
import { baseFormsFor, doubtOf, SEGMENTS_SHOWN } from '../../answer/gather/spotted.ts';
import { foldPair } from '../../answer/knowledge.ts';
import { nounsIn, nounsOf } from '../../answer/nouns.ts';
import { SHIPPED } from '../../components.ts';
import { languagesOf } from '../../languages/index.ts';
import type { ReferenceIndex } from '../../matching/reference-index.ts';
import { WordForms } from '../../matching/terms/word-forms.ts';
import type { Proposal, Segment } from '../../proposal.ts';
import { Affinities } from '../../spotting/affinities.ts';
import { evidenceOf, type Spot, Spotter } from '../../spotting/spotter.ts';
import { corpusOf } from '../../statistical/aligning/corpus.ts';
import { inWords, linksOf } from '../../statistical/generator.ts';
import { learnLexicon, learnStemLexicon } from '../../statistical/tables/lexicon.ts';
import { fold } from '../../text/fold.ts';
import { append, evenly, highest } from '../../text/tally.ts';
import { isWord, wordsIn } from '../../text/tokens.ts';
import { termsOfBothSides } from './both-sides.ts';
import type { PastTerm } from './past-terms.ts';

export interface ExtractedPair {
  source: string;
  /** How many segments hold the term. */
  count: number;
  /** Its translation, with the segments that show it. */
  proposal: Proposal;
}

export interface Extraction {
  direction: Direction;
  referenceIndex?: ReferenceIndex;
  /** Whether the term base translates a term already, and whether it forbids a translation of it. */
  isKnown: (term: string) => boolean;
  isForbidden: (term: string, translation: string) => boolean;
  most: number;
  onProgress?: OnProgress;
}

/** So many terms are tried for each that is wanted, and so many at least, so that a shorter list is the start of a longer. */
const TRIED = { each: 3, least: 1500 };
const SEGMENTS_READ = 30;
/** A translation that is less sure than this is not worth a reviewer's glance. */
const LEAST_PROBABILITY = 0.4;
/** In the order of the list, doubt about the translation counts this much more than doubt that it is a term. */
const DOUBT = 2;
/** A term's translation is a term too, which counts this much. One that is not even listed as such has these odds. */
const TRANSLATED = 0.5;
const UNLIKELY = -4;
/** Below this, most pairs are no terms. */
const LEAST_WORTH = -3;
const LONGER_FITS = 0.15;
/** A term that recurs must be translated consistently, so it comes a little sooner. */
const RECURRING = { weight: 0.3, enough: 10 };

/** One segment may be misaligned or freely translated, so without a second, its words must be borne out elsewhere. */
function probabilityOf({ share, votes }: Spot): number {
  const agreeing = votes.reduce((sum, vote) => sum + vote.share, 0);
  const { covers, isCovered } = votes[0].support;
  const doubt = 0.6 * (1 - (covers + isCovered) / 2) + 0.05;
  // Where segments differ, the commonest wording is no less a translation for that.
  return Math.sqrt(share * votes[0].share) * (1 - doubt ** Math.max(1, agreeing));
}

/** Where a term's singular is listed, its plural is not. */
function withoutPlurals(terms: readonly PastTerm[], forms: WordForms): PastTerm[] {
  const byText = new Map(terms.map((term) => [fold(term.text), term]));
  return terms.filter(({ text }) => {
    const words = fold(text).split(' ');
    const singulars = [
      ...words.flatMap((word, at) => forms.singularsOf(word).map((singular) => words.with(at, singular))),
      words.map((word) => forms.singularsOf(word).at(0) ?? word),
    ];
    return !singulars.some((singular) => singular.join(' ') !== fold(text) && byText.has(singular.join(' ')));
  });
}

/** Where a term and a longer one that holds it come out alike, one of them was cut wrongly. The better fit stays. */
function withoutMisfits<Each extends { pair: ExtractedPair; key: string; fit: number }>(
  found: readonly Each[],
): Each[] {
  const byKey = new Map<string, Each[]>();
  for (const each of found) append(byKey, each.key, each);
  const wordsOf = ({ pair }: Each): string[] => wordsIn(fold(pair.source)).filter(isWord);
  const holds = (longer: Each, shorter: Each): boolean =>
    wordsOf(shorter).every((word) => wordsOf(longer).includes(word));
  const meritOf = (each: Each): number => each.fit + LONGER_FITS * wordsOf(each).length;
  return found.filter((each) => {
    const rivals = byKey.get(each.key)!.filter((other) => holds(other, each) || holds(each, other));
    return highest(rivals, meritOf, 1)[0] === each;
  });
}

/** Best first. The segments are tidy. */
export function extractPairs(segments: readonly Segment[], extraction: Extraction): ExtractedPair[] {
  const { direction, referenceIndex, isKnown, isForbidden, most, onProgress } = extraction;
  const translated = segments.filter(({ source, target }) => source !== target);
  const report = (stage: string, fraction: number) => (): void => onProgress?.({ stage, fraction });
  const corpus = corpusOf(inWords(translated.map((segment) => foldPair({ ...segment, concept: -1 }))));
  const links = linksOf(corpus, SHIPPED.packing, report('Matching the words of the segments', 0.2));
  const [lexicon, stems] = [learnLexicon, learnStemLexicon].map((learn) =>
    learn(corpus.source, corpus.target, links),
  );
  const spotter = new Spotter(new Affinities({ lexicon, stems }, [], referenceIndex), direction.to);

  const sides = termsOfBothSides(
    translated,
    direction,
    referenceIndex?.words ?? [],
    report('Looking for terms', 0.5),
  );
  const terms = withoutPlurals(sides.source, new WordForms(direction.from)).filter(
    ({ text }) => !isKnown(text),
  );
  const translations = new Map(sides.target.map(({ text, odds }) => [fold(text), odds]));

  const targets = translated.map(({ target }) => target);
  const languages = languagesOf(direction);
  const nouns = nounsOf({ languages, referenceIndex }) ?? nounsIn(targets, languages.target);
  const isInEntries = (word: string): boolean => referenceIndex?.hasTargetWord(word) ?? false;
  const words = {
    isInSource: (word: string) => corpus.source.vocabulary.find(word) >= 0,
    isAttested: (word: string) => corpus.target.vocabulary.find(word) >= 0 || isInEntries(word),
    isInEntries,
  };
  const tried = terms.slice(0, Math.max(TRIED.least, TRIED.each * most));
  const found = tried.flatMap(({ text: source, lines, alone, odds }, done) => {
    report('Finding their translations', 0.6 + (0.4 * done) / tried.length)();
    const holding = evenly(alone.length > 0 ? alone : lines, SEGMENTS_READ).map((line) => translated[line]);
    const spot = spotter.spot(spotter.occurrencesOf(source, holding)).at(0);
    if (!spot) return [];
    const base = baseFormsFor(source, { spotter, languages, nouns, ...words })(spot);
    const [probability, { key, support }] = [probabilityOf(spot), spot.votes[0]];
    const isUnfit = isForbidden(source, base.text) || harmsIn(source, base.text, languages).length > 0;
    if (probability < LEAST_PROBABILITY || isUnfit) return [];
    const proposal = extracted(base.text, probability, {
      warnings: ofSpotted([], { ...base, share: spot.share, doubt: doubtOf(spot) }),
      evidence: spot.votes.slice(0, SEGMENTS_SHOWN).map(evidenceOf),
    });
    // What stays as it is, is mostly a name or a code, and needs no entry.
    const isKept = wordsIn(fold(source)).join() === wordsIn(fold(base.text)).join();
    const recurrence = RECURRING.weight * Math.log(Math.min(RECURRING.enough, lines.length));
    const otherOdds = Math.max(
      UNLIKELY,
      ...spot.votes.map(({ text }) => translations.get(fold(text)) ?? UNLIKELY),
    );
    const worth =
      odds +
      TRANSLATED * otherOdds +
      DOUBT * Math.log(probability) +
      recurrence -
      Number(isKept) -
      Number(alone.length === 0);
    return {
      pair: { source, count: lines.length, proposal },
      worth,
      key,
      fit: support.covers + support.isCovered - support.isShared,
    };
  });
  return withoutMisfits(found)
    .filter(({ worth }) => worth >= LEAST_WORTH)
    .sort((a, b) => b.worth - a.worth)
    .slice(0, most)
    .map(({ pair }) => pair);
}
