/** What is so of a candidate whatever its score: the facts that `decide` has rules for. */
import { reversalsFor, type Side } from '../../checks/discrepancies.ts';
import { areTied } from '../../checks/ties.ts';
import type { Pair } from '../../proposal.ts';
import type { Query } from '../../statistical/query.ts';
import { isAcronym } from '../../text/codes.ts';
import { fold } from '../../text/fold.ts';
import { isWord, type Token, wordsIn } from '../../text/tokens.ts';
import type { Gathered } from '../gather/gather.ts';
import { forbiddenIn, ignoredIn } from '../gather/house-wording.ts';
import { type Candidate, isReferenceEntry } from '../gather/pool.ts';
import type { Question, Sources } from '../gather/sources.ts';
import { learnedIn, timesSeen, unattestedAcronyms } from '../knowledge.ts';
import { dictionaryWordsFor } from './dictionary-words.ts';
import { translatableIn } from './features.ts';

export interface Traits {
  /** Folded. */
  text: string;
  /** It says the opposite, or has a wording that the term base forbids. */
  barred: boolean;
  /** It lacks the term base's wording for a part, or copies words that the entries all translate. */
  overruled: boolean;
  /** The folded entries for parts of the term whose wording it lacks. Only a language model's answer is held to them. */
  ignores: Pair[];
  isInTargetLanguage: boolean;
  /** It has a word that none of the term base's translations has. */
  hasNewWord: boolean;
  /** Set where only a language model gave it: how many words of the term, and of its own, nothing accounts for. */
  fromModel?: { leftOut?: number; added?: number };
  /** It follows a pair that is newer than the model. */
  isRecent: boolean;
  /** Where a terminology has it for this term: the place of the first that does, in the user's order. */
  reference?: number;
  /** The words of the term whose translation in it only a general dictionary vouches for, as they are folded. */
  fromDictionary: string[];
  /** It is a general dictionary's translation of the whole term, and none of the user's entries or segments has it. */
  isGeneralWord: boolean;
  /** It keeps an acronym that no translation has kept; it keeps a word that is in no entry, or the whole term. */
  copies: { acronym: boolean; word: boolean };
  /** The term is an abbreviation, and this is the same again, which nothing attests for the whole of it. */
  isBareCopy: boolean;
  /** It stands for the term in segments of a memory. */
  isSpotted: boolean;
  /** It is an entry's translation in the term's form. */
  isInflected: boolean;
  /** An analogy between three of the term base's own entries gives it, and it is no copy. */
  byOwnAnalogy: boolean;
}

/** From this certainty on, a denial or a word part that is reversed bars a candidate. Below it, it is only warned of. */
const PLAINLY_REVERSED = 0.5;
/** A term of which the entries translate more than this share of words is no name. A large term base has more names. */
const ORDINARY = { alone: 0.7, leaning: 0.3 };

/** `isOpposite` tells whether the entries' own contrasts speak against a candidate. */
export function traitsFor(
  query: Query,
  { term: written, isAbbreviation: isListedShort, forbidden = new Map() }: Question,
  { loans, prescriptions, houseWording, isInTargetLanguage }: Gathered,
  sources: Sources,
): (candidate: Candidate, isOpposite: boolean, hasNewWord?: boolean) => Traits {
  const { term, words, codes } = query;
  const { languages, referenceIndex } = sources;
  const knowledge = sources.trained?.knowledge;
  const sideFor = (folded: string, all: readonly Token[]): Side => ({
    written: folded,
    folded,
    words: all.filter(({ text }) => isWord(text)),
  });
  const source = sideFor(term, words);
  const reversals = reversalsFor(source, languages, knowledge && learnedIn(knowledge));
  const translatable = knowledge ? translatableIn(query, knowledge) : [];
  const isOrdinary =
    translatable.length > Math.max(1, ORDINARY[knowledge?.leans ? 'leaning' : 'alone'] * source.words.length);
  // A small glossary cannot teach the ranker how seldom an ordinary word stays untranslated.
  const ordinary = words
    .filter((word) => knowledge?.leans && translatable.includes(word.text) && query.isUnnamed(word))
    .map(({ text }) => text);
  const ownLexicons = [knowledge?.generator.words, knowledge?.memory].flatMap(
    (system) => system?.lexicon ?? [],
  );
  const acronyms = knowledge ? unattestedAcronyms(codes, knowledge).map(({ text }) => fold(text)) : [];
  const unknown = source.words
    .filter((word) => knowledge && !query.isCode(word) && timesSeen(knowledge, word.text) === 0)
    .map(({ text }) => text);
  const recent = loans.recent.map((loan) => loan.words.map(({ text }) => text).join(''));
  const isAbbreviation = isListedShort || isAcronym(written);
  const isListed = referenceIndex?.holding(term).some((entry) => entry.source === written) ?? false;
  const dictionaryWords = dictionaryWordsFor(query, loans.other, sources);

  return (candidate, isOpposite, hasNewWord = false) => {
    const { text, suggestions, analogy } = candidate;
    // A compound hides the words that it was joined from.
    const joined =
      candidate.derivation && candidate.derivation.text !== text ? wordsIn(candidate.derivation.text) : [];
    const keeps = (list: string[]): boolean =>
      suggestions.length === 0 &&
      list.some((each) => joined.includes(each) || candidate.words.some((word) => word.text === each));
    const isReversed = (): boolean =>
      reversals(sideFor(text, candidate.words)).some(({ certainty }) => certainty >= PLAINLY_REVERSED);
    const [support, isReference] = [analogy?.supports.at(0), isReferenceEntry(candidate)];
    const isBareCopy = isAbbreviation && text === term && suggestions.length === 0;
    return {
      text,
      isBareCopy,
      barred:
        isOpposite || forbiddenIn(forbidden, term, text) !== undefined || (!isReference && isReversed()),
      overruled:
        ignoredIn(prescriptions, text).length > 0 ||
        (isOrdinary && text === term && suggestions.length === 0) ||
        (isBareCopy && isListed) ||
        keeps(ordinary),
      ignores: ignoredIn(houseWording, text).map(({ entries }) => entries[0]),
      isInTargetLanguage,
      hasNewWord,
      isRecent: recent.some((wording) => text.replaceAll(' ', '').includes(wording)),
      reference: isReference ? referenceIndex?.placeOf(term, text) : undefined,
      fromDictionary: dictionaryWords(candidate),
      isGeneralWord:
        suggestions.length > 0 &&
        suggestions.every(({ kind }) => kind === 'word') &&
        !areTied(ownLexicons, term, text, () => true),
      copies: {
        acronym: keeps(acronyms),
        word: keeps(unknown) || (text === term && suggestions.length === 0),
      },
      isSpotted: suggestions.some(({ kind }) => kind === 'spotted'),
      isInflected: suggestions.some(({ kind }) => kind === 'inflected'),
      byOwnAnalogy:
        support !== undefined &&
        text !== term &&
        [support.x, support.y, support.z].every(({ pair }) => pair && !pair.reference),
    };
  };
}

/** Whether it stands as a terminology's entry, above the proposals. */
export function isReferenceTier({ reference, barred, overruled }: Traits): boolean {
  return reference !== undefined && !barred && !overruled;
}
