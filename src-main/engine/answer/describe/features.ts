/** What the ranker knows of each candidate. */
import { oneFor } from '../../../core/memoise.ts';
import { breaks, contrastsFor } from '../../checks/contrasts.ts';
import { sideOf } from '../../checks/reading.ts';
import type { Loan } from '../../statistical/decoding/attested-options.ts';
import { F } from '../../statistical/decoding/features.ts';
import type { Query } from '../../statistical/query.ts';
import type { CopyOdds } from '../../statistical/tables/copying.ts';
import { scoreCharacters } from '../../text/character-model.ts';
import { missingFrom, numbersIn } from '../../text/codes.ts';
import { hashText, mix } from '../../text/hash.ts';
import { letterPairs, spellingSimilarity } from '../../text/similarity.ts';
import { increment, zeros } from '../../text/tally.ts';
import { isWord, type Token } from '../../text/tokens.ts';
import { type Candidate, type Decoded, SYSTEMS, systemsOf } from '../gather/pool.ts';
import type { Suggestion } from '../gather/suggestions.ts';
import { isAttested, isTranslatable, type Knowledge, learnedIn } from '../knowledge.ts';
import type { Nouns } from '../nouns.ts';
import { type Assessment, Assessor } from './assessment.ts';
import type { Languages } from '../../languages/index.ts';
import { numberChangeFor } from './plurals.ts';
import { type Respelling, respellingsFor } from './respellings.ts';

/** What is worked out once for a candidate, for the features to read. */
interface Facts extends Candidate {
  term: string;
  query: Query;
  /** The folded words of the term that look like names. */
  names: string[];
  /** Those that entries translate and never keep. */
  translatable: string[];
  knowledge: Knowledge;
  assessments: (Assessment | undefined)[];
  characters: number;
  libraryCharacters: number;
  similarity: number;
  agreement: number;
  allAnalogies: number;
  nouns: Nouns | undefined;
  respellings: Respelling[];
  /** Whether a plural is lost, -1, or added, 1. */
  numberChange: number;
  numbers: string;
  codes: Token[];
  opposite: boolean;
}

const flag = (holds: unknown): number => (holds ? 1 : 0);
const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
const stretch = ({ text, term, knowledge }: Facts): number =>
  Math.log((text.length + 2) / (term.length * knowledge.lengthRatio + 2));

const suggested =
  (kind: Suggestion['kind']) =>
  ({ suggestions }: Facts): number =>
    1 / (1 + (suggestions.find((suggestion) => suggestion.kind === kind)?.rank ?? Infinity));

/** Sums one kind of odds over the words that a candidate copies. */
const copying =
  (kind: keyof CopyOdds, counts: (query: Query, word: Token) => boolean = () => true) =>
  ({ query, words }: Facts): number =>
    query.copyOdds.reduce((sum, odds, at) => {
      const word = query.words[at];
      return sum + odds[kind] * flag(words.some(({ text }) => text === word.text) && counts(query, word));
    }, 0);

/** Whether every system that judges lists a piece of the word. */
function byAll(assessments: Facts['assessments'], { start, end }: Token, list: 'leftOut' | 'extra'): boolean {
  return assessments.every(
    (assessment) => !assessment || assessment[list].some((at) => at >= start && at < end),
  );
}

const OF_CANDIDATE = {
  byAnalogy: ({ analogy }) => flag(analogy?.count),
  analogies: ({ analogy }) => Math.log1p(analogy?.count ?? 0),
  analogyWeight: ({ analogy }) => Math.log1p(10 * (analogy?.weight ?? 0)),
  analogyShare: ({ analogy, allAnalogies }) => (analogy?.weight ?? 0) / (allAnalogies + 0.1),
  analogyDegree: ({ analogy }) => Math.min(6, analogy?.degree ?? 0),
  analogyCloseness: ({ analogy }) => analogy?.closeness ?? 0,
  analogyDerived: ({ analogy }) => Math.log1p(10 * (analogy?.derivedWeight ?? 0)),
  undecoded: ({ derivation }) => flag(!derivation),
  meanShare: ({ decoded }) => Math.log(decoded.reduce((sum, found) => sum + (found?.share ?? 0), 1e-4)),
  agreement: ({ agreement }) => agreement,
  characters: ({ characters }) => characters / 5,
  perCharacter: ({ characters, text }) => characters / (text.length + 1),
  length: ({ text }) => text.length / 5,
  wordCount: ({ words }) => words.length,
  stretch,
  distortion: (facts) => Math.abs(stretch(facts)),
  copy: ({ text, term }) => flag(text === term),
  copiedSpecies: ({ text, term, query }) => flag(text === term && query.isLikeSpecies),
  similarity: ({ similarity }) => similarity,
  taken: ({ text, knowledge }) => flag(knowledge.targets.find(hashText(text), text.length) >= 0),
  numbers: ({ text, numbers }) => flag(numbersIn(text) !== numbers),
  codes: ({ text, codes }) => missingFrom(text, codes).length,
  brackets: ({ text }) => flag(count(text, /[([（]/g) !== count(text, /[)\]）]/g)),
  commas: ({ text }) => count(text, /,/g),
  opposite: ({ opposite }) => flag(opposite),
  spelled: ({ derivation }) => derivation?.features[F.spelled] ?? 0,
  spelling: ({ derivation }) =>
    (derivation ? derivation.features[F.spelledFromLeft] + derivation.features[F.spelledFromRight] : 0) / 5,
  copied: ({ derivation }) => derivation?.features[F.copied] ?? 0,
  otherForms: ({ derivation }) =>
    derivation ? derivation.features[F.otherForm] + derivation.features[F.neighbour] : 0,
  phrases: ({ derivation }) => derivation?.features[F.phrases] ?? 0,
  order: ({ derivation }) => derivation?.features[F.order] ?? 0,
  choice: ({ derivation }) => derivation?.features[F.choice] ?? 0,
  baseForm: (facts) => suggested('base')(facts) + 2 * suggested('inflected')(facts),
  wholeSegment: suggested('segment'),
  editedSegment: suggested('edited'),
  inReference: suggested('reference'),
  inDictionary: suggested('word'),
  libraryCharacters: ({ libraryCharacters }) => libraryCharacters / 5,
  libraryPerCharacter: ({ libraryCharacters, text }) => libraryCharacters / (text.length + 1),
  ownAnalogy: ({ analogy, knowledge }) => {
    const first = knowledge.library && analogy?.supports.at(0);
    return first ? [first.x, first.y, first.z].filter(({ pair }) => pair && !pair.reference).length / 3 : 0;
  },
  copying: copying('classifier'),
  copyingOwn: copying('own'),
  copyingLibrary: copying('library'),
  copyingOthers: copying('others'),
  // A name is kept whatever it ends in, so the endings say most of a word that is typed as none.
  copyingUnnamed: copying('library', (query, word) => query.isUnnamed(word)),
  namesChanged: ({ words, names }) => names.filter((name) => !words.some(({ text }) => text === name)).length,
  mended: ({ mending }) => flag(mending.isMended),
  mendable: ({ mending }) => flag(mending.changes),
  mendedShare: ({ mending }) => Math.sqrt(mending.share),
  alternative: ({ mending }) => flag(mending.odds !== undefined),
  alternativeOdds: ({ mending }) => mending.odds ?? 0,
  keptTranslatable: ({ words, translatable }) =>
    words.filter(({ text }) => translatable.includes(text)).length,
  leftOutByAll: ({ assessments, query }) =>
    query.words.filter((word) => byAll(assessments, word, 'leftOut')).length,
  addedByAll: ({ assessments, words }) => words.filter((word) => byAll(assessments, word, 'extra')).length,
  dangling: ({ assessments }) => Math.max(...assessments.map((assessment) => assessment?.dangling ?? 0)),
  entries: ({ derivation }) => derivation?.features[F.entry] ?? 0,
  nonWords: ({ words, knowledge }) =>
    knowledge.library ? words.filter(({ text }) => isWord(text) && !isAttested(knowledge, text)).length : 0,
  endingOdds: ({ respellings }) => respellings.reduce((sum, { odds }) => sum + odds, 0),
  stemsRespelled: ({ respellings }) => respellings.filter(({ keepsLetters }) => !keepsLetters).length,
  stemsKept: ({ respellings }) => respellings.length,
  pluralLost: ({ numberChange }) => flag(numberChange < 0),
  pluralAdded: ({ numberChange }) => flag(numberChange > 0),
  looseNouns: ({ words, nouns }) => nouns?.loose(words).length ?? 0,
  joined: ({ text, derivation, nouns }) =>
    nouns && derivation ? Math.max(0, count(derivation.text, /[ -]/g) - count(text, /[ -]/g)) : 0,
  hyphens: ({ text, term }) => Math.max(0, count(text, /-/g) - count(term, /-/g)),
  addedCommas: ({ text, term }) => Math.max(0, count(text, /,/g) - count(term, /,/g)),
  // How unlikely the spelling model finds it that the words which are kept stay as they are.
  respellable: ({ query, words }) =>
    words.reduce((sum, { text }) => {
      const guesses = query.guesses.get(text);
      return (
        sum - (guesses ? Math.log((guesses.find((guess) => guess.text === text)?.share ?? 0) + 0.01) : 0)
      );
    }, 0) / 2,
} satisfies Record<string, (facts: Facts) => number>;

const OF_SYSTEM = {
  found: (decoded) => flag(decoded),
  first: (decoded) => flag(decoded?.rank === 0),
  share: (decoded) => Math.log((decoded?.share ?? 0) + 1e-4),
  wordModel: (_, { wordModel }) => wordModel / 2,
  endingModel: (_, { endingModel }) => endingModel / 2,
  pieces: (_, { pieces }) => pieces,
  unknown: (_, { unknown }) => unknown,
  forward: (_, { forward }) => forward / 2,
  backward: (_, { backward }) => backward / 2,
  stemForward: (_, { stemForward }) => stemForward / 2,
  stemBackward: (_, { stemBackward }) => stemBackward / 2,
  dice: (_, { dice }) => dice,
  information: (_, { information }) => information,
  added: (_, { added }) => added,
  repeated: (_, { repeated }) => repeated,
  unaccounted: (_, { unaccounted }) => unaccounted,
  gaps: (_, { gaps }) => gaps,
  forms: (_, { forms }) => forms,
  firstForms: (_, { firstForms }) => firstForms,
  loneForms: (_, { loneForms }) => loneForms,
  carried: (_, { carried }) => carried,
} satisfies Record<string, (decoded: Decoded | undefined, assessment: Assessment) => number>;

export type RankerFeature =
  keyof typeof OF_CANDIDATE | `${(typeof SYSTEMS)[number]}.${keyof typeof OF_SYSTEM}`;

export const RANKER_FEATURES = [
  ...Object.keys(OF_CANDIDATE),
  ...SYSTEMS.flatMap((system) => Object.keys(OF_SYSTEM).map((name) => `${system}.${name}`)),
] as RankerFeature[];

const PLACES = Object.fromEntries(RANKER_FEATURES.map((name, at) => [name, at]));

/** Tells how much of a candidate's wording, word pair by word pair, the decoders' translations share. */
function agreementIn(pool: readonly Candidate[]): (words: readonly Token[]) => number {
  const pairsOf = oneFor((words: readonly Token[]): number[] => {
    const hashes = words.map(({ text }) => hashText(text));
    return [...hashes, 0].map((hash, at) => mix(at > 0 ? hashes[at - 1] : 0, hash));
  });
  const votes = new Map<number, number>();
  let all = 1e-9;
  for (const { words, decoded } of pool.filter(({ mending }) => !mending.isMended)) {
    const vote = decoded.reduce((sum, entry) => sum + Math.sqrt(entry?.share ?? 0), 0);
    for (const pair of pairsOf(words)) increment(votes, pair, vote);
    all += vote;
  }
  return (words) =>
    pairsOf(words).reduce((sum, pair) => sum + (votes.get(pair) ?? 0), 0) / (words.length + 1) / all;
}

export function assessorsFor(
  query: Query,
  knowledge: Knowledge,
  recent: readonly Loan[] = [],
): (Assessor | undefined)[] {
  return systemsOf(knowledge).map((system) => system && new Assessor(system, query, recent));
}

export function translatableIn({ words }: Query, knowledge: Knowledge): string[] {
  return words
    .map(({ text }) => text)
    .filter((word) => /^\p{L}{2}/u.test(word) && isTranslatable(knowledge, word));
}

/** Returns what makes the features of a candidate. The pool is what the generators gave. */
export function rowMakerFor(
  query: Query,
  pool: readonly Candidate[],
  knowledge: Knowledge,
  assessors: readonly (Assessor | undefined)[],
  languages: Languages,
  nouns?: Nouns,
): (candidate: Candidate) => number[] {
  const { term } = query;
  const [letters, numbers, agreementOf] = [letterPairs(term), numbersIn(term), agreementIn(pool)];
  const names = query.words.filter((_, at) => query.isName(at)).map(({ text }) => text);
  const translatable = translatableIn(query, knowledge);
  const side = sideOf(term);
  const contrasts = learnedIn(knowledge).contrasts.flatMap((each) => contrastsFor(each, side));

  // A system that was not asked to translate is not asked to judge either.
  const heard = assessors.map((assessor, system) =>
    system === 0 || pool.some(({ decoded }) => decoded[system]) ? assessor : undefined,
  );
  const allAnalogies = pool.reduce((sum, { analogy }) => sum + (analogy?.weight ?? 0), 0);
  const [ofCandidate, ofSystem] = [Object.values(OF_CANDIDATE), Object.values(OF_SYSTEM)];
  const respellingOf = respellingsFor(query, knowledge);
  const numberChangeOf = numberChangeFor(query.words, knowledge, languages);
  const blank = zeros(RANKER_FEATURES.length);
  return ({ text, words, analogy, suggestions, decoded, derivation, mending }: Candidate): number[] => {
    const facts: Facts = {
      text,
      words,
      analogy,
      suggestions,
      decoded,
      mending,
      term,
      query,
      names,
      translatable,
      knowledge,
      allAnalogies,
      nouns,
      respellings: words.flatMap((word) => respellingOf(word.text) ?? []),
      numberChange: numberChangeOf(words),
      numbers,
      assessments: heard.map((assessor) => assessor?.assess(words)),
      codes: query.codes,
      derivation,
      characters: scoreCharacters(knowledge.characters, text),
      libraryCharacters: knowledge.library ? scoreCharacters(knowledge.library.characters, text) : 0,
      similarity: spellingSimilarity(letters, letterPairs(text)),
      agreement: agreementOf(words),
      opposite: contrasts.some((contrast) => breaks(contrast, text)),
    };
    const row = blank.slice();
    for (let at = 0; at < ofCandidate.length; at++) row[at] = ofCandidate[at](facts);
    facts.assessments.forEach((assessment, system) => {
      const first = ofCandidate.length + system * ofSystem.length;
      if (assessment)
        for (let at = 0; at < ofSystem.length; at++)
          row[first + at] = ofSystem[at](decoded[system], assessment);
    });
    return row;
  };
}

/** Reads a candidate's feature from the rows of its list. */
export function featureIn(rows: Float32Array, candidate: number, name: RankerFeature): number {
  return rows[candidate * RANKER_FEATURES.length + PLACES[name]];
}
