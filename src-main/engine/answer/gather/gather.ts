/** The first stage: every source's candidates for a term, merged by text. What it returns is plain data. */
import type { Languages } from '../../languages/index.ts';
import type { Loan } from '../../statistical/decoding/attested-options.ts';
import type { Query } from '../../statistical/query.ts';
import { numbersIn } from '../../text/codes.ts';
import { fold } from '../../text/fold.ts';
import { wordsIn } from '../../text/tokens.ts';
import { hasOwnWording, isAttested, isPieceOnly, type Knowledge, timesSeen } from '../knowledge.ts';
import { denialLoans } from './denial-loans.ts';
import { dictionaryLoans } from './dictionary-loans.ts';
import { entriesInside, ignoredIn, loansOf, type Prescription, prescriptionsFor } from './house-wording.ts';
import { inflectedSuggestions } from './inflected.ts';
import { withoutNonWords } from './non-words.ts';
import { type Candidate, decodeAll, newCandidate, poolOf } from './pool.ts';
import { repairerFor } from './repair.ts';
import type { Question, Sources, Trained } from './sources.ts';
import { type Spotting, spottingOf } from './spotted.ts';
import { type Suggestion, suggestionsFor } from './suggestions.ts';
import { isInTargetLanguage } from './target-language.ts';
import { type VariantMatch, variantsOf } from './variants.ts';

const MOST_BY_ANALOGY = 10;
/** Where so many of the most promising candidates have an entry's wording, the term base keeps to it. */
const LEADING = 3;
/** Counts over fewer pairs than this are noise beside an exact analogy, and only speak where there is none. */
const LEAST_FOR_STATISTICS = 30;

export interface Gathered {
  /** `analogy` where there is no model, or one that learned from too little. */
  method: 'ranker' | 'analogy';
  variants: VariantMatch[];
  candidates: Candidate[];
  /** Where segments of a memory hold the term. */
  spotting?: Spotting;
  /** What every decoder was offered for parts of the term: by pairs newer than the model, and by other sources. */
  loans: { recent: Loan[]; other: Loan[] };
  /** The parts that the term base words otherwise than the references would. */
  prescriptions: Prescription[];
  /** Where a language model is heard: the parts that are entries, and that the generators word as those do. */
  houseWording: Prescription[];
  /** Whether the term seems to be written in the language that it should be translated into. */
  isInTargetLanguage: boolean;
}

export function loansFor(query: Query, knowledge: Knowledge, languages: Languages): Loan[] {
  const lend = (each: Query): Loan[] => (knowledge.library ? dictionaryLoans(each, knowledge.library) : []);
  return [...lend(query), ...denialLoans(query, knowledge, languages, lend)];
}

function byAnalogy(
  term: string,
  suggestions: readonly Suggestion[],
  { analogist, habits }: Sources,
  { only, checkpoint }: Question,
): Candidate[] {
  if (!habits) return [];
  // While there is no model, recursion widens analogy. Asked for by name, it keeps to analogies between entries.
  const analogies = analogist.candidates(term, { recursion: !only, checkpoint });
  // On letters, digits shuffle like anything else: 3101 can come out as 1013.
  const faithful = /\d/.test(term) ? analogies.filter(({ text }) => numbersIn(text) === numbersIn(term)) : [];
  const found = (faithful.length > 0 ? faithful : analogies).map((analogy) => ({
    ...newCandidate(analogy.text),
    analogy,
  }));
  const isKnown = (word: string): boolean => habits().words.has(word);
  const pool: Candidate[] =
    found.length === 0
      ? []
      : withoutNonWords(found, {
          term,
          unknown: wordsIn(term).filter((word) => !isKnown(word)).length,
          isKnown,
        });
  for (const suggestion of suggestions.filter(({ kind }) => kind === 'reference' || kind === 'word')) {
    const text = fold(suggestion.text);
    const candidate = pool.find((each) => each.text === text) ?? pool[pool.push(newCandidate(text)) - 1];
    candidate.suggestions.push(suggestion);
  }
  return pool;
}

function byEveryGenerator(
  query: Query,
  suggestions: readonly Suggestion[],
  loans: readonly Loan[],
  { analogist, languages, trained }: Sources & { trained: Trained },
  { checkpoint }: Question,
): Candidate[] {
  const { term, words } = query;
  const { knowledge, decoders, effort } = trained;
  const options = {
    recursion: false,
    subTerms: knowledge.subTerms.length > 0,
    budget: effort.analogies,
    checkpoint,
  };
  const analogies = knowledge.components.analogy
    ? analogist.candidates(term, options).slice(0, MOST_BY_ANALOGY)
    : [];
  const translations = decodeAll(query, knowledge, decoders, loans, effort);
  const suggested = new Set(suggestions.flatMap(({ text }) => wordsIn(fold(text))));
  return withoutNonWords(
    poolOf(
      query,
      { analogies, translations, suggestions },
      effort.candidates,
      repairerFor(term, languages.target),
    ),
    {
      term,
      unknown: words.filter(({ text }) => timesSeen(knowledge, text) === 0).length,
      isKnown: (word) => isAttested(knowledge, word) || suggested.has(word),
      isPiece: (word) => isPieceOnly(knowledge, word),
    },
  );
}

function isInKnownScript(term: string, { letters: known }: Knowledge): boolean {
  const letters = term.match(/\p{L}/gu) ?? [];
  return 2 * letters.filter((letter) => known.has(letter)).length >= letters.length;
}

function isTooSmall({ targets, memory, library }: Knowledge): boolean {
  return targets.size < LEAST_FOR_STATISTICS && !memory && !library;
}

export function gather(query: Query, question: Question, sources: Sources): Gathered {
  const { term, isEntry, only, opinion, checkpoint } = question;
  const trained = only ? undefined : sources.trained;
  const variants = isEntry || only ? [] : variantsOf(term, sources);
  const suggestions = only
    ? []
    : [
        ...suggestionsFor(term, sources, checkpoint),
        ...inflectedSuggestions(term, variants, trained?.knowledge.inflections ?? []),
      ];
  const parts =
    opinion || trained?.knowledge.leans
      ? entriesInside(query, (source) => sources.analogist.known(source), trained?.knowledge.inflections)
      : [];
  const common = {
    variants,
    loans: { recent: [], other: [] },
    prescriptions: [],
    houseWording: opinion ? parts : [],
    isInTargetLanguage: false,
  };
  if (!trained || isTooSmall(trained.knowledge)) {
    const candidates = byAnalogy(query.term, suggestions, sources, question);
    if (!trained || candidates.length > 0) return { ...common, method: 'analogy', candidates };
  }

  const { knowledge } = trained;
  const { library, leans } = knowledge;
  const prescriptions = library && leans ? prescriptionsFor(query, parts, library) : [];
  const recent = trained.recent?.loansFor(query) ?? [];
  const other = [...loansFor(query, knowledge, sources.languages), ...loansOf(prescriptions)];
  const isHeld = isEntry || variants.length + suggestions.length + recent.length > 0;
  // A term in another script has nothing to do with this term base, and is best not answered.
  const isAnswered = isHeld || other.length > 0 || isInKnownScript(query.term, knowledge);
  const candidates = isAnswered
    ? byEveryGenerator(query, suggestions, [...recent, ...other], { ...sources, trained }, question)
    : [];
  // In a large term base most words are entries, and are often worded otherwise inside a term: kidney, rénal.
  const isKept = (part: Prescription): boolean =>
    candidates
      .slice(0, hasOwnWording(knowledge) ? LEADING : 1)
      .every(({ text }) => ignoredIn([part], text).length === 0);
  const spotting = spottingOf(term, candidates, sources);
  return {
    method: 'ranker',
    spotting,
    variants,
    candidates,
    houseWording: common.houseWording.filter((part) => prescriptions.includes(part) || isKept(part)),
    loans: { recent, other },
    prescriptions,
    isInTargetLanguage: !isHeld && !spotting && isInTargetLanguage(query, knowledge),
  };
}
