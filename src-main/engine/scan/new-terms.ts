/** Lists what looks like a term in a text and is not in the term base. */
import { fold } from '../text/fold.ts';
import { append, commonest, increment } from '../text/tally.ts';
import { chooseCandidates, LEAST_SCORE, type Scored } from './candidates.ts';
import type { EverydayWords } from './everyday-words.ts';
import type { Candidate } from './findings.ts';
import type { ReferenceTerm } from '../matching/terms/term.ts';
import { type KnownMatch, outermost } from '../matching/terms/uses.ts';
import type { Network } from './network.ts';
import { keyOf, type Passage, type Stretch } from '../matching/terms/passage.ts';
import { forEachPhrase, type Phrase } from './phrases.ts';
import type { Survey } from './survey.ts';
import { wordTokens } from '../matching/terms/words.ts';

/** Above these log odds a candidate is worth showing unasked. */
const LIKELY = -2.2;
/** Where little is known, all the odds are low. The best are shown all the same, one for so many tokens. */
const TOKENS_PER_LIKELY = 30;
/** The least that is granted to a term that the text takes the trouble to abbreviate, and to its abbreviation. */
const ABBREVIATED = -0.5;
/**
 * For a term of the memories: the share that the text's own odds keep beside the memory's, and what puts the memory's on
 * their scale, there and where it speaks alone.
 */
const REMEMBERED = { own: 0.5, shift: -1, alone: -1.7 };

export interface Search {
  network: Network;
  dictionary: EverydayWords;
  /** Abbreviations and their full forms, in the tokens of `survey.words`. */
  abbreviated: readonly Stretch[];
  /** By folded text: the log odds of the terms of the memories. */
  remembered: ReadonlyMap<string, number>;
  /** The keys of phrases that are never listed. */
  ignored: ReadonlySet<string>;
  queued: readonly string[];
  onShare: (done: number) => void;
}

interface Option extends Scored {
  /** Folded. */
  key: string;
  queued?: boolean;
  held?: KnownMatch<ReferenceTerm>;
}

/** The network has learned from disorders and signs alone. A memory also knows the terms of labels and studies. */
function withMemory(odds: number, past: number | undefined): number {
  if (past === undefined) return odds;
  const { own, shift, alone } = REMEMBERED;
  return Math.max(odds, own * odds + (1 - own) * past + shift, past + alone);
}

/** Best first. */
export function findNewTerms(survey: Survey, search: Search): Candidate[] {
  const { words, termhood } = survey;
  const { network, dictionary, remembered, ignored } = search;
  const knownUntil = new Int32Array(words.ids.length);
  for (const { start, end } of survey.known.map((use) => survey.inWords(use)))
    knownUntil.fill(end, start, end);
  const idOf = ({ start, end }: Stretch): string => words.ids.subarray(start, end).join();
  const isNew = ({ start, end }: Stretch): boolean => end > knownUntil[start];

  const options = new Map<string, Option>();
  const consider = ({ starts: all, length }: Phrase, vouched = false, queued = false): Option | undefined => {
    const starts: number[] = [];
    for (const start of all)
      if (isNew({ start, end: start + length }) && start >= (starts.at(-1) ?? -length) + length)
        starts.push(start);
    if (starts.length === 0) return undefined;
    const use = { start: starts[0], end: starts[0] + length };
    const past = remembered.size > 0 ? remembered.get(fold(words.textOf(use))) : undefined;
    const score = withMemory(termhood.score({ starts, length }, network), past);
    if (score < LEAST_SCORE && !vouched) return undefined;
    const key = fold(words.textOf(use));
    if (ignored.has(keyOf(words.textOf(use))) && !queued) return undefined;
    options.set(idOf(use), { starts, length, score, vouched, key, queued });
    return options.get(idOf(use));
  };
  forEachPhrase(words, consider, search.onShare);

  // A terminology's word counts inside a longer term of theirs only where it has made its own case.
  const isWhole = (use: Stretch): boolean =>
    words.spanOf(survey.inWords(use)).join() === survey.passage.spanOf(use).join();
  const referred = survey.referred.filter(isWhole);
  const outer = new Set(outermost(referred));
  const byId = new Map<string, KnownMatch<ReferenceTerm>[]>();
  for (const use of referred) append(byId, idOf(survey.inWords(use)), use);
  for (const [id, uses] of byId) {
    const { start, end } = survey.inWords(uses[0]);
    const phrase = { length: end - start, starts: uses.map((use) => survey.inWords(use).start) };
    const vouched = uses.some((use) => outer.has(use));
    const option = options.get(id) ?? consider(phrase, vouched);
    if (option && ignored.has(keyOf(uses[0].terms[0].text))) options.delete(id);
    else if (option) Object.assign(option, { vouched, held: uses[0] });
  }
  for (const use of search.abbreviated) {
    const option = options.get(idOf(use)) ?? consider(phraseOf(words, words.textOf(use)), true);
    if (option) Object.assign(option, { vouched: true, score: Math.max(option.score, ABBREVIATED) });
  }
  for (const term of search.queued) {
    const phrase = phraseOf(words, term);
    if (phrase.starts.length === 0) continue;
    const id = idOf({ start: phrase.starts[0], end: phrase.starts[0] + phrase.length });
    const option = options.get(id) ?? consider(phrase, true, true);
    if (option) Object.assign(option, { vouched: true, queued: true });
  }

  const fresh = words.echoes.filter((echo) => echo === 0).length;
  return chooseCandidates(words, [...options.values()]).map((option, place) => {
    const { starts, length, score, vouched, key, held, queued = false } = option;
    const uses = starts.map((start) => ({ start, end: start + length }));
    // A terminology also has "left" and "all", which no translator needs to settle.
    const isEveryday = [key, fold(held?.terms[0].text ?? key)].some((word) => dictionary.isSeldomNoun(word));
    const isAmongBest = (place + 1) * TOKENS_PER_LIKELY <= fresh;
    return {
      term: spellingOf(words, uses),
      count: uses.length,
      spans: uses.map((use) => words.spanOf(use)),
      context: words.sentenceAround(uses[0]),
      likely: queued || score > LIKELY || ((isAmongBest || vouched) && !isEveryday),
      ...(queued && { queued }),
      ...(held && heldBy(held, key)),
    };
  });
}

/** Every place where a term stands. */
function phraseOf({ ids, vocabulary }: Passage, term: string): Phrase {
  const tokens = wordTokens(term).map(({ text }) => vocabulary.find(keyOf(text)));
  const starts: number[] = [];
  if (tokens.includes(-1)) return { length: tokens.length, starts };
  for (let at = ids.indexOf(tokens[0]); at >= 0; at = ids.indexOf(tokens[0], at + 1))
    if (tokens.every((id, nth) => ids[at + nth] === id)) starts.push(at);
  return { length: tokens.length, starts };
}

function heldBy({ terms }: KnownMatch<ReferenceTerm>, key: string): Partial<Candidate> {
  const [{ text }] = terms;
  return {
    references: [...new Set(terms.map(({ reference }) => reference))],
    translations: [...new Map(terms.map(({ translation }) => [fold(translation), translation])).values()],
    ...(fold(text) !== key && { heldAs: text }),
  };
}

/** The usual spelling inside a sentence, where a capital means something. */
export function spellingOf(passage: Passage, uses: readonly Stretch[]): string {
  const spellings = new Map<string, number>();
  for (const use of uses) if (!passage.opens[use.start]) increment(spellings, passage.textOf(use));
  if (spellings.size > 0) return commonest(spellings, 1)[0];
  const [first] = uses;
  const [text, word] = [passage.textOf(first), passage.written[passage.ids[first.start]]];
  const rest = text.slice(word.length);
  return /\p{Lu}/u.test(rest) ? text : word + rest;
}
