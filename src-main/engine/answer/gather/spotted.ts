/** The wordings that stand for the term inside the segments of the memories, each in the form of an entry. */
import { oneFor } from '../../../core/memoise.ts';
import type { MemoryEvidence } from '../../proposal.ts';
import { Affinities } from '../../spotting/affinities.ts';
import type { Support } from '../../spotting/spans.ts';
import { evidenceOf, type Expectation, type Spot, Spotter, type Vote } from '../../spotting/spotter.ts';
import { fold } from '../../text/fold.ts';
import { commonest, highest, increment } from '../../text/tally.ts';
import { isUnspaced, isWord, wordsIn } from '../../text/tokens.ts';
import { isAttested as isKnown, type Knowledge, timesSeen } from '../knowledge.ts';
import { type Nouns, nounsOf } from '../nouns.ts';
import { declined } from './base-form.ts';
import { type Candidate, promiseOf } from './pool.ts';
import type { Sources } from './sources.ts';

export interface Spotted {
  /** As it would be written in an entry. */
  text: string;
  /** Of all the segments' votes, and of the surest segment's. */
  share: number;
  surest: number;
  /** In the surest segment. */
  support: Support;
  mayBeInflected: boolean;
  /** Where it rests on one segment, in which nothing but its place speaks for it, or it translates more than the term. */
  doubt?: 'place' | 'wider';
  evidence: MemoryEvidence[];
}

export interface Spotting {
  /** How many were read. */
  segments: number;
  spotted: Spotted[];
}

const MOST_EXPECTED = 8;
/** As many as a reader takes in beside the other evidence. */
export const SEGMENTS_SHOWN = 3;
const LEAST_SHARE = 0.02;
const AGREEING_SEGMENTS = 2.5;
const LONE_SEGMENT = 1.5;
const LEAST_SUPPORT = 0.15;
const MOST_SHARED = 0.7;

const segmentsBehind = (votes: readonly Vote[]): number => votes.reduce((sum, { share }) => sum + share, 0);

const spotters = oneFor((_: Knowledge) => new Map<string | undefined, Spotter>());

/** Undefined without a memory. */
export function spotterFor(knowledge: Knowledge, language: string | undefined): Spotter | undefined {
  const { memory, generator, library } = knowledge;
  const kept = spotters(knowledge);
  if (memory && !kept.has(language)) {
    const others = [generator.words, ...(library ? [library.generator.words] : [])];
    kept.set(language, new Spotter(new Affinities(memory, others, library?.referenceIndex), language));
  }
  return kept.get(language);
}

export function expectedOf(pool: readonly Candidate[]): Expectation[] {
  const leading = highest(pool, promiseOf, MOST_EXPECTED);
  const all = leading.reduce((sum, candidate) => sum + promiseOf(candidate), 1e-9);
  return leading.map((candidate) => ({ text: candidate.text, share: promiseOf(candidate) / all }));
}

/** Without the capitals that only a heading or the start of a sentence gave it. */
function asInsideSentence({ text, start, occurrence }: Vote, term: string, wording: Wording): string {
  const { target, tokens } = occurrence.segment;
  const isShouted = target === target.toUpperCase() && term !== term.toUpperCase();
  const opens = !/[\p{L},(] ?$/u.test(target.slice(0, tokens.target[start].start));
  // A word may have been broken at the end of a line.
  const words = (isShouted ? text.toLowerCase() : text)
    .replace(/(?<=\p{Ll})- (?=\p{Ll}{5})/gu, '')
    .split(' ');
  const { nouns } = wording;
  const isNoun = (word: string, at: number): boolean =>
    Boolean(wording.languages.target?.capitalisesNouns) &&
    (/^\p{Lu}/u.test(words[at + 1] ?? '') && !isShouted
      ? word.includes('-') || (nouns?.isNoun(fold(word)) === true && nouns.knows(fold(word)))
      : (nouns?.isNoun(fold(word)) ?? at + 1 === words.length));
  return words
    .map((word, at) => {
      const isName = wordsIn(term).some((own) => /^\p{Lu}/u.test(own) && wordsIn(word)[0] === own);
      if (isShouted) return isNoun(word, at) ? word[0].toUpperCase() + word.slice(1) : word;
      const isCompound = wording.languages.target?.capitalisesNouns && /-\p{Lu}/u.test(word);
      const isPlain =
        at === 0 && opens && !isCompound && /^\p{Lu}(?:\p{Ll}|')/u.test(word) && !/^[^-]+\p{Lu}/u.test(word);
      return isPlain && !isName && !isNoun(word, at) ? word[0].toLowerCase() + word.slice(1) : word;
    })
    .join(' ');
}

/** What it takes to give a spot the form of an entry. The tests take folded words. */
export interface Wording extends Pick<Sources, 'languages'> {
  nouns: Nouns | undefined;
  spotter: Spotter;
  isInSource: (word: string) => boolean;
  /** Whether a target word stands anywhere, and whether in an entry or a dictionary, which have base forms. */
  isAttested: (word: string) => boolean;
  isInEntries: (word: string) => boolean;
  /** These are base forms too. */
  expected?: readonly Expectation[];
}

export function baseFormsFor(
  term: string,
  wording: Wording,
): (spot: Spot) => Pick<Spotted, 'text' | 'mayBeInflected'> {
  const { spotter, languages, isInSource, isAttested, isInEntries, expected = [] } = wording;
  const [nouns, declension] = [wording.nouns, languages.target?.declension];
  const singulars = wordsIn(fold(term)).map((word) =>
    (languages.source?.plurals ?? []).flatMap(([plural, singular]) =>
      word.length > plural.length + 2 && word.endsWith(plural)
        ? word.slice(0, -plural.length) + singular
        : [],
    ),
  );
  const isPlural = singulars.flat().some(isInSource);
  const isSingular = !isPlural && languages.source?.plurals !== undefined && singulars.at(-1)?.length === 0;
  const isBase = (word: string): boolean => !isWord(word) || isUnspaced(word) || isInEntries(word);
  const baseOf = (vote: Vote, isOnce: boolean): { text: string; isSettled: boolean } => {
    const text = asInsideSentence(vote, term, wording);
    if (spotter.forms.building.inflects || fold(text) === fold(term)) return { text, isSettled: true };
    const before = vote.occurrence.segment.tokens.target.slice(0, vote.start).map((token) => token.text);
    if (nouns && declension)
      return declined(text, before, { declension, nouns, isPlural, isSingular, isOnce, isAttested });
    if (wordsIn(fold(text)).every(isBase)) return { text, isSettled: true };
    const own = expected.find((each) => spotter.keyOf(each.text) === vote.key)?.text;
    return { text: own === undefined || own === fold(text) ? text : own, isSettled: own !== undefined };
  };
  return ({ votes }) => {
    const [shares, unsettled] = [new Map<string, number>(), new Set<string>()];
    const isOnce = segmentsBehind(votes) < AGREEING_SEGMENTS;
    for (const vote of votes) {
      const { text, isSettled } = baseOf(vote, isOnce);
      increment(shares, text, isSettled ? vote.share : vote.share / 2);
      if (!isSettled) unsettled.add(text);
    }
    const [text] = commonest(shares, 1);
    return { text, mayBeInflected: unsettled.has(text) };
  };
}

export function doubtOf({ votes }: Spot): Spotted['doubt'] {
  if (segmentsBehind(votes) > LONE_SEGMENT) return undefined;
  const { covers, isCovered, isShared } = votes[0].support;
  return covers + isCovered < LEAST_SUPPORT ? 'place' : isShared > MOST_SHARED ? 'wider' : undefined;
}

/** Undefined where no segment holds the term. `pool` is what the generators made of it. */
export function spottingOf(term: string, pool: readonly Candidate[], sources: Sources): Spotting | undefined {
  const knowledge = sources.trained?.knowledge;
  const spotter = knowledge && sources.concordance && spotterFor(knowledge, sources.languages.direction?.to);
  const occurrences = spotter?.occurrencesOf(term, sources.concordance!(term)) ?? [];
  if (!knowledge || !spotter || occurrences.length === 0) return undefined;
  const expected = expectedOf(pool);
  const baseFormOf = baseFormsFor(term, {
    languages: sources.languages,
    nouns: nounsOf(sources),
    spotter,
    expected,
    isInSource: (word) =>
      timesSeen(knowledge, word) > 0 || Boolean(sources.referenceIndex?.holding(word).length),
    isAttested: (word) => isKnown(knowledge, word),
    isInEntries: (word) => isKnown({ ...knowledge, memory: undefined }, word),
  });
  const byText = new Map<string, Spotted>();
  for (const spot of spotter.spot(occurrences, expected).filter(({ share }) => share >= LEAST_SHARE)) {
    const [{ share: surest, support }] = spot.votes;
    const [base, { share }] = [baseFormOf(spot), spot];
    const same = byText.get(fold(base.text));
    const evidence = spot.votes.slice(0, SEGMENTS_SHOWN).map(evidenceOf);
    if (same) same.share += share;
    else byText.set(fold(base.text), { ...base, share, surest, support, doubt: doubtOf(spot), evidence });
  }
  return { segments: occurrences.length, spotted: [...byText.values()] };
}
